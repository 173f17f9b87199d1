package io.github.camelmarc.validate;

import io.github.camelmarc.validate.internal.Violation;

/** One thing that validation found in a record. Immutable. */
public final class Finding {

    private final Violation violation;

    Finding(Violation violation) {
        this.violation = violation;
    }

    /** Returns the least level at which this is found. */
    public ValidationLevel level() {
        return violation.level();
    }

    /** Returns the rule's severity, as configured. */
    public Severity severity() {
        return violation.severity();
    }

    /** Returns the rule's stable name, such as {@code undefinedSubfield}. */
    public String rule() {
        return violation.rule().toString();
    }

    /** Returns the spot as a MARCspec, such as {@code 650[2]$a}; {@code LDR} if the whole record is meant. */
    public String path() {
        return violation.path();
    }

    /** Returns the field's label in the dictionary; empty if it has none. */
    public String label() {
        return violation.spot().label();
    }

    /** Returns the value found, up to 200 characters of it; empty if something is missing. */
    public String value() {
        return violation.value();
    }

    /** Returns the values allowed, for a person to read, with {@code #} for a blank; empty if they cannot be named. */
    public String allowed() {
        return violation.allowed();
    }

    /** Returns all of this as sentences for a person to read. The wording may change. */
    public String message() {
        return violation.message();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Finding that && violation.equals(that.violation);
    }

    @Override
    public int hashCode() {
        return violation.hashCode();
    }

    /** Returns the severity, the path, the message and the rule on one line. */
    @Override
    public String toString() {
        return violation.toString();
    }
}
