package io.github.camelmarc.cli;

import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.validate.Severity;
import io.github.camelmarc.validate.ValidationLevel;
import io.github.camelmarc.validate.internal.Rule;
import io.github.camelmarc.validate.internal.Validation;
import io.github.camelmarc.validate.internal.Violation;
import java.util.ArrayList;
import java.util.List;

/** Counts the valid and invalid records of {@code marc validate}, and their findings. */
final class Verdicts {

    private static final int MOST_NAMED_FILES = 20;

    private final Validation validation;
    private final List<String> files = new ArrayList<>();
    private final long[] bySeverity = new long[Severity.values().length];
    private final long[] byRule = new long[Rule.values().length];
    private long fileCount;
    private long valid;
    private long invalid;
    private long unreadable;
    private boolean anyFailed;

    Verdicts(Validation validation) {
        this.validation = validation;
    }

    void addFile(String name) {
        if (++fileCount <= MOST_NAMED_FILES) {
            files.add(name);
        }
    }

    void addFlawless(int records) {
        valid += records;
    }

    void add(FindingsReport.Subject subject, List<Violation> findings) {
        boolean failed = subject.entry() instanceof Rejection;
        for (Violation finding : findings) {
            bySeverity[finding.severity().ordinal()]++;
            byRule[finding.rule().ordinal()]++;
            failed |= validation.fails(finding.severity());
        }
        anyFailed |= failed;
        if (subject.entry() instanceof Rejection) {
            unreadable++;
        } else if (subject.entry() != null) {
            invalid += failed ? 1 : 0;
            valid += failed ? 0 : 1;
        }
    }

    ValidationLevel level() {
        return validation.level();
    }

    String files() {
        return String.join(", ", files)
                + (fileCount > files.size() ? " and " + (fileCount - files.size()) + " more" : "");
    }

    long read() {
        return valid + invalid + unreadable;
    }

    long valid() {
        return valid;
    }

    long invalid() {
        return invalid;
    }

    long unreadable() {
        return unreadable;
    }

    long findings(Severity severity) {
        return bySeverity[severity.ordinal()];
    }

    boolean anyFailed() {
        return anyFailed;
    }

    void printSummary(Console console) {
        List<String> rules = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            if (byRule[rule.ordinal()] > 0) {
                rules.add(rule + " " + byRule[rule.ordinal()]);
            }
        }
        if (!rules.isEmpty()) {
            console.message("findings: " + String.join(", ", rules));
        }
        console.message("read " + read() + ", valid " + valid + ", invalid " + invalid + ", rejected " + unreadable
                + "; errors " + findings(Severity.ERROR) + ", warnings " + findings(Severity.WARNING));
    }
}
