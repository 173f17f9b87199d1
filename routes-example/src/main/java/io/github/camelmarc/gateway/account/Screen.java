package io.github.camelmarc.gateway.account;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.MarcEntry;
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

    /** Selects, validates and transforms an entry. */
    public Verdict judge(MarcEntry entry, Function<String, @Nullable String> headers) {
        if (entry instanceof Rejection rejection) {
            return new Verdict(entry, List.of(), null, rejection);
        }
        MarcRecord record = entry.record();
        List<Finding> findings = List.of();
        try {
            if (!isSelected(record)) {
                return new Verdict(entry, findings, null, null);
            }
            if (validator != null) {
                findings = validator.validate(record);
                requireNoFailure(validator, record, findings);
            }
            return new Verdict(entry, findings, pipeline.apply(record, headers), null);
        } catch (RuntimeException | StackOverflowError e) {
            return Verdict.rejecting(record, findings, e);
        }
    }

    /** Judges an entry, appends it and books it. Returns what was written, or null. */
    public @Nullable MarcRecord write(
            MarcEntry entry,
            Function<String, @Nullable String> headers,
            Placement placement,
            ByteSink out,
            Ledger ledger) {
        MarcRecord passed = ledger.book(judge(entry, headers));
        if (passed == null) {
            return null;
        }
        MarcRecord record = entry.record();
        int mark = out.size();
        List<Problem> problems;
        try {
            problems = placement == Placement.ALONE
                    ? pipeline.output().appendAlone(passed, out)
                    : pipeline.output().append(passed, placement == Placement.FIRST, out);
        } catch (RuntimeException | StackOverflowError e) {
            out.setSize(mark);
            return ledger.book(Verdict.rejecting(record, List.of(), e));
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

    private static void requireNoFailure(MarcValidator validator, MarcRecord record, List<Finding> findings) {
        for (Finding finding : findings) {
            if (validator.fails(List.of(finding))) {
                throw new RejectedRecordException(Rejection.of(record, "validation-failed", finding.toString()));
            }
        }
    }
}
