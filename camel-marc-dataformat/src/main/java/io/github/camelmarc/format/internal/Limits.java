package io.github.camelmarc.format.internal;

import io.github.camelmarc.record.internal.RecordFault;

/** Bounds on input, well above real use. */
public final class Limits {

    /** The most bytes of one record, in any format. */
    public static final int RECORD_BYTES = 16 << 20;
    /** The deepest nesting of XML elements or JSON values. */
    public static final int NESTING = 100;
    /** The most that compressed input may expand, once it is past {@link #EXPANSION_FREE_BYTES}. */
    public static final int EXPANSION = 500;

    public static final int EXPANSION_FREE_BYTES = 32 << 20;
    /** The most archives inside one another. */
    public static final int ARCHIVE_NESTING = 3;
    /** How much of a record past the size limit its rejection keeps. */
    public static final int OVERSIZE_SAMPLE_BYTES = 64 << 10;

    private Limits() {}

    public static RecordFault recordTooLarge() {
        return new RecordFault(
                "record-over-limit",
                "the record is larger than the limit of 16 MB. Only its start is kept with this rejection;"
                        + " the whole of it is in the input.");
    }

    public static RecordFault heapTooSmall() {
        return new RecordFault(
                "record-over-heap", "the record does not fit the Java heap. Give Java more memory with -Xmx.");
    }
}
