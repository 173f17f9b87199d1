package io.github.camelmarc.marcspec.internal;

/**
 * Something that a spec refers to in one record.
 *
 * @param field the field's number in the record, or {@link #NONE} for the leader
 * @param subfield the subfield's number in its field, or {@link #NONE}
 * @param indicator 1 or 2, or 0 if the place is not an indicator
 * @param text the whole of the leader, field, subfield or indicator, of which {@code start} to {@code end} is meant
 */
public record Place(int field, int subfield, int indicator, String text, int start, int end) {

    public static final int NONE = -1;

    Place(int field, int subfield, int indicator, String text) {
        this(field, subfield, indicator, text, 0, text.length());
    }

    public String value() {
        return text.substring(start, end);
    }

    public boolean isLeader() {
        return field == NONE;
    }

    /** Returns the whole text with another value in this place. */
    public String textWith(String value) {
        return text.substring(0, start) + value + text.substring(end);
    }
}
