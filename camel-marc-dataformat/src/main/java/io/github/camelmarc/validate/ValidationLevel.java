package io.github.camelmarc.validate;

import java.util.Locale;

/** How deep validation goes. Each level includes those before it. */
public enum ValidationLevel {
    /** The structure of ISO 2709, and the XSD of XML input. */
    SCHEMA,
    /** Fields, indicators and subfields. */
    TAGGING,
    /** Coded values, dates, standard numbers and links. */
    CONTENT;

    private final String text = name().toLowerCase(Locale.ROOT);

    /** Returns the name as options and reports spell it, such as {@code tagging}. */
    @Override
    public String toString() {
        return text;
    }
}
