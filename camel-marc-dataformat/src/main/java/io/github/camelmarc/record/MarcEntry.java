package io.github.camelmarc.record;

/** What a reader yields for each record of its input: the record, or the reason that it could not be read. */
public sealed interface MarcEntry permits MarcRecord, Rejection {

    /** Returns where the entry was read, with its original bytes. */
    Origin origin();

    /**
     * Returns the record.
     *
     * @throws RejectedRecordException if this entry is a rejection
     */
    MarcRecord record();
}
