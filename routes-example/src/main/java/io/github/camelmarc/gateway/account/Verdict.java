package io.github.camelmarc.gateway.account;

import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.validate.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Screen} made of an entry. With neither a record nor a rejection, the entry is filtered.
 *
 * @param passed the record that goes on, transformed
 */
public record Verdict(
        MarcEntry entry,
        List<Finding> findings,
        @Nullable MarcRecord passed,
        @Nullable Rejection rejection) {

    /** Returns the verdict on a record that passed, but has failed at a later step. */
    public Verdict overturned(Throwable failure) {
        return rejecting(entry.record(), findings, failure);
    }

    /** Even a fault of the program costs one record alone; trying again would hold up all behind it for ever. */
    static Verdict rejecting(MarcRecord record, List<Finding> findings, Throwable failure) {
        Rejection rejection = failure instanceof RejectedRecordException rejected
                ? Rejection.of(
                        record,
                        rejected.rejection().code(),
                        rejected.rejection().reason())
                : Rejection.of(record, "processing-failed", "the record could not be processed: " + failure);
        return new Verdict(record, findings, null, rejection);
    }
}
