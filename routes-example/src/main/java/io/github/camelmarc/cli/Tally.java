package io.github.camelmarc.cli;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.RecordAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts what became of each record, and tells the user: every rejection, and the first problems of each kind. */
final class Tally {

    private static final int LISTED_OF_A_KIND = 20;
    /** Unmapped data is counted by path, and a damaged file can have any number of paths. */
    private static final int MOST_KINDS = 2000;

    private static final String UNMAPPED = "unmapped";

    private final Console console;
    private final boolean verbose;
    private final Map<String, Long> problemsByCode = new TreeMap<>();
    private final Map<String, Long> unmappedByPath = new TreeMap<>();
    private long delivered;
    private long filtered;
    private long rejected;
    private long repaired;
    private boolean anyUnlisted;

    Tally(Console console, boolean verbose) {
        this.console = console;
        this.verbose = verbose;
    }

    void addPlain(int deliveredRecords, int filteredRecords) {
        delivered += deliveredRecords;
        filtered += filteredRecords;
    }

    void add(Rejection rejection) {
        rejected++;
        console.message(Console.harmless(rejection + " [rejected: " + rejection.code() + "]"));
    }

    void add(MarcRecord record, boolean wasDelivered, List<Problem> problems) {
        addPlain(wasDelivered ? 1 : 0, wasDelivered ? 0 : 1);
        boolean anyRepair = false;
        for (Problem problem : problems) {
            anyRepair |= problem.isRepair();
            long count = problemsByCode.merge(problem.code(), 1L, Long::sum);
            if (problem.code().equals(UNMAPPED)) {
                String path = problem.message().split(" ", 2)[0];
                boolean room = unmappedByPath.size() < MOST_KINDS || unmappedByPath.containsKey(path);
                unmappedByPath.merge(room ? path : "others", 1L, Long::sum);
            }
            if (verbose || count <= LISTED_OF_A_KIND) {
                String kind = problem.isRepair() ? "repaired" : "warning";
                console.message(Console.harmless(RecordAccess.get().place(record) + ": " + problem.message() + " ["
                        + kind + ": " + problem.code() + "]"));
            } else {
                anyUnlisted = true;
            }
        }
        repaired += anyRepair ? 1 : 0;
    }

    long read() {
        return delivered + filtered + rejected;
    }

    long rejected() {
        return rejected;
    }

    void printSummary() {
        if (!unmappedByPath.isEmpty()) {
            console.message("unmapped: " + list(unmappedByPath));
        }
        if (!problemsByCode.isEmpty()) {
            console.message("problems: " + list(problemsByCode) + (anyUnlisted ? " (--verbose lists them all)" : ""));
        }
        console.message("read " + read() + ", delivered " + delivered + ", filtered " + filtered + ", rejected "
                + rejected + ", repaired " + repaired);
    }

    private static String list(Map<String, Long> counts) {
        List<String> items = new ArrayList<>();
        counts.forEach((name, count) -> items.add(name + " " + count));
        return Console.harmless(String.join(", ", items));
    }
}
