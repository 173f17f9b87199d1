package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Utf8;

/** Turns mnemonics back into MARC-8, for records in which escape sequences change what the letters mean. */
final class MnemonicsToMarc8 extends Rewriting {

    private final boolean utf8;

    /** With {@code utf8}, the bytes beyond ASCII are UTF-8; else they are MARC-8 already. */
    MnemonicsToMarc8(boolean utf8) {
        this.utf8 = utf8;
    }

    static boolean isNeeded(byte[] data) {
        int end = data.length;
        for (int at = Bytes.indexOf(data, 0, end, '{'); at < end; at = Bytes.indexOf(data, at + 1, end, '{')) {
            if (TextLine.startsWith(data, at, end, "{esc}") || TextLine.startsWith(data, at, end, "{1B}")) {
                return true;
            }
        }
        return Bytes.indexOf(data, 0, end, Mnemonics.ESCAPE) < end
                && (Bytes.indexOfNonAscii(data, 0, end) == end || !Utf8.isValid(data, 0, end));
    }

    @Override
    protected void value(PackedRecord record, int field, int start, int end, ByteSink out) {
        byte[] data = record.data();
        int at = start;
        while (at < end) {
            int close = data[at] == '{' ? Mnemonics.closingBrace(data, at, end) : -1;
            Mnemonics.Meaning meaning = close < 0 ? null : Mnemonics.meaning(data, at, close, false);
            int code = meaning != null ? meaning.marc8() : close == at + 3 ? hexByte(data, at + 1) : -1;
            int length = utf8 ? Utf8.sequenceLength(data, at, end) : 1;
            if (code >= 0) {
                out.put(code);
            } else if (meaning != null) {
                putReferences(meaning.text(), out);
            } else if (length > 1) {
                putReferences(record.text(at, at + length), out);
            } else {
                out.put(data[at]);
            }
            at = code >= 0 || meaning != null ? close + 1 : at + Math.max(length, 1);
        }
    }

    private static int hexByte(byte[] data, int at) {
        return Character.digit(data[at], 16) << 4 | Character.digit(data[at + 1], 16);
    }

    private static void putReferences(String text, ByteSink out) {
        text.codePoints().forEach(character -> out.put(String.format("&#x%04X;", character)));
    }
}
