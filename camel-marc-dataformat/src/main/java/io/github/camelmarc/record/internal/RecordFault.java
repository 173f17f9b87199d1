package io.github.camelmarc.record.internal;

import io.github.camelmarc.record.MarcException;

/** Why one record cannot be read or written. The caller adds the record's place and bytes to make a rejection. */
public final class RecordFault extends Exception {

    public static final String UNFORESEEN = "processing-failed";

    private static final long serialVersionUID = 1L;

    private final String code;

    /** The reason starts in lower case, says what is wrong and what to do, and ends with a full stop. */
    public RecordFault(String code, String reason) {
        super(reason, null, false, false);
        this.code = code;
    }

    /** A defect of ours that one record brings out must cost that record alone. A {@link MarcException} is none. */
    public static RecordFault unforeseen(RuntimeException failure) {
        if (failure instanceof MarcException) {
            throw failure;
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return new RecordFault(
                UNFORESEEN,
                "the record could not be processed: " + failure + (trace.length == 0 ? "" : " at " + trace[0])
                        + ". Please report this, with the record.");
    }

    public String code() {
        return code;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
