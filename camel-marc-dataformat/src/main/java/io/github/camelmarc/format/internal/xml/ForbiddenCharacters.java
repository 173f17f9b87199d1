package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;

/**
 * Gets the characters that XML 1.0 forbids past the parser. Each control character travels as one of the 32
 * noncharacters from U+FDD0, which XML allows, and is itself again in the record.
 */
final class ForbiddenCharacters {

    private static final char FIRST_STAND_IN = '\uFDD0';
    private static final int REPLACEMENT = 0xFFFD;

    private final byte[] original;
    private final Problems problems;
    private final ByteSink mended = new ByteSink(0);
    private int copied;
    private int lastReported = -1;
    private boolean standInsUsed;
    private boolean standInsTaken;

    ForbiddenCharacters(byte[] utf8, Problems problems) {
        original = utf8;
        this.problems = problems;
    }

    /** Returns the XML with no forbidden character, whether literal or as a reference. */
    byte[] hide() {
        for (int at = 0; at + 2 < original.length; at++) {
            standInsTaken |= threeByteCharacter(at) >= FIRST_STAND_IN && threeByteCharacter(at) < FIRST_STAND_IN + ' ';
        }
        String sectionEnd = "";
        int at = 0;
        while (at < original.length) {
            int value = original[at];
            if (value >= 0 && XmlText.isForbidden(value)) {
                at = replace(at, at + 1, value);
            } else if (at + 2 < original.length && threeByteCharacter(at) >= 0xFFFE) {
                at = replace(at, at + 3, threeByteCharacter(at));
            } else if (value == '&' && sectionEnd.isEmpty()) {
                at = reference(at);
            } else {
                if (sectionEnd.isEmpty() && value == '<') {
                    sectionEnd = References.has(original, at, "<![CDATA[") ? "]]>" : "";
                    sectionEnd = References.has(original, at, "<!--") ? "-->" : sectionEnd;
                } else if (!sectionEnd.isEmpty() && References.has(original, at, sectionEnd)) {
                    sectionEnd = "";
                }
                at++;
            }
        }
        return copied == 0
                ? original
                : mended.put(original, copied, original.length).toByteArray();
    }

    /** Returns a character from U+F000 up, or 0. */
    private int threeByteCharacter(int at) {
        return original[at] == (byte) 0xEF ? 0xF000 | (original[at + 1] & 0x3F) << 6 | (original[at + 2] & 0x3F) : 0;
    }

    private int reference(int at) {
        int value = References.value(original, at);
        if (value == References.NONE || References.isAllowed(value)) {
            return at + 1;
        }
        int end = References.end(original, at);
        int second = References.value(original, end);
        if (value <= 0xFFFF && second <= 0xFFFF && Character.isSurrogatePair((char) value, (char) second)) {
            problems.repair(
                    "xml-character-forbidden", "a character is written as two surrogate references; they are joined.");
            return put(at, References.end(original, end), Character.toCodePoint((char) value, (char) second));
        }
        return replace(at, end, value);
    }

    private int replace(int start, int end, int value) {
        boolean kept = value < ' ' && !standInsTaken;
        standInsUsed |= kept;
        if (value != lastReported) {
            lastReported = value;
            problems.repair(
                    "xml-character-forbidden",
                    XmlText.describeForbidden("the record", value, kept ? "kept" : "now U+FFFD"));
        }
        return put(start, end, kept ? FIRST_STAND_IN + value : REPLACEMENT);
    }

    private int put(int start, int end, int character) {
        mended.put(original, copied, start).putCodePoint(character);
        copied = end;
        return end;
    }

    /** Returns text from the parser with its control characters back. */
    String restore(String text) {
        if (!standInsUsed) {
            return text;
        }
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            if (characters[at] >= FIRST_STAND_IN && characters[at] < FIRST_STAND_IN + ' ') {
                characters[at] = (char) (characters[at] - FIRST_STAND_IN);
            }
        }
        return new String(characters);
    }
}
