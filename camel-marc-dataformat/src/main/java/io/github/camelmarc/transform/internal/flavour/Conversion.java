package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The conversion of one record. */
final class Conversion {

    private static final String LEADER = "LDR";
    /** Past this many kept fields, looking for what each came back as would take too long. */
    private static final int MOST_COMPARED = 500;

    private record Pair(FieldRule rule, FieldDraft draft) {}

    private final MarcRecord record;
    private final Flavour source;
    private final Flavour target;
    private final FlavourTable table;
    private final TargetFormat format;
    private final Scope scope;

    private final List<Field> fields = new ArrayList<>();
    private final List<Field> returning = new ArrayList<>();
    private final Map<Reference, CodedRule.Draft> coded = new LinkedHashMap<>();
    private final Map<String, Pair> firstOfPair = new HashMap<>();
    private final Map<FieldDraft, String> links = new HashMap<>();
    private final Set<FieldDraft> alternates = new HashSet<>();

    Conversion(MarcRecord record, Flavour target, FlavourTable table) {
        this.record = record;
        this.target = target;
        this.table = table;
        source = record.flavour();
        format = TargetFormat.of(target);
        scope = new Scope(record.leader().toString(), readFields());
    }

    private List<SourceField> readFields() {
        List<SourceField> read = new ArrayList<>();
        // Without the extended fields, embedded data comes in UNIMARC's form, with $1.
        PackedRecord packed = RecordAccess.packed(record);
        for (int at = 0; at < packed.fieldCount(); at++) {
            Field field = plainField(packed, at);
            if (field.tag().equals(ForeignFields.TAG) && !field.isControl()) {
                Field inside = ForeignFields.unwrap(field, target);
                (inside == null ? fields : returning).add(inside == null ? field : inside);
                continue;
            }
            SourceField sourceField = new SourceField(field, target == Flavour.MARC21);
            if (source == Flavour.MARC21 || target == Flavour.MARC21) {
                sourceField.readLink(source);
            }
            read.add(sourceField);
        }
        return read;
    }

    private static Field plainField(PackedRecord packed, int at) {
        String tag = Tags.text(packed.tag(at));
        String head = packed.text(packed.headStart(at), packed.headEnd(at));
        if (packed.isControl(at)) {
            return Field.control(tag, head);
        }
        List<Subfield> subfields = new ArrayList<>();
        for (int subfield = packed.firstSubfield(at); subfield < packed.endSubfield(at); subfield++) {
            String code = packed.code(subfield);
            subfields.add(Subfield.of(code.isEmpty() ? "a" : code, packed.value(subfield)));
        }
        return Field.data(tag, head, subfields);
    }

    /** {@code wasMapped} tells whether the way here has a rule for a tag of the target flavour. */
    MarcRecord run(boolean keepUnmapped, Predicate<String> wasMapped) {
        fillCodedData();
        mapFields();
        table.ignored.forEach(this::ignore);
        for (FieldDraft draft : scope.made) {
            fields.add(linked(draft));
        }
        restore(wasMapped);
        MarcRecord.Builder builder = record.toBuilder().leader(scope.newLeader).flavour(target);
        Set<String> paths = new LinkedHashSet<>();
        for (SourceField field : scope.fields) {
            Set<String> unmapped = field.unmapped();
            paths.addAll(unmapped);
            if (keepUnmapped && !unmapped.isEmpty()) {
                fields.add(ForeignFields.wrap(field.original, source));
            }
        }
        String outcome = keepUnmapped ? "it is kept in 886." : "it is left out.";
        for (String path : paths) {
            builder.problem(Problem.warning(
                    "unmapped", path + " has no mapping from " + source + " to " + target + "; " + outcome));
        }
        // The order of subjects is their order of importance.
        fields.sort(Comparator.comparing(
                field -> field.tag().compareTo("600") > 0 && field.tag().compareTo("653") < 0 ? "600" : field.tag()));
        if (record.format().isPresent()) {
            builder.format(target.name());
        }
        return builder.fields(fields).build();
    }

    private void fillCodedData() {
        scope.newLeader = LeaderLayout.DEFAULT;
        for (boolean leader : new boolean[] {true, false}) {
            for (CodedRule rule : table.coded) {
                if (rule.target().tag().equals(LEADER) == leader
                        && rule.condition().test(scope)) {
                    fill(rule);
                }
            }
        }
    }

    private void fill(CodedRule rule) {
        CodedRule.Draft draft = coded.get(rule.target());
        if (draft == null) {
            String template = Stream.concat(Stream.of(rule), table.coded.stream())
                    .filter(other -> other.target().equals(rule.target())
                            && !other.template().isEmpty())
                    .map(CodedRule::template)
                    .findFirst()
                    .orElse("");
            draft = new CodedRule.Draft(template);
            coded.put(rule.target(), draft);
        }
        rule.fill(draft, scope);
        if (rule.target().tag().equals(LEADER) && !draft.text.isEmpty()) {
            scope.newLeader = draft.text.toString();
        }
    }

    private void mapFields() {
        Set<String> inOtherScript = new HashSet<>();
        for (SourceField field : scope.fields) {
            if (table.originalScriptOnly && !field.link.isEmpty() && !field.tag.equals(field.original.tag())) {
                inOtherScript.add(field.tag + field.link);
            }
        }
        for (SourceField field : scope.fields) {
            scope.field = field;
            Pair partner = field.link.isEmpty() ? null : firstOfPair.get(field.tag + field.link);
            if (partner != null) {
                mapAlternate(field, partner);
            } else if (!field.tag.equals(field.original.tag()) || !inOtherScript.contains(field.tag + field.link)) {
                map(field);
            }
        }
        scope.field = null;
    }

    private void map(SourceField field) {
        boolean done = false;
        for (FieldRule rule : table.rulesFor(field.tag)) {
            if ((done && !rule.additional) || !rule.condition.test(scope)) {
                continue;
            }
            FieldMapper mapper = new FieldMapper(rule, field, scope, table, format);
            FieldDraft draft = mapper.hasRoom() ? mapper.apply() : null;
            if (draft != null && !rule.additional) {
                done = true;
                if (!field.link.isEmpty() && !rule.merges) {
                    firstOfPair.put(field.tag + field.link, new Pair(rule, draft));
                }
            }
        }
    }

    private void mapAlternate(SourceField field, Pair partner) {
        FieldDraft draft = new FieldMapper(partner.rule, field, scope, table, format).apply();
        if (draft != null) {
            links.put(partner.draft, field.link);
            links.put(draft, field.link);
            alternates.add(draft);
        }
    }

    private Field linked(FieldDraft draft) {
        Field field = draft.finish(table.abbreviations);
        String link = links.get(draft);
        if (link == null || field.isControl()) {
            return field;
        }
        boolean alternate = alternates.contains(draft) && target == Flavour.MARC21;
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        subfields.add(
                0, Subfield.of("6", (target != Flavour.MARC21 ? "a" : alternate ? field.tag() + "-" : "880-") + link));
        return field.withSubfields(subfields).withTag(alternate ? "880" : field.tag());
    }

    private void ignore(FlavourTable.Ignored ignored) {
        Reference place = ignored.place();
        for (SourceField field : scope.fields(place.tag())) {
            scope.field = field;
            for (Datum datum : field.data) {
                scope.piece = datum.text;
                if (datum.key.equals(place.key())
                        && !datum.text.isEmpty()
                        && ignored.condition().test(scope)) {
                    ignored.mark(datum);
                }
            }
        }
    }

    /** Puts back what an earlier conversion kept in 886, and adds the coded data, which that may complete. */
    private void restore(Predicate<String> wasMapped) {
        Set<Field> restored = new HashSet<>();
        for (Field whole : returning) {
            if (completeCodedData(whole)) {
                continue;
            }
            boolean compared = restored.size() < MOST_COMPARED && wasMapped.test(whole.tag());
            int remnant = compared ? ForeignFields.findRemnant(whole, fields, restored) : -1;
            if (remnant >= 0) {
                fields.set(remnant, whole);
            } else if (format.repeats(whole.tag())
                    || fields.stream().noneMatch(field -> field.tag().equals(whole.tag()))) {
                fields.add(whole);
            } else {
                // The field was edited on the way, and there is no room for the old one beside it.
                fields.add(ForeignFields.wrap(whole, target));
            }
            restored.add(whole);
        }
        coded.forEach((place, draft) -> {
            if (draft.wanted && !place.tag().equals(LEADER) && (!table.definedOnly || format.defines(place.tag()))) {
                String text = draft.text.toString();
                fields.add(
                        place.key().isEmpty()
                                ? Field.control(place.tag(), text)
                                : Field.data(place.tag(), "  ", place.key(), text));
            }
        });
    }

    /** The kept value gives the positions that no rule has filled, so that edits made on the way survive. */
    private boolean completeCodedData(Field whole) {
        if (!whole.isControl() && whole.subfields().size() != 1) {
            return false;
        }
        String key = whole.isControl() ? Datum.VALUE : whole.subfields().get(0).code();
        String kept =
                whole.isControl() ? whole.value() : whole.subfields().get(0).value();
        CodedRule.Draft draft = coded.get(new Reference(whole.tag(), key, -1, 0));
        if (draft == null
                || !draft.wanted
                || draft.completed
                || (format.repeats(whole.tag()) && !draft.startsLike(kept))) {
            return false;
        }
        draft.complete(kept);
        return true;
    }
}
