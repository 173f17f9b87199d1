package io.github.camelmarc.validate.internal;

import io.github.camelmarc.validate.Severity;
import io.github.camelmarc.validate.ValidationLevel;

/** A finding, with the exact spot that reports mark. {@code line} is the line of XML input, or 0. The message shows no control character of a record as it is. */
public record Violation(
        Rule rule,
        ValidationLevel level,
        Severity severity,
        Spot spot,
        String path,
        long line,
        String value,
        String allowed,
        String message) {

    @Override
    public String toString() {
        return severity + " at " + path + ": " + message + " [" + rule + "]";
    }
}
