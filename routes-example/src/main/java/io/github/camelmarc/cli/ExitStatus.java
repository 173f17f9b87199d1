package io.github.camelmarc.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {

    /** All records were delivered, repairs included. */
    static final int OK = 0;
    /** Some records were rejected or invalid. */
    static final int SOME_FAILED = 1;
    /** Wrong usage, or input that cannot be read at all. */
    static final int UNUSABLE = 2;
    /** The reader of the output went away, as {@code head} does; shells give SIGPIPE this status. */
    static final int BROKEN_PIPE = 141;

    private ExitStatus() {}
}
