package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Problems;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Escapes text for XML, in UTF-8, so that a parser gives back the same characters.
 *
 * <p>A character that XML 1.0 forbids becomes U+FFFD, which keeps the positions of a coded field, and is reported.
 * {@code place} names the text in that report, as in {@code field 245}.
 */
public final class XmlText {

    /** What {@link #escape} returns when it has replaced nothing. */
    static final int NONE = -1;

    private static final int REPLACEMENT = 0xFFFD;
    /** The first byte of U+FFFE and U+FFFF. */
    private static final int NONCHARACTER_LEAD = 0xEF;

    private XmlText() {}

    /** Appends the content of an element. */
    public static void content(String text, ByteSink out, Problems problems, String place) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        report(escape(bytes, 0, bytes.length, out), problems, place);
    }

    /** Appends a space and {@code name="value"}. */
    public static void attribute(String name, String value, ByteSink out, Problems problems, String place) {
        out.put(' ').put(name).put('=').put('"');
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        int forbidden = NONE;
        int start = 0;
        for (int at = 0; at <= bytes.length; at++) {
            // A parser turns a literal tab or line end in an attribute into a space (XML 1.0, 3.3.3).
            if (at == bytes.length || bytes[at] == '"' || bytes[at] == '\t' || bytes[at] == '\n') {
                forbidden = Math.max(forbidden, escape(bytes, start, at, out));
                if (at < bytes.length) {
                    out.put(bytes[at] == '"' ? "&quot;" : "&#" + bytes[at] + ";");
                }
                start = at + 1;
            }
        }
        out.put('"');
        report(forbidden, problems, place);
    }

    static boolean isForbidden(int character) {
        return character < ' '
                ? character != '\t' && character != '\n' && character != '\r'
                : character == 0xFFFE || character == 0xFFFF;
    }

    static String describeForbidden(String place, int character, String outcome) {
        String number = HexFormat.of().withUpperCase().toHexDigits((char) character);
        return place + " has U+" + number + ", which XML forbids; it is " + outcome + ".";
    }

    static void report(int forbidden, Problems problems, String place) {
        if (forbidden != NONE) {
            problems.repair("xml-character-replaced", describeForbidden(place, forbidden, "written as U+FFFD"));
        }
    }

    /** Appends valid UTF-8 as content, and returns one of the forbidden characters in it, or {@link #NONE}. */
    static int escape(byte[] bytes, int start, int end, ByteSink out) {
        int at = copyPlain(bytes, start, end, out);
        return at == end ? NONE : escapeFrom(bytes, at, end, out);
    }

    private static int escapeFrom(byte[] bytes, int start, int end, ByteSink out) {
        int forbidden = NONE;
        int at = start;
        while (at < end) {
            int character = bytes[at++] & 0xFF;
            if (character == NONCHARACTER_LEAD) {
                character = 0xF000 | (bytes[at] & 0x3F) << 6 | (bytes[at + 1] & 0x3F);
                at += 2;
            }
            if (isForbidden(character)) {
                forbidden = character;
                character = REPLACEMENT;
            }
            switch (character) {
                case '&' -> out.put("&amp;");
                case '<' -> out.put("&lt;");
                case '>' -> out.put("&gt;");
                case '\r' -> out.put("&#13;");
                default -> out.putCodePoint(character);
            }
            at = copyPlain(bytes, at, end, out);
        }
        return forbidden;
    }

    /** Copies up to the first byte that needs a closer look, and returns its index. */
    static int copyPlain(byte[] bytes, int start, int end, ByteSink out) {
        byte[] target = out.reserve(end - start + Long.BYTES);
        int shift = out.size() - start;
        int at = start;
        // The last word may reach past the end; what it copies too much is written over later.
        int wordsEnd = Math.min(end, bytes.length - Long.BYTES + 1);
        while (at < wordsEnd) {
            long word = Bytes.word(bytes, at);
            Bytes.putWord(target, at + shift, word);
            long marks = marks(word);
            if (marks != 0) {
                at = Math.min(end, at + Bytes.firstMarked(marks));
                out.setSize(at + shift);
                return at;
            }
            at += Long.BYTES;
        }
        while (at < end && (marks(bytes[at] & 0xFF) & 0x80) == 0) {
            target[at + shift] = bytes[at];
            at++;
        }
        at = Math.min(at, end);
        out.setSize(at + shift);
        return at;
    }

    private static long marks(long word) {
        // The two angle brackets differ in one bit.
        return Bytes.markBelow(word, ' ')
                | Bytes.markEqual(word | Bytes.ONES * 2, '>')
                | Bytes.markEqual(word, '&')
                | Bytes.markEqual(word, NONCHARACTER_LEAD);
    }
}
