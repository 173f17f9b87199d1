package io.github.camelmarc.validate.internal;

import org.jspecify.annotations.Nullable;

/**
 * A place in a record.
 *
 * @param field the field's number in the record, or {@link #LEADER} or {@link #NOWHERE}
 * @param label the field's label
 * @param indicator 1 or 2, or 0 if no indicator is meant
 * @param subfield the subfield's number in the record; {@link #NOWHERE} if none is meant, or it is missing
 * @param start the first character position, or {@link #NOWHERE}
 * @param end the last character position
 * @param detail the label of the indicator, subfield or position
 */
public record Spot(
        String tag,
        int field,
        String label,
        int indicator,
        @Nullable String code,
        int subfield,
        int start,
        int end,
        String detail) {

    public static final int NOWHERE = -1;
    public static final int LEADER = -2;
    public static final String LEADER_TAG = "LDR";

    static final Spot RECORD = of(LEADER_TAG, NOWHERE, "");

    static Spot of(String tag, int field, String label) {
        return new Spot(tag, field, label, 0, null, NOWHERE, NOWHERE, NOWHERE, "");
    }

    Spot atIndicator(int number, String name) {
        return new Spot(tag, field, label, number, null, NOWHERE, NOWHERE, NOWHERE, name);
    }

    Spot atSubfield(String subfieldCode, int number, String name) {
        return new Spot(tag, field, label, 0, subfieldCode, number, NOWHERE, NOWHERE, name);
    }

    Spot atPosition(int first, int last, String name) {
        return new Spot(tag, field, label, indicator, code, subfield, first, last, name);
    }

    /** Returns the place in words: {@code field 245 (Title Statement), subfield $a (Title)}. */
    String describe() {
        StringBuilder words = new StringBuilder();
        if (field == LEADER) {
            words.append("leader");
        } else {
            labelled(words.append("field ").append(tag), label);
        }
        if (indicator > 0) {
            words.append(", indicator ").append(indicator);
        }
        if (code != null) {
            words.append(", subfield $").append(Wording.visible(code));
        }
        if (start >= 0) {
            words.append(start < 10 ? ", position 0" : ", position ").append(start);
            if (end > start) {
                words.append(end < 10 ? "-0" : "-").append(end);
            }
        }
        return labelled(words, detail).toString();
    }

    private static StringBuilder labelled(StringBuilder words, String name) {
        return name.isEmpty() ? words : words.append(" (").append(name).append(')');
    }
}
