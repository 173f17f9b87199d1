package io.github.camelmarc.validate;

import java.util.Locale;

/** How much a finding matters, from least to most. */
public enum Severity {
    /** Worth knowing; nothing is wrong with the record. */
    INFO,
    /** Obsolete or doubtful. */
    WARNING,
    /** Against the format. */
    ERROR;

    private final String text = name().toLowerCase(Locale.ROOT);

    /** Returns the name as options and reports spell it, such as {@code warning}. */
    @Override
    public String toString() {
        return text;
    }
}
