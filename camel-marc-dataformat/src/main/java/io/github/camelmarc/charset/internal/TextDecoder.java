package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.Utf8;
import java.util.HexFormat;

/** Turns a charset's bytes into UTF-8. What is no character becomes U+FFFD, and is reported. */
abstract class TextDecoder extends Transcoder {

    static final int REPLACEMENT = 0xFFFD;

    final MarcCharset charset;
    private int invalid;

    TextDecoder(MarcCharset charset, Problems problems) {
        super(problems);
        this.charset = charset;
    }

    @Override
    abstract void value(byte[] bytes, int start, int end, ByteSink out);

    /** Each byte is a character of its own here, even a diacritic or half of a pair. */
    @Override
    void designator(byte[] bytes, int start, int end, ByteSink out) {
        if (Utf8.isValid(bytes, start, end)) {
            out.put(bytes, start, end);
            return;
        }
        for (int at = start; at < end; at++) {
            if (bytes[at] >= 0) {
                out.put(bytes[at]);
            } else {
                value(bytes, at, at + 1, out);
            }
        }
    }

    /** Returns how many characters were replaced so far. */
    int invalid() {
        return invalid;
    }

    /** Reports bytes that are no character, and returns the character that takes their place. */
    final int replace(byte[] bytes, int start, int end) {
        // Past the number that Problems lists, a message would be made in vain.
        if (invalid++ < Byte.MAX_VALUE) {
            problems.repair(
                    charset.isUtf8() ? "utf8-invalid" : "charset-invalid-bytes",
                    field() + " has " + hex(bytes, start, end) + ", which is no character in " + charset.name()
                            + "; U+FFFD takes its place.");
        }
        return REPLACEMENT;
    }

    static String hex(byte[] bytes, int start, int end) {
        return (end - start == 1 ? "the byte " : "the bytes ")
                + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, start, end);
    }
}
