package io.github.camelmarc.record.internal;

/** Why one record cannot be read or written. The caller adds the record's place and bytes to make a rejection. */
public final class RecordFault extends Exception {

    private static final long serialVersionUID = 1L;

    private final String code;

    /** The reason starts in lower case, says what is wrong and what to do, and ends with a full stop. */
    public RecordFault(String code, String reason) {
        super(reason, null, false, false);
        this.code = code;
    }

    public String code() {
        return code;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
