package io.github.camelmarc.transform.internal.flavour;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The right side of an assignment: a constant, or a place in the record with a list to turn its codes by.
 *
 */
record Lookup(
        String constant,
        @Nullable Reference place,
        @Nullable CodeList list,
        Reading reading,
        Predicate<Scope> condition) {

    /** What the list turns: the whole text, each character, or the name of the first letter's script. */
    enum Reading {
        WHOLE,
        EACH,
        SCRIPT
    }

    /** Returns the value and marks its source as mapped, or returns null if there is no value. */
    @Nullable
    String value(Scope scope) {
        if (!condition.test(scope)) {
            return null;
        }
        if (place == null) {
            return constant;
        }
        List<Datum> found = place.find(scope);
        if (found.isEmpty()) {
            return null;
        }
        Datum datum = found.get(0);
        String text = place.read(datum);
        if (reading == Reading.SCRIPT) {
            String script = Character.UnicodeScript.of(text.codePoints()
                            .filter(Character::isLetter)
                            .findFirst()
                            .orElse(' '))
                    .name();
            return list == null ? script : list.translate(script);
        }
        boolean each = reading == Reading.EACH;
        // Coded data with no value is still data that a rule has seen, and is not reported as a whole.
        if (place.start() >= 0) {
            datum.markMapped(0, 0);
        }
        boolean empty = text.chars().allMatch(character -> Datum.isFiller((char) character));
        if (empty) {
            return list == null || each || text.isEmpty() ? null : list.translateBlank();
        }
        if (each && list != null) {
            return translateEach(list, datum, text, Math.max(0, place.start()));
        }
        String value = list == null ? text : list.translate(text);
        if (value != null && place.start() < 0) {
            datum.markMapped();
        } else if (value != null) {
            datum.markMapped(place.start(), place.end());
        }
        return value;
    }

    private static @Nullable String translateEach(CodeList list, Datum datum, String text, int start) {
        StringBuilder value = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            String code = list.translate(text.substring(at, at + 1));
            if (code != null) {
                value.append(code);
                datum.markMapped(start + at, start + at + 1);
            }
        }
        return value.isEmpty() ? null : value.toString();
    }
}
