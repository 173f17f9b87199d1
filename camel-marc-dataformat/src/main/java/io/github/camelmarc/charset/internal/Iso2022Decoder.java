package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Problems;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes MARC-8, ISO 5426 and CCCII, which switch between sets by escape sequences. */
final class Iso2022Decoder extends TextDecoder {

    /** Innovative's systems spell a code that they cannot show as {@code {213021}}. */
    private static final int SPELT_CODE_LENGTH = 8;

    private static final int LOOK_AHEAD = 4;

    private final int defaultUpper;
    private final EastAsianSet eastAsian;

    private final Diacritics diacritics;

    private int lower = GraphicSets.ASCII;
    private int upper;
    private boolean strayEscapes;

    Iso2022Decoder(MarcCharset charset, Problems problems) {
        super(charset, problems);
        defaultUpper = charset.upperSet();
        upper = defaultUpper;
        eastAsian = charset.eastAsianSet();

        diacritics = new Diacritics(defaultUpper == GraphicSets.ISO_5426);
    }

    @Override
    void beginField() {
        lower = GraphicSets.ASCII;
        upper = defaultUpper;
    }

    @Override
    void value(byte[] bytes, int start, int end, ByteSink out) {
        if (lower != GraphicSets.ASCII && !continuesLastSet(bytes, start, end)) {
            lower = GraphicSets.ASCII;
        }
        int at = start;
        while (at < end) {
            if (lower == GraphicSets.ASCII && diacritics.isIdle()) {
                int plainEnd = ByteSurvey.indexOfUnplain(bytes, at, end);
                out.put(bytes, at, plainEnd);
                if (plainEnd == end) {
                    return;
                }
                at = plainEnd;
            }
            at = bytes[at] == Escape.ESC ? escape(bytes, at, end, out) : character(bytes, at, end, out);
        }
        if (diacritics.finish(out)) {
            problems.repair(
                    "diacritic-dangling", field() + " has a diacritic with no letter after it; it is kept at the end.");
        }
    }

    /** A subfield starts in ASCII, but some systems let a set run on. Their next escape is the one back to ASCII. */
    static boolean continuesLastSet(byte[] bytes, int start, int end) {
        int at = Bytes.indexOf(bytes, start, end, Escape.ESC);
        Escape next = at < end ? Escape.at(bytes, at, end) : null;
        return next != null && next.returnsToAscii();
    }

    private int character(byte[] bytes, int at, int end, ByteSink out) {
        int code = bytes[at] & 0xFF;
        if (code <= ' ' || (code == 0x7F && lower != GraphicSets.EAST_ASIAN)) {
            put(code, out);
            return at + 1;
        }
        // The control characters 80 to 9F are the same whatever set is in G1.
        int set = code < 0x80 ? lower : code < 0xA0 ? defaultUpper : upper;
        if (set == GraphicSets.EAST_ASIAN) {
            return eastAsianCharacter(bytes, at, end, out);
        }
        int character = GraphicSets.character(set, code);
        // Some systems write a reference without going back to ASCII first.
        if (code == '&') {
            int referred = CharacterReference.character(bytes, at, end);
            if (referred >= 0) {
                put(referred, out);
                return Bytes.indexOf(bytes, at, end, ';') + 1;
            }
        }
        if (character >= CodeTable.MARK) {
            diacritics.add(character - CodeTable.MARK, out);
        } else if (character != 0) {
            put(character, out);
        } else if (code < 0x80 && (GraphicSets.isShortForm(set) || !Character.isLetter(code))) {
            missingReturn();
            lower = GraphicSets.isShortForm(set) ? GraphicSets.ASCII : lower;
            put(code, out);
        } else {
            put(replace(bytes, at, at + 1), out);
        }
        return at + 1;
    }

    private void put(int character, ByteSink out) {
        out.putCodePoint(character);
        diacritics.release(out);
    }

    private void missingReturn() {
        problems.repair("escape-missing", field() + " lacks an escape sequence back to ASCII; it is read with one.");
    }

    private int eastAsianCharacter(byte[] bytes, int at, int end, ByteSink out) {
        int character = eastAsian.character(bytes, at, end);
        if (character != 0) {
            put(character, out);
            return at + EastAsianSet.WIDTH;
        }
        int spelt = speltCode(bytes, at, end);
        if (spelt >= 0) {
            character = eastAsian.character(spelt);
            if (character != 0) {
                problems.repair("charset-spelt-code", field() + " spells a code in braces; it is now the character.");
            }
            put(character != 0 ? character : replace(bytes, at, at + SPELT_CODE_LENGTH), out);
            return at + SPELT_CODE_LENGTH;
        }
        int length = brokenLength(bytes, at, end);
        if (length == 1 && ".,;:/=)]?".indexOf(bytes[at]) >= 0) {
            missingReturn();
            put(bytes[at], out);
        } else {
            put(replace(bytes, at, at + length), out);
        }
        return at + length;
    }

    private static int speltCode(byte[] bytes, int at, int end) {
        if (bytes[at] != '{' || at + SPELT_CODE_LENGTH > end || bytes[at + SPELT_CODE_LENGTH - 1] != '}') {
            return -1;
        }
        String digits = new String(bytes, at + 1, SPELT_CODE_LENGTH - 2, StandardCharsets.ISO_8859_1);
        return digits.chars().allMatch(HexFormat::isHexDigit) ? HexFormat.fromHexDigits(digits) : -1;
    }

    /** A lost byte shifts all that follows, so skip the number of bytes after which most characters are sound. */
    private int brokenLength(byte[] bytes, int at, int end) {
        int longest = 1;
        while (longest < EastAsianSet.WIDTH && !endsRun(bytes, at + longest, end)) {
            longest++;
        }
        int best = longest;
        int mostSound = -1;
        for (int length = longest; length > 0; length--) {
            int sound = 0;
            int next = at + length;
            while (sound < LOOK_AHEAD && eastAsian.character(bytes, next, end) != 0) {
                sound++;
                next += EastAsianSet.WIDTH;
            }
            sound = endsRun(bytes, next, end) ? LOOK_AHEAD : sound;
            if (sound > mostSound) {
                mostSound = sound;
                best = length;
            }
        }
        return best;
    }

    private static boolean endsRun(byte[] bytes, int at, int end) {
        return at >= end || (bytes[at] >= 0 && bytes[at] <= ' ');
    }

    private int escape(byte[] bytes, int at, int end, ByteSink out) {
        Escape escape = Escape.at(bytes, at, end);
        if (escape == null) {
            escape = Escape.guess(bytes, at, end, lower == GraphicSets.ASCII);
            if (escape != null) {
                brokenEscape(bytes, at, at + escape.length(), "it is read as the one that was meant.");
            }
        } else if (escape.length() == 2 && isStray(escape, bytes, at + 2, end)) {
            escape = null;
        }
        if (escape == null) {
            return skipEscape(bytes, at, end, out);
        }
        if (escape.upper()) {
            upper = escape.set();
        } else {
            lower = escape.set();
        }
        return at + escape.length();
    }

    /** Some systems write ESC for a character that they lack, and the next letter may happen to be b, g, p or s. */
    private boolean isStray(Escape escape, byte[] bytes, int next, int end) {
        if (escape.returnsToAscii()) {
            return strayEscapes && lower == GraphicSets.ASCII;
        }
        return next < end && Character.isLetter(bytes[next]) && GraphicSets.character(escape.set(), bytes[next]) == 0;
    }

    private int skipEscape(byte[] bytes, int at, int end, ByteSink out) {
        int next = at + 1;
        while (next < end && next < at + LOOK_AHEAD && "$()".indexOf(bytes[next]) >= 0) {
            next++;
        }
        if (next > at + 1 && (next == end || bytes[next] == Escape.ESC)) {
            brokenEscape(bytes, at, next, "it is cut short, and is left out.");
            return next;
        }
        strayEscapes = true;
        brokenEscape(bytes, at, Math.min(next + 1, end), "U+FFFD takes the place of the ESC.");
        put(REPLACEMENT, out);
        return at + 1;
    }

    private void brokenEscape(byte[] bytes, int start, int end, String outcome) {
        problems.repair(
                "escape-invalid",
                field() + " has a broken escape sequence, " + hex(bytes, start, end) + "; " + outcome);
    }
}
