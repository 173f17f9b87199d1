package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import java.util.HexFormat;

/**
 * The spelling <code>{U+0024}</code> for an ASCII character that would be taken for syntax. The line and Aleph formats
 * have no escape of their own, and real records are most unlikely to hold this one.
 */
final class Escapes {

    static final int LENGTH = 8;
    private static final String OPENING = "{U+00";

    private Escapes() {}

    static void put(int character, ByteSink out) {
        out.put(OPENING).put(hex(character)).put('}');
    }

    static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }

    /** Returns the character of the escape at an index, or -1 if there is none. */
    static int read(byte[] bytes, int at, int end) {
        if (at + LENGTH > end || bytes[at + LENGTH - 1] != '}' || !TextLine.startsWith(bytes, at, end, OPENING)) {
            return -1;
        }
        int character = Character.digit(bytes[at + 5], 16) << 4 | Character.digit(bytes[at + 6], 16);
        return character >= 0 && character < 0x80 ? character : -1;
    }

    static void undo(byte[] bytes, int start, int end, ByteSink out) {
        int plain = start;
        for (int at = Bytes.indexOf(bytes, start, end, '{'); at < end; at = Bytes.indexOf(bytes, at + 1, end, '{')) {
            int character = read(bytes, at, end);
            if (character >= 0) {
                out.put(bytes, plain, at).put(character);
                plain = at + LENGTH;
            }
        }
        out.put(bytes, plain, end);
    }
}
