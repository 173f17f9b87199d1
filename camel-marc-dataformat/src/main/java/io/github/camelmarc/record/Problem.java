package io.github.camelmarc.record;

import java.util.Objects;

/** Something that was mended in a record, or that its receiver should know. */
public final class Problem {

    private final boolean repair;
    private final String code;
    private final String message;

    private Problem(boolean repair, String code, String message) {
        this.repair = repair;
        this.code = Objects.requireNonNull(code);
        this.message = Objects.requireNonNull(message);
    }

    /** Returns a problem that says how a damaged record was changed. Strict mode rejects such a record. */
    public static Problem repair(String code, String message) {
        return new Problem(true, code, message);
    }

    /** Returns a problem that is no reason to reject the record, even in strict mode. */
    public static Problem warning(String code, String message) {
        return new Problem(false, code, message);
    }

    /** Returns true for a repair, false for a warning. */
    public boolean isRepair() {
        return repair;
    }

    /** Returns the stable code, such as {@code record-length}. */
    public String code() {
        return code;
    }

    /** Returns what was found and what was done, for a person to read. The wording may change. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Problem that
                && repair == that.repair
                && code.equals(that.code)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(repair, code, message);
    }

    @Override
    public String toString() {
        return message + " [" + code + "]";
    }
}
