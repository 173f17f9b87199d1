package io.github.camelmarc.validate.internal;

import io.github.camelmarc.validate.Severity;
import io.github.camelmarc.validate.ValidationLevel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the violations of one record. Past a number of one rule they are left out, so memory stays bounded. */
public final class Violations {

    private static final int MOST_OF_A_RULE = 1000;
    private static final int LONGEST_VALUE = 200;
    private static final int RULES = Rule.values().length;

    private final Severities severities;
    private final Paths paths;
    private final List<Violation> found = new ArrayList<>();
    private int @Nullable [] counts;

    public Violations(Severities severities, RecordView record) {
        this.severities = severities;
        this.paths = new Paths(record);
    }

    public List<Violation> list() {
        return found;
    }

    boolean isOn(Rule rule) {
        return severities.isOn(rule);
    }

    /** The complaint starts with a verb whose subject is the spot, or with a quoted value, and ends with a full stop. */
    void add(Rule rule, Spot spot, String value, String allowed, String complaint) {
        add(rule, rule.severity, spot, value, allowed, complaint);
    }

    /** As {@link #add(Rule, Spot, String, String, String)}, with another severity unless the user chose one. */
    void add(Rule rule, @Nullable Severity usual, Spot spot, String value, String allowed, String complaint) {
        Severity severity = admit(rule, usual);
        if (severity != null) {
            String advice = allowed.isEmpty() ? "" : " Allowed: " + allowed + ".";
            String joint = complaint.startsWith("'") ? ": " : " ";
            keep(rule, severity, spot, 0, value, allowed, spot.describe() + joint + complaint + advice);
        }
    }

    /** Adds a message that names its own place. */
    void addMessage(Rule rule, Spot spot, long line, String value, String allowed, String message) {
        Severity severity = admit(rule, rule.severity);
        if (severity != null) {
            keep(rule, severity, spot, line, value, allowed, Wording.visible(message));
        }
    }

    private @Nullable Severity admit(Rule rule, @Nullable Severity usual) {
        Severity severity = severities.of(rule, usual);
        if (severity == null) {
            return null;
        }
        if (counts == null) {
            counts = new int[RULES];
        }
        int count = ++counts[rule.ordinal()];
        if (count == MOST_OF_A_RULE + 1) {
            keep(rule, severity, Spot.RECORD, 0, "", "", "the record breaks this rule more often than is listed.");
        }
        return count <= MOST_OF_A_RULE ? severity : null;
    }

    private void keep(Rule rule, Severity severity, Spot spot, long line, String value, String allowed, String text) {
        boolean indicatorValue = spot.indicator() > 0 && rule.level == ValidationLevel.CONTENT;
        ValidationLevel level = indicatorValue && rule != Rule.INVALID_NONFILING ? ValidationLevel.TAGGING : rule.level;
        String shortValue = Wording.shorten(value, LONGEST_VALUE);
        found.add(new Violation(rule, level, severity, spot, paths.of(spot), line, shortValue, allowed, text));
    }
}
