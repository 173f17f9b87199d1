package io.github.camelmarc.transform.internal.flavour;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Fills positions of the leader, a control field or a subfield of coded data.
 *
 * @param target such as {@code LDR}, {@code 008} or {@code 100$a}
 * @param template the value of positions that no line fills; empty if an earlier rule has given it
 * @param always true to make the field even if no line takes anything from the record
 */
record CodedRule(
        Reference target, String template, boolean always, Predicate<Scope> condition, List<Position> positions) {

    record Position(int start, int end, Lookup lookup) {}

    /** A value in the making. Of several lines for one position, the first that has a value fills it. */
    static final class Draft {
        final StringBuilder text;
        final BitSet filled = new BitSet();
        boolean wanted;
        boolean completed;

        Draft(String template) {
            text = new StringBuilder(template);
        }

        /** The first position of a coded field that repeats, such as 007, says what kind it is. */
        boolean startsLike(String value) {
            return !text.isEmpty() && value.startsWith(text.substring(0, 1));
        }

        /** Takes the positions that no rule has filled from another value. */
        void complete(String value) {
            for (int at = 0; at < Math.min(value.length(), text.length()); at++) {
                if (!filled.get(at)) {
                    text.setCharAt(at, value.charAt(at));
                }
            }
            completed = true;
        }
    }

    void fill(Draft draft, Scope scope) {
        draft.wanted |= always;
        for (Position position : positions) {
            String value = draft.filled.get(position.start) ? null : position.lookup.value(scope);
            if (value != null) {
                int width = position.end - position.start;
                String fitted = (value.replaceAll("[^ -~]", "|") + " ".repeat(width)).substring(0, width);
                draft.text.replace(position.start, position.end, fitted);
                draft.filled.set(position.start, position.end);
                draft.wanted |= position.lookup.place() != null;
            }
        }
    }
}
