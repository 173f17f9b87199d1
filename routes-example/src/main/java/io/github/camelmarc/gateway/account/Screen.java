package io.github.camelmarc.gateway.account;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.transform.internal.Pipeline;
import io.github.camelmarc.validate.Finding;
import io.github.camelmarc.validate.MarcValidator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Selects, validates, transforms and writes records for one source or output. Safe for use by several threads. */
public final class Screen {

    /** What happens to records whose leader/05 is {@code d}. */
    public enum Deletions {
        INCLUDE,
        EXCLUDE,
        ONLY
    }

    /** Where in a document a record is written. */
    public enum Placement {
        FIRST,
        LATER,
        ALONE
    }

    /** These rules repeat a record's repairs and warnings, which reports list as such. */
    private static final Set<String> ECHOES = Set.of("invalidStructure", "recordWarning");

    private final Deletions deletions;
    private final @Nullable MarcSpec selection;
    private final @Nullable MarcValidator validator;
    private final Pipeline pipeline;

    public Screen(MarcOptions options, boolean validates, Deletions deletions) {
        this.deletions = deletions;
        selection = options.get(MarcOption.WHERE).map(MarcSpec::compile).orElse(null);
        String failOn = options.get(MarcOption.FAIL_ON).orElse("none");
        validator = validates ? MarcValidator.of(options.with(MarcOption.FAIL_ON, failOn)) : null;
        pipeline = Pipeline.of(options.with(MarcOption.WHERE, null).with(MarcOption.FAIL_ON, null));
    }

    /** Returns the record that goes on, not yet booked; or null, having booked it as filtered or rejected. */
    public @Nullable MarcRecord pass(MarcRecord record, Function<String, @Nullable String> headers, Ledger ledger) {
        try {
            MarcRecord passed = isSelected(record) ? pipeline.apply(validated(record, ledger), headers) : null;
            if (passed == null) {
                ledger.filtered();
            }
            return passed;
        } catch (RuntimeException | StackOverflowError e) {
            ledger.rejected(rejection(record, e));
            return null;
        }
    }

    /** Passes a record, appends it and books it. Returns what was written, or null. */
    public @Nullable MarcRecord write(
            MarcRecord record,
            Function<String, @Nullable String> headers,
            Placement placement,
            ByteSink out,
            Ledger ledger) {
        MarcRecord passed = pass(record, headers, ledger);
        if (passed == null) {
            return null;
        }
        int mark = out.size();
        List<Problem> problems;
        try {
            problems = placement == Placement.ALONE
                    ? pipeline.output().appendAlone(passed, out)
                    : pipeline.output().append(passed, placement == Placement.FIRST, out);
        } catch (RuntimeException | StackOverflowError e) {
            out.setSize(mark);
            ledger.rejected(rejection(record, e));
            return null;
        }
        if (!passed.problems().equals(record.problems())) {
            // What the record came with has been booked where it was read.
            List<Problem> all = new ArrayList<>(passed.problems());
            all.removeAll(record.problems());
            all.addAll(problems);
            problems = all;
        }
        ledger.delivered(passed, problems);
        return passed;
    }

    /** Returns the usual extension of the files that are written. */
    public String extension() {
        return pipeline.extension();
    }

    public String mediaType() {
        return pipeline.mediaType();
    }

    /** Ends a collection. */
    public void finish(boolean empty, ByteSink out) {
        pipeline.output().finish(empty, out);
    }

    private boolean isSelected(MarcRecord record) {
        return (deletions == Deletions.INCLUDE
                        || (deletions == Deletions.ONLY) == (record.leader().status() == 'd'))
                && (selection == null || selection.matches(record));
    }

    private MarcRecord validated(MarcRecord record, Ledger ledger) {
        if (validator == null) {
            return record;
        }
        Finding failing = null;
        for (Finding finding : validator.validate(record)) {
            if (!ECHOES.contains(finding.rule())) {
                ledger.found(record, finding);
            }
            if (failing == null && validator.fails(List.of(finding))) {
                failing = finding;
            }
        }
        if (failing != null) {
            throw new RejectedRecordException(Rejection.of(record, "validation-failed", failing.toString()));
        }
        return record;
    }

    /** Even a fault of the program costs one record alone; trying again would hold up all behind it for ever. */
    private static Rejection rejection(MarcRecord record, Throwable failure) {
        if (failure instanceof RejectedRecordException rejected) {
            return Rejection.of(
                    record, rejected.rejection().code(), rejected.rejection().reason());
        }
        return Rejection.of(record, "processing-failed", "the record could not be processed: " + failure);
    }
}
