package io.github.camelmarc.validate.internal;

import io.github.camelmarc.validate.internal.Codes.Status;
import io.github.camelmarc.validate.internal.Definition.Position;
import java.util.regex.Pattern;

/** Holds a value against its definition: length, pattern, codes, flags, positions and the built-in checks. */
final class ValueCheck {

    private static final int LANGUAGE_CODE = 3;

    private final RecordView record;
    private final Violations found;

    ValueCheck(RecordView record, Violations found) {
        this.record = record;
        this.found = found;
    }

    void checkField(String value, Definition definition, Spot spot) {
        if (check(value, definition, spot) && !definition.types.isEmpty() && found.isOn(Rule.RECORD_TYPES)) {
            for (String type : record.types(spot.field())) {
                Definition typed = definition.types.get(type);
                if (typed != null && definition.longest > 0) {
                    checkPositions(value, typed, spot, true);
                } else if (typed != null) {
                    check(value, typed, spot);
                }
            }
        }
    }

    /** Returns false if the value has the wrong length: its positions may have shifted, so they are not judged. */
    boolean check(String value, Definition definition, Spot spot) {
        if (definition.longest > 0 && !hasLength(value, definition, spot)) {
            return false;
        }
        if (definition.pattern != null) {
            checkPattern(value, definition.pattern, spot);
        }
        if (definition.codes != null && !isExempt(value, definition, definition.codes, spot)) {
            checkCode(
                    value, definition.codes, spot, spot.indicator() > 0 ? Rule.INVALID_INDICATOR : Rule.UNDEFINED_CODE);
        }
        if (definition.flags != null) {
            checkFlags(value, definition.flags, spot);
        }
        if (definition.check != null) {
            StandardNumbers.check(definition.check, value, spot, found);
            Dates.check(definition.check, value, spot, found);
        }
        checkPositions(value, definition, spot, definition.longest > 0);
        return true;
    }

    private boolean hasLength(String value, Definition definition, Spot spot) {
        int length = value.codePointCount(0, value.length());
        if (length >= definition.shortest && length <= definition.longest) {
            return true;
        }
        Rule rule = length < definition.shortest ? Rule.INVALID_POSITION : Rule.INVALID_LENGTH;
        String range = definition.longest == Integer.MAX_VALUE
                ? "at least " + definition.shortest
                : (definition.shortest == definition.longest ? "" : definition.shortest + " to ") + definition.longest;
        String complaint = Wording.quote(value) + " has " + length + (length == 1 ? " character." : " characters.");
        found.add(rule, spot, value, range + " characters", complaint);
        return !found.isOn(rule);
    }

    private void checkPositions(String value, Definition definition, Spot spot, boolean lengthIsJudged) {
        int length = value.codePointCount(0, value.length());
        for (Position position : definition.positions) {
            Definition part = position.definition();
            if (position.end() >= length) {
                if (!lengthIsJudged) {
                    String allowed = "at least " + (position.end() + 1) + " characters";
                    Spot beyond = spot.atPosition(position.start(), position.end(), part.label);
                    found.add(
                            Rule.INVALID_POSITION,
                            beyond,
                            value,
                            allowed,
                            "is past the end of " + Wording.quote(value) + ".");
                }
            } else if (part.constrainsValue()) {
                int from = value.offsetByCodePoints(0, position.start());
                int to = value.offsetByCodePoints(from, position.end() - position.start() + 1);
                check(value.substring(from, to), part, spot.atPosition(position.start(), position.end(), part.label));
            }
        }
    }

    private void checkPattern(String value, Pattern pattern, Spot spot) {
        String complaint = " has the wrong form.";
        try {
            if (pattern.matcher(value).find()) {
                return;
            }
        } catch (StackOverflowError e) {
            // Java's matcher recurses for each round of a repeated group.
            complaint = " is too long to be matched with this pattern.";
        }
        found.add(Rule.PATTERN_MISMATCH, spot, value, "what matches " + pattern, Wording.quote(value) + complaint);
    }

    private boolean isExempt(String value, Definition definition, Codes codes, Spot spot) {
        if (definition.check == Check.RELATOR) {
            // In UNIMARC, whose codes are digits, $2 names the source of $4; in MARC 21, that of the heading.
            boolean ownSource = codes.status("070") == Status.CURRENT && record.find(spot.field(), "2") >= 0;
            return ownSource || value.contains("://") || value.startsWith("urn:");
        }
        if (definition.check != Check.LANGUAGE) {
            return false;
        }
        if (record.indicator(spot.field(), 2) == '7') {
            return true;
        }
        boolean run = value.length() > LANGUAGE_CODE && value.length() % LANGUAGE_CODE == 0;
        for (int at = 0; run && at < value.length(); at += LANGUAGE_CODE) {
            run = codes.status(value.substring(at, at + LANGUAGE_CODE)) != Status.UNDEFINED;
        }
        if (run) {
            String complaint = Wording.quote(value) + " runs several codes together, which is obsolete.";
            found.add(Rule.DEPRECATED_CODE, spot, value, "one code in each subfield", complaint);
        }
        return run;
    }

    private void checkCode(String value, Codes codes, Spot spot, Rule rule) {
        String unknownList = codes.unknownList();
        if (unknownList != null) {
            String complaint = "takes its codes from " + Wording.quote(unknownList) + ", which the dictionary lacks.";
            found.add(Rule.UNDEFINED_CODELIST, spot, unknownList, "", complaint);
            return;
        }
        Status status = codes.status(value);
        if (status != Status.CURRENT) {
            String shown = value.equals(" ") ? "' ' (a blank)" : Wording.quote(value);
            boolean obsolete = status == Status.OBSOLETE;
            String complaint = obsolete ? " is obsolete." : " is not defined.";
            String hint = value.indexOf('#') < 0 ? "" : " A # only stands for a blank in print: write a space.";
            found.add(obsolete ? Rule.DEPRECATED_CODE : rule, spot, value, codes.describe(), shown + complaint + hint);
        }
    }

    private void checkFlags(String value, Codes flags, Spot spot) {
        int width = flags.unknownList() == null ? flags.width() : value.length();
        String previous = "";
        for (int from = 0; from < value.length(); ) {
            int to = from;
            for (int i = 0; i < width && to < value.length(); i++) {
                to = value.offsetByCodePoints(to, 1);
            }
            String flag = value.substring(from, to);
            if (!flag.equals(previous)) {
                checkCode(flag, flags, spot, Rule.INVALID_FLAG);
            }
            previous = flag;
            from = to;
        }
    }
}
