package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Utf8;

/** The words of a record that have bytes beyond ASCII, each with a blank after it. The rest reads alike in any charset. */
final class Sample {

    /** Enough for a clear verdict, and a bound on its cost. */
    static final int ENOUGH = 256;

    private static final int LONGEST_WORD = 2000;
    private static final int ASCII_AROUND = 12;

    private final ByteSink utf8 = new ByteSink(64);
    private final ByteSink other = new ByteSink(ENOUGH);

    Sample(PackedRecord record) {
        byte[] data = record.data();
        Values values = new Values(record);
        while (values.next()) {
            ByteSink sink = Utf8.isValid(data, values.start(), values.end()) ? utf8 : other;
            int at = values.start();
            while (sink.size() < ENOUGH && (at = Bytes.indexOfNonAscii(data, at, values.end())) < values.end()) {
                at = addWord(data, values.start(), at, values.end(), sink);
            }
        }
    }

    private static int addWord(byte[] data, int valueStart, int at, int valueEnd, ByteSink sink) {
        int start = at;
        while (start > Math.max(valueStart, at - ASCII_AROUND) && Character.isLetter(data[start - 1])) {
            start--;
        }
        int end = at;
        int lastBeyondAscii = at;
        while (end < valueEnd && data[end] != ' ' && end - lastBeyondAscii <= ASCII_AROUND && end - at < LONGEST_WORD) {
            lastBeyondAscii = data[end] < 0 ? end : lastBeyondAscii;
            end++;
        }
        sink.put(data, start, end).put(' ');
        return end;
    }

    /** Returns the words of the values that are valid UTF-8. */
    byte[] utf8() {
        return utf8.toByteArray();
    }

    /** Returns the words of the other values. */
    byte[] other() {
        return other.toByteArray();
    }
}
