package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Utf8;

/**
 * A quick test that spares most MARC-8 and ISO 5426 records the weighing of all charsets. It counts the bytes beyond
 * ASCII that are typical there and would be odd in any other charset, such as an acute before a vowel.
 */
final class TypicalDiacritics {

    private static final int TYPICAL = 1;
    private static final int NEUTRAL = 0;
    /** It takes two typical bytes to make up for one that is not. */
    private static final int DOUBTFUL = -2;

    private TypicalDiacritics() {}

    static boolean fit(byte[] bytes, MarcCharset charset) {
        int set = charset.upperSet();
        int balance = 0;
        int at = -1;
        while ((at = Bytes.indexOfNonAscii(bytes, at + 1, bytes.length)) < bytes.length) {
            int character = GraphicSets.character(set, bytes[at]);
            if (character == 0 || (Utf8.sequenceLength(bytes, at, bytes.length) != 0 && bytes[at] != (byte) 0xC3)) {
                return false;
            }
            int before = at > 0 ? bytes[at - 1] : ' ';
            int after = at + 1 < bytes.length ? bytes[at + 1] : ' ';
            if (after < 0 && character == '©') {
                return false;
            }
            balance += character >= CodeTable.MARK
                    ? weighMark(character - CodeTable.MARK, before, after)
                    : weighSpacing(character, set, before, after);
        }
        return balance > 0;
    }

    private static int weighMark(int mark, int before, int after) {
        String letters = switch (mark) {
            case 0x0300, 0x0301, 0x0304 -> "aeiouAEIOU";
            case 0x0302 -> "aeiu";
            case 0x0303 -> "aeiou".indexOf(before) >= 0 ? "n" : "";
            case 0x0306 -> "iuog";
            case 0x0308 -> "aouAOU";
            case 0x030A -> "aA";
            case 0x0323 -> "hdtzkvlmnrsHDTSZ";
            case 0x0327 -> "csS";
            case Diacritics.LIGATURE -> "itIT";
            case Diacritics.LIGATURE_RIGHT -> "aeusAEUS";
            default -> "";
        };
        // A diacritic inside a word in capitals, or before a capital inside a word, could be anything.
        boolean capitalInWord = after >= 'A' && after <= 'Z' && before >= 'a';
        return letters.indexOf(after) >= 0 && !capitalInWord ? TYPICAL : DOUBTFUL;
    }

    private static int weighSpacing(int character, int set, int before, int after) {
        return switch (character) {
            case '£', '©', '℗' -> after >= '0' && after <= '9' ? TYPICAL : after == ' ' ? NEUTRAL : DOUBTFUL;
            case 'ʹ', 'ʻ', 'ʼ' -> before >= 'A' || after >= 'A' ? NEUTRAL : DOUBTFUL;
            case 'ł' -> before >= 'A' && set == GraphicSets.ANSEL ? TYPICAL : DOUBTFUL;
            case 0x98, 0x9C -> NEUTRAL;
            default -> DOUBTFUL;
        };
    }
}
