package io.github.camelmarc.record;

/** The failure of one record alone. The records before and after it are not affected. */
public class RejectedRecordException extends MarcException {

    private static final long serialVersionUID = 1L;

    private final transient Rejection rejection;

    /** Creates the exception for a rejection. */
    public RejectedRecordException(Rejection rejection) {
        super(rejection.toString());
        this.rejection = rejection;
    }

    /** Returns the record's original bytes, its position and the reason. */
    public Rejection rejection() {
        return rejection;
    }
}
