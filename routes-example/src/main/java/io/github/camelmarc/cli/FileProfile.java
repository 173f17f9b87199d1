package io.github.camelmarc.cli;

import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What {@code marc inspect} learns about one file. */
final class FileProfile {

    /** Real files have a few hundred tags; junk could have any number. */
    private static final int MOST_TAGS = 5000;

    private static final int OTHER_TAGS = Tags.pack("~~~");

    private static final class TagUse {
        long records;
        long fields;
        long lastRecord;
    }

    private static final class Kind {
        final String first;
        long count;

        Kind(String first) {
            this.first = first;
        }
    }

    private final Map<String, Long> formats = new TreeMap<>();
    private final Map<String, Long> charsets = new TreeMap<>();
    private final Map<String, Long> flavours = new TreeMap<>();
    private final Map<String, Long> types = new TreeMap<>();
    private final Map<String, Long> statuses = new TreeMap<>();
    private final Map<String, Kind> problems = new TreeMap<>();
    private final Map<Integer, TagUse> tags = new HashMap<>();
    private long readable;
    private long repaired;
    private long rejected;

    void add(MarcEntry entry) {
        count(formats, entry.origin().format());
        if (entry instanceof Rejection rejection) {
            rejected++;
            note(rejection.code() + " (rejection)", entry, rejection.reason());
            return;
        }
        MarcRecord record = entry.record();
        readable++;
        count(charsets, record.origin().charset());
        count(flavours, LeaderWords.flavour(record.flavour()));
        count(types, LeaderWords.type(record));
        count(statuses, LeaderWords.status(record));
        repaired += record.problems().stream().anyMatch(Problem::isRepair) ? 1 : 0;
        for (Problem problem : record.problems()) {
            note(problem.code() + (problem.isRepair() ? " (repair)" : " (warning)"), entry, problem.message());
        }
        PackedRecord packed = RecordAccess.packed(record);
        for (int field = 0; field < packed.fieldCount(); field++) {
            boolean room = tags.size() < MOST_TAGS || tags.containsKey(packed.tag(field));
            TagUse use = tags.computeIfAbsent(room ? packed.tag(field) : OTHER_TAGS, tag -> new TagUse());
            use.fields++;
            use.records += use.lastRecord == readable ? 0 : 1;
            use.lastRecord = readable;
        }
    }

    boolean hasRejections() {
        return rejected > 0;
    }

    String describe(String name) {
        List<String> lines = new ArrayList<>(List.of(name));
        lines.add("  Records   " + (readable + rejected) + ": " + readable + " readable (" + repaired + " repaired), "
                + rejected + " rejected");
        addCounts(lines, "Format", formats);
        addCounts(lines, "Charset", charsets);
        addCounts(lines, "Flavour", flavours);
        addCounts(lines, "Type", types);
        addCounts(lines, "Status", statuses);
        lines.add(problems.isEmpty() ? "  Problems  none" : "  Problems");
        problems.forEach((kind, use) -> {
            lines.add(String.format(Locale.ROOT, "    %8d  %s", use.count, kind));
            lines.add("              first in " + use.first);
        });
        lines.add("  Fields    tag     records   share  occurrences");
        new TreeMap<>(tags)
                .forEach((tag, use) -> lines.add(String.format(
                        Locale.ROOT,
                        "            %-5s %9d %6.1f%% %12d",
                        tag == OTHER_TAGS ? "other" : Tags.text(tag),
                        use.records,
                        100.0 * use.records / readable,
                        use.fields)));
        return lines.stream().map(Console::harmless).collect(Collectors.joining("\n", "", "\n\n"));
    }

    private void note(String kind, MarcEntry entry, String message) {
        problems.computeIfAbsent(
                        kind, key -> new Kind("record " + entry.origin().position() + ": " + message))
                .count++;
    }

    private static void count(Map<String, Long> counts, String name) {
        if (!name.isEmpty()) {
            counts.merge(name, 1L, Long::sum);
        }
    }

    private static void addCounts(List<String> lines, String heading, Map<String, Long> counts) {
        String label = heading;
        List<Map.Entry<String, Long>> commonestFirst = new ArrayList<>(counts.entrySet());
        commonestFirst.sort(Map.Entry.<String, Long>comparingByValue().reversed());
        for (Map.Entry<String, Long> count : commonestFirst) {
            lines.add(String.format(Locale.ROOT, "  %-9s %s: %d", label, count.getKey(), count.getValue()));
            label = "";
        }
    }
}
