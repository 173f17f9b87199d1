package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Finds UTF-8 that was taken for Latin-1 or windows-1252 and encoded again, so that é became Ã©. */
final class DoubleEncoding {

    /** The characters of windows-1252 from 80 to 9F. Its five gaps pass as control characters. */
    private static final String WINDOWS_ROW = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    /** Sound text has pairs such as ß“ and É», but hardly one that starts with these. */
    private static final String TELLTALES = "ÂÃÄÅÌÈâ";

    private DoubleEncoding() {}

    static void warn(PackedRecord record, Problems problems) {
        Values values = new Values(record);
        while (values.next()) {
            if (Bytes.indexOf(record.data(), values.start(), values.end(), 0xC3) == values.end()) {
                continue;
            }
            String text = record.text(values.start(), values.end());
            String meant = undo(text);
            if (meant != null) {
                problems.warn(
                        "charset-double-encoded",
                        values.field() + " seems to have been encoded as UTF-8 twice: " + Problems.quote(text)
                                + " should be " + Problems.quote(meant) + ". It is kept as it is.");
                return;
            }
        }
    }

    private static @Nullable String undo(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            char character = text.charAt(i);
            int inRow = character <= 0xFF ? -1 : WINDOWS_ROW.indexOf(character);
            bytes[i] = (byte) (inRow >= 0 ? 0x80 + inRow : Math.min(character, 0xFF));
        }
        int evidence = 0;
        int at = Bytes.indexOfNonAscii(bytes, 0, bytes.length);
        while (at < bytes.length) {
            int length = Utf8.sequenceLength(bytes, at, bytes.length);
            // Ã with a sign after it is evidence enough, even among sound letters.
            evidence += length == 0 ? -1 : text.charAt(at) == 'Ã' ? 3 : TELLTALES.indexOf(text.charAt(at)) >= 0 ? 2 : 1;
            at = Bytes.indexOfNonAscii(bytes, at + Math.max(1, length), bytes.length);
        }
        return evidence >= 2 ? new String(bytes, StandardCharsets.UTF_8) : null;
    }
}
