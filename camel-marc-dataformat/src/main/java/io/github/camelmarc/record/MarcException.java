package io.github.camelmarc.record;

/** A failure of this library, with a message for a person to read: a wrong option, or input that is not MARC. */
public class MarcException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message says where, what, and what to do. */
    public MarcException(String message) {
        super(message);
    }

    /** Creates an exception with its underlying cause. */
    public MarcException(String message, Throwable cause) {
        super(message, cause);
    }
}
