package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.MarcRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Avram's counting rules, which judge a whole set of records. Not safe for use by several threads. */
public final class Counts {

    private static final class Count {
        long total;
        long records;
        long lastRecord;
    }

    private final Dictionary dictionary;
    private final Severities severities;
    /** By tag, and by tag and code; only what the dictionary defines, so the map is bounded. */
    private final Map<String, Count> counts = new HashMap<>();

    private long records;

    public Counts(Dictionary dictionary, Severities severities) {
        this.dictionary = dictionary;
        this.severities = severities;
    }

    public void add(RecordView record) {
        records++;
        for (int field = 0; field < record.fieldCount(); field++) {
            String tag = record.tag(field);
            Definition definition = dictionary.field(tag);
            if (definition != null) {
                count(tag);
                for (int subfield = record.firstSubfield(field); subfield < record.endSubfield(field); subfield++) {
                    if (definition.subfield(record.code(subfield)) != null) {
                        count(tag + '$' + record.code(subfield));
                    }
                }
            }
        }
    }

    private void count(String key) {
        Count count = counts.computeIfAbsent(key, unused -> new Count());
        count.total++;
        count.records += count.lastRecord == records ? 0 : 1;
        count.lastRecord = records;
    }

    public List<Violation> violations() {
        Violations found =
                new Violations(severities, new PackedView(MarcRecord.builder().build()));
        if (dictionary.records != Definition.UNCOUNTED && dictionary.records != records) {
            String message =
                    "the input has " + records + " records, and the dictionary asks for " + dictionary.records + ".";
            found.addMessage(
                    Rule.COUNT_RECORD,
                    Spot.RECORD,
                    0,
                    String.valueOf(records),
                    String.valueOf(dictionary.records),
                    message);
        }
        dictionary.fields.forEach((tag, field) -> {
            Spot spot = Spot.of(tag, Spot.NOWHERE, field.label);
            compare(Rule.COUNT_FIELD, tag, field, spot, found);
            if (field.subfields != null) {
                field.subfields.forEach((code, subfield) -> compare(
                        Rule.COUNT_SUBFIELD,
                        tag + '$' + code,
                        subfield,
                        spot.atSubfield(code, Spot.NOWHERE, subfield.label),
                        found));
            }
        });
        return found.list();
    }

    private void compare(Rule rule, String key, Definition definition, Spot spot, Violations found) {
        Count count = counts.getOrDefault(key, new Count());
        // Avram counts the records that hold something only under countRecord.
        if (definition.records != Definition.UNCOUNTED
                && definition.records != count.records
                && found.isOn(Rule.COUNT_RECORD)) {
            String complaint = "occurs in " + count.records + " records.";
            found.add(rule, spot, String.valueOf(count.records), String.valueOf(definition.records), complaint);
        }
        if (definition.total != Definition.UNCOUNTED && definition.total != count.total) {
            String complaint = "occurs " + count.total + " times in all.";
            found.add(rule, spot, String.valueOf(count.total), String.valueOf(definition.total), complaint);
        }
    }
}
