package io.github.camelmarc.format.internal.json;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes one record as a JSON object, copying its text eight bytes at a step. */
final class JsonLayout {

    /** Room for the punctuation around one value, and for the last word of a copy to overshoot. */
    private static final int SLACK = 128;

    private static final String HEX = "0123456789abcdef";

    /** Punctuation of up to 24 bytes, held as words so that writing it takes no loop. */
    private record Mark(long first, long second, long third, int length) {

        static Mark of(String text) {
            byte[] bytes = Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), 3 * Long.BYTES);
            return new Mark(Bytes.word(bytes, 0), Bytes.word(bytes, 8), Bytes.word(bytes, 16), text.length());
        }

        int put(byte[] target, int at) {
            Bytes.putWord(target, at, first);
            if (length > Long.BYTES) {
                Bytes.putWord(target, at + 8, second);
                Bytes.putWord(target, at + 16, third);
            }
            return at + length;
        }
    }

    private final Mark beforeLeader;
    private final Mark afterLeader;
    private final Mark beforeTag;
    private final Mark beforeValue;
    private final Mark afterTag;
    private final Mark beforeIndicator;
    private final Mark afterIndicator;
    private final Mark beforeSubfields;
    private final Mark beforeCode;
    private final Mark afterValue;
    private final Mark afterSubfields;
    private final Mark afterFields;

    JsonLayout(boolean indented) {
        beforeLeader = Mark.of(indented ? "{\n  \"leader\": \"" : "{\"leader\":\"");
        afterLeader = Mark.of(indented ? "\",\n  \"fields\": [" : "\",\"fields\":[");
        beforeTag = Mark.of(indented ? "\n    {\"" : "{\"");
        beforeValue = Mark.of(indented ? "\": \"" : "\":\"");
        afterTag = Mark.of(indented ? "\": {" : "\":{");
        beforeIndicator = Mark.of("\"ind");
        afterIndicator = Mark.of(indented ? "\", " : "\",");
        beforeSubfields = Mark.of(indented ? "\"subfields\": [" : "\"subfields\":[");
        beforeCode = Mark.of(indented ? "\n      {\"" : "{\"");
        afterValue = Mark.of("\"},");
        afterSubfields = Mark.of(indented ? "\n    ]}}," : "]}},");
        afterFields = Mark.of(indented ? "\n  ]\n}" : "]}");
    }

    void write(PackedRecord record, ByteSink out) {
        out.setSize(beforeLeader.put(out.reserve(SLACK), out.size()));
        putText(record.leader(), 0, LeaderLayout.LENGTH, out);
        out.setSize(afterLeader.put(out.array(), out.size()));
        for (int field = 0; field < record.fieldCount(); field++) {
            putField(record, field, out);
        }
        out.setSize(afterFields.put(out.reserve(SLACK), withoutComma(out.array(), out.size())));
    }

    private void putField(PackedRecord record, int field, ByteSink out) {
        byte[] data = record.data();
        byte[] target = out.reserve(SLACK);
        int at = beforeTag.put(target, out.size());
        int tag = record.tag(field);
        for (int shift = 16; shift >= 0; shift -= 8) {
            at = putByte((byte) (tag >> shift), target, at);
        }
        if (record.isControl(field)) {
            out.setSize(beforeValue.put(target, at));
            putText(data, record.headStart(field), record.headEnd(field), out);
            out.setSize(afterValue.put(out.array(), out.size()));
            return;
        }
        out.setSize(afterTag.put(target, at));
        putIndicators(data, record.headStart(field), record.headEnd(field), out);
        out.setSize(beforeSubfields.put(out.array(), out.size()));
        for (int subfield = record.firstSubfield(field), end = record.endSubfield(field); subfield < end; subfield++) {
            int code = record.codeStart(subfield);
            int value = record.valueStart(subfield);
            at = beforeCode.put(out.array(), out.size());
            if (value - code == 1) {
                at = putByte(data[code], out.array(), at);
            } else {
                out.setSize(at);
                putText(data, code, value, out);
                at = out.size();
            }
            out.setSize(beforeValue.put(out.array(), at));
            putText(data, value, record.valueEnd(subfield), out);
            out.setSize(afterValue.put(out.array(), out.size()));
        }
        out.setSize(afterSubfields.put(out.array(), withoutComma(out.array(), out.size())));
    }

    private void putIndicators(byte[] data, int start, int end, ByteSink out) {
        int next = start;
        for (int number = '1'; next < end; number++) {
            byte[] target = out.reserve(SLACK);
            int at = beforeIndicator.put(target, out.size());
            target[at] = (byte) number;
            at = beforeValue.put(target, at + 1);
            do {
                at = putByte(data[next++], target, at);
            } while (next < end && Utf8.isContinuation(data[next]));
            out.setSize(afterIndicator.put(target, at));
        }
    }

    private static int withoutComma(byte[] target, int end) {
        return target[end - 1] == ',' ? end - 1 : end;
    }

    /** Appends escaped text, and leaves room for the punctuation up to the next. */
    private static void putText(byte[] data, int start, int end, ByteSink out) {
        byte[] target = out.reserve(end - start + SLACK);
        int size = out.size();
        int at = start;
        while (at < end) {
            if (at + Long.BYTES <= data.length) {
                long word = Bytes.word(data, at);
                Bytes.putWord(target, size, word);
                long marks = Bytes.markBelow(word, ' ') | Bytes.markEqual(word, '"') | Bytes.markEqual(word, '\\');
                if (marks == 0 && end - at > Long.BYTES) {
                    at += Long.BYTES;
                    size += Long.BYTES;
                    continue;
                }
                int plain = Math.min(Bytes.firstMarked(marks), end - at);
                at += plain;
                size += plain;
                if (at == end) {
                    break;
                }
            }
            out.setSize(size);
            target = out.reserve(end - at + 2 * SLACK);
            size = putByte(data[at++], target, size);
        }
        out.setSize(size);
    }

    private static int putByte(byte value, byte[] target, int at) {
        if ((value & 0xFF) >= ' ' && value != '"' && value != '\\') {
            target[at] = value;
            return at + 1;
        }
        return putEscape(value, target, at);
    }

    private static int putEscape(byte value, byte[] target, int at) {
        int brief = "\"\\\n\r\t".indexOf(value);
        String escape = brief >= 0
                ? "\\" + "\"\\nrt".charAt(brief)
                : "\\u00" + HEX.charAt(value >> 4) + HEX.charAt(value & 0xF);
        for (int i = 0; i < escape.length(); i++) {
            target[at + i] = (byte) escape.charAt(i);
        }
        return at + escape.length();
    }
}
