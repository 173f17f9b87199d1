package io.github.camelmarc.marcspec.internal;

import org.jspecify.annotations.Nullable;

/**
 * One path into a record, without conditions, and with any abbreviation spelt out.
 *
 * @param indicator 1 or 2, or 0 if the path is not to an indicator
 */
public record Address(
        Scope scope,
        String tag,
        @Nullable Range index,
        @Nullable Codes codes,
        int indicator,
        @Nullable Range characters)
        implements Term {

    static final String LEADER = "LDR";

    /** Where a path is looked up, seen from the place that a condition is being tested for. */
    public enum Scope {
        RECORD,
        SAME_TAG,
        SAME_FIELD,
        SAME_SUBFIELD
    }

    /** A subfield code or a range of them, and which occurrences of each code are meant. */
    public record Codes(char first, char last, @Nullable Range index) {

        public boolean includes(String code) {
            return code.length() == 1 && code.charAt(0) >= first && code.charAt(0) <= last;
        }
    }

    public boolean isLeader() {
        return tag.equals(LEADER);
    }

    public boolean hasWildcard() {
        return tag.indexOf('.') >= 0;
    }

    /** Returns true if the path is to the leader or to fields, and not to a part of them. */
    public boolean isWholeField() {
        return codes == null && indicator == 0 && characters == null;
    }

    Address in(Scope newScope) {
        return new Address(newScope, tag, index, codes, indicator, characters);
    }

    Address withCharacters(@Nullable Range newCharacters) {
        return new Address(scope, tag, index, codes, indicator, newCharacters);
    }

    Address field() {
        return new Address(scope, tag, index, null, 0, null);
    }
}
