package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import java.util.HexFormat;
import java.util.Locale;

/** The form {@code &#xXXXX;}, which stands for a character that MARC-8 lacks (MARC 21's lossless conversion). */
final class CharacterReference {

    private static final int PREFIX_LENGTH = 3;
    private static final int MOST_DIGITS = 6;
    private static final int WRITTEN_DIGITS = 4;

    private CharacterReference() {}

    /** Returns the character of the reference at {@code at}, where there is an ampersand, or -1. */
    static int character(byte[] bytes, int at, int end) {
        int first = at + PREFIX_LENGTH;
        if (first >= end || bytes[at + 1] != '#' || bytes[at + 2] != 'x') {
            return -1;
        }
        int character = 0;
        int next = first;
        while (next < end && next < first + MOST_DIGITS && HexFormat.isHexDigit(bytes[next])) {
            character = character << 4 | HexFormat.fromHexDigit(bytes[next++]);
        }
        boolean whole = next > first && next < end && bytes[next] == ';';
        boolean surrogate = character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
        return whole && !surrogate && character <= Character.MAX_CODE_POINT ? character : -1;
    }

    static void write(int character, ByteSink out) {
        String digits = Integer.toHexString(character).toUpperCase(Locale.ROOT);
        out.put("&#x")
                .put("0".repeat(Math.max(0, WRITTEN_DIGITS - digits.length())))
                .put(digits)
                .put(';');
    }
}
