package io.github.camelmarc.charset.internal;

import java.text.Normalizer;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The characters of MARC-8, ISO 5426 or CCCII, and how other text is spelt with them. */
final class Repertoire {

    private static final int HORN = 0x031B;

    private final String sets;
    private final @Nullable EastAsianSet eastAsian;
    private final boolean latinOnly;

    Repertoire(MarcCharset charset) {
        latinOnly = charset.upperSet() == GraphicSets.ISO_5426;
        sets = latinOnly ? "BP" : GraphicSets.WRITTEN;
        eastAsian = latinOnly ? null : charset.eastAsianSet();
    }

    /** Returns the set to write the character in, which is {@code preferred} if that has it; or 0. */
    int setOf(int character, int preferred) {
        if (preferred != GraphicSets.EAST_ASIAN && GraphicSets.code(preferred, character) != 0) {
            return preferred;
        }
        for (int i = 0; i < sets.length(); i++) {
            if (GraphicSets.code(sets.charAt(i), character) != 0) {
                return sets.charAt(i);
            }
        }
        return eastAsian != null && eastAsian.code(character) != 0 ? GraphicSets.EAST_ASIAN : 0;
    }

    boolean isDiacritic(int character) {
        if (character < 0x300 || Character.getType(character) != Character.NON_SPACING_MARK) {
            return false;
        }
        int set = setOf(character, GraphicSets.ASCII);
        return (latinOnly && character == Diacritics.LIGATURE)
                || (set != 0 && GraphicSets.character(set, GraphicSets.code(set, character)) >= CodeTable.MARK);
    }

    /** Takes apart the letters that exist only as a base and diacritics. The result is canonically equivalent. */
    StringBuilder spell(String text) {
        StringBuilder spelt = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            if (character < 0x80 || has(character)) {
                spelt.appendCodePoint(character);
            } else if (character != HORN || !joinHorn(spelt)) {
                spelt.append(parts(Character.toString(character)));
            }
        }
        return spelt;
    }

    private boolean has(int character) {
        return setOf(character, GraphicSets.ASCII) != 0;
    }

    private CharSequence parts(String letter) {
        String decomposed = Normalizer.normalize(letter, Normalizer.Form.NFD);
        if (decomposed.length() == letter.length()
                || !Normalizer.normalize(decomposed, Normalizer.Form.NFC).equals(letter)) {
            return letter;
        }
        StringBuilder parts = new StringBuilder();
        for (int i = 0; i < decomposed.length(); i++) {
            char part = decomposed.charAt(i);
            if (has(part)) {
                parts.append(part);
            } else if (part != HORN || !joinHorn(parts)) {
                return letter;
            }
        }
        return parts;
    }

    /** MARC-8 has no horn, but has the four letters that carry one. */
    private static boolean joinHorn(StringBuilder text) {
        int last = text.length() - 1;
        int letter = last < 0 ? -1 : "OoUu".indexOf(text.charAt(last));
        if (letter >= 0) {
            text.setCharAt(last, "ƠơƯư".charAt(letter));
        }
        return letter >= 0;
    }

    /** Rewrites each pair of half diacritics as the double one that MARC-8 has. Returns true if there was any. */
    boolean joinHalves(StringBuilder text) {
        BitSet dropped = new BitSet();
        int previous = -1;
        int current = -1;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == Diacritics.LIGATURE_LEFT || character == Diacritics.DOUBLE_TILDE_LEFT) {
                current = at;
            } else if (previous >= 0 && character == text.charAt(previous) + 1) {
                boolean ligature = character == Diacritics.LIGATURE_RIGHT;
                text.setCharAt(previous, (char) (ligature ? Diacritics.LIGATURE : Diacritics.DOUBLE_TILDE));
                dropped.set(at);
                previous = -1;
            } else if (!isDiacritic(character)) {
                previous = current;
                current = -1;
            }
        }
        int kept = 0;
        for (int at = 0; at < text.length(); at++) {
            if (!dropped.get(at)) {
                text.setCharAt(kept++, text.charAt(at));
            }
        }
        text.setLength(kept);
        return !dropped.isEmpty();
    }
}
