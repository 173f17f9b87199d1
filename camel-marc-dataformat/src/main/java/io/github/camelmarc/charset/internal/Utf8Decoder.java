package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.Utf8;

/** Copies UTF-8, and replaces each broken sequence. */
final class Utf8Decoder extends TextDecoder {

    Utf8Decoder(Problems problems) {
        super(MarcCharset.UTF_8, problems);
    }

    @Override
    void value(byte[] bytes, int start, int end, ByteSink out) {
        int copied = start;
        int at = Bytes.indexOfNonAscii(bytes, start, end);
        while (at < end) {
            int length = Utf8.sequenceLength(bytes, at, end);
            if (length == 0) {
                out.put(bytes, copied, at);
                length = mend(bytes, at, end, out);
                copied = at + length;
            }
            at = Bytes.indexOfNonAscii(bytes, at + length, end);
        }
        out.put(bytes, copied, end);
    }

    private int mend(byte[] bytes, int at, int end, ByteSink out) {
        if (isSurrogate(bytes, at, end, 0xA0) && isSurrogate(bytes, at + 3, end, 0xB0)) {
            problems.repair("utf8-invalid", field() + " has a character as two surrogates (CESU-8); they are now one.");
            out.putCodePoint(Character.toCodePoint(
                    (char) Utf8.codePoint(bytes, at, 3), (char) Utf8.codePoint(bytes, at + 3, 3)));
            return 6;
        }
        int lead = bytes[at] & 0xFF;
        int longest = lead < 0xC0 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        int length = 1;
        while (length < longest && at + length < end && Utf8.isContinuation(bytes[at + length])) {
            length++;
        }
        out.putCodePoint(replace(bytes, at, at + length));
        return length;
    }

    private static boolean isSurrogate(byte[] bytes, int at, int end, int half) {
        return at + 3 <= end
                && bytes[at] == (byte) 0xED
                && (bytes[at + 1] & 0xF0) == half
                && Utf8.isContinuation(bytes[at + 2]);
    }
}
