package io.github.camelmarc.format.internal.json;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.StandardCharsets;

/**
 * Writes one record as a JSON object, copying its text eight bytes at a step. A usual field starts with a template in
 * which a few bytes are replaced. That leaves so little code that the JIT compiler is soon done with it.
 */
final class JsonLayout {

    /** Room for the punctuation around one value, and for the last word of a copy to overshoot. */
    private static final int SLACK = 128;

    private static final String HEX = "0123456789abcdef";

    private final boolean indented;
    private final byte[] beforeLeader;
    private final byte[] afterLeader;
    private final byte[] controlHead;
    private final byte[] dataHead;
    private final byte[] subfieldHead;
    private final byte[] afterSubfields;
    private final byte[] afterFields;

    // Where the templates have their gaps.
    private final int tagAt;
    private final int firstIndicatorAt;
    private final int secondIndicatorAt;
    private final int codeAt;

    JsonLayout(boolean indented) {
        this.indented = indented;
        beforeLeader = laidOut("{\n  \"leader\": \"");
        afterLeader = laidOut("\",\n  \"fields\": [");
        controlHead = laidOut("\n    {\"TTT\": \"");
        dataHead = laidOut("\n    {\"TTT\": {\"ind1\": \"X\", \"ind2\": \"Y\", \"subfields\": [");
        subfieldHead = laidOut("\n      {\"C\": \"");
        afterSubfields = laidOut("\n    ]}},");
        afterFields = laidOut("\n  ]\n}");
        tagAt = Bytes.indexOf(dataHead, 0, dataHead.length, 'T');
        firstIndicatorAt = Bytes.indexOf(dataHead, 0, dataHead.length, 'X');
        secondIndicatorAt = Bytes.indexOf(dataHead, 0, dataHead.length, 'Y');
        codeAt = Bytes.indexOf(subfieldHead, 0, subfieldHead.length, 'C');
    }

    private byte[] laidOut(String template) {
        return (indented ? template : template.replace("\n", "").replace(" ", "")).getBytes(StandardCharsets.US_ASCII);
    }

    void write(PackedRecord record, ByteSink out) {
        putText(record.leader(), 0, LeaderLayout.LENGTH, out.put(beforeLeader));
        out.put(afterLeader);
        for (int field = 0; field < record.fieldCount(); field++) {
            putHead(record, field, out);
            if (record.isControl(field)) {
                putValue(record.data(), record.headStart(field), record.headEnd(field), out);
            } else {
                putSubfields(record, field, out);
            }
        }
        close(afterFields, out);
    }

    private void putHead(PackedRecord record, int field, ByteSink out) {
        byte[] data = record.data();
        int tag = record.tag(field);
        int head = record.headStart(field);
        boolean control = record.isControl(field);
        boolean usual = isPlain((byte) (tag >> 16))
                && isPlain((byte) (tag >> 8))
                && isPlain((byte) tag)
                && (control || (record.headEnd(field) - head == 2 && isPlain(data[head]) && isPlain(data[head + 1])));
        if (!usual) {
            putUnusualHead(record, field, out);
            return;
        }
        int at = out.size();
        byte[] target = out.put(control ? controlHead : dataHead).array();
        target[at + tagAt] = (byte) (tag >> 16);
        target[at + tagAt + 1] = (byte) (tag >> 8);
        target[at + tagAt + 2] = (byte) tag;
        if (!control) {
            target[at + firstIndicatorAt] = data[head];
            target[at + secondIndicatorAt] = data[head + 1];
        }
    }

    private void putUnusualHead(PackedRecord record, int field, ByteSink out) {
        byte[] tag = Tags.text(record.tag(field)).getBytes(StandardCharsets.US_ASCII);
        putText(tag, 0, tag.length, out.put(dataHead, 0, tagAt));
        if (record.isControl(field)) {
            out.put(laidOut("\": \""));
            return;
        }
        out.put(laidOut("\": {"));
        int at = record.headStart(field);
        for (int number = 1; at < record.headEnd(field); number++) {
            int next = at + Math.max(1, Utf8.sequenceLength(record.data(), at, record.headEnd(field)));
            putText(record.data(), at, next, out.put(laidOut("\"ind" + number + "\": \"")));
            out.put(laidOut("\", "));
            at = next;
        }
        out.put(laidOut("\"subfields\": ["));
    }

    private void putSubfields(PackedRecord record, int field, ByteSink out) {
        byte[] data = record.data();
        for (int subfield = record.firstSubfield(field), end = record.endSubfield(field); subfield < end; subfield++) {
            int code = record.codeStart(subfield);
            int value = record.valueStart(subfield);
            if (value - code == 1 && isPlain(data[code])) {
                int at = out.size();
                out.put(subfieldHead).array()[at + codeAt] = data[code];
            } else {
                putText(data, code, value, out.put(subfieldHead, 0, codeAt));
                out.put(subfieldHead, codeAt + 1, subfieldHead.length);
            }
            putValue(data, value, record.valueEnd(subfield), out);
        }
        close(afterSubfields, out);
    }

    private static void putValue(byte[] data, int start, int end, ByteSink out) {
        putText(data, start, end, out);
        byte[] target = out.array();
        int at = out.size();
        target[at] = '"';
        target[at + 1] = '}';
        target[at + 2] = ',';
        out.setSize(at + 3);
    }

    /** Ends an array, in place of the comma after its last member. */
    private static void close(byte[] brackets, ByteSink out) {
        if (out.array()[out.size() - 1] == ',') {
            out.setSize(out.size() - 1);
        }
        out.put(brackets);
    }

    private static boolean isPlain(byte value) {
        return value >= ' ' && value != '"' && value != '\\';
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
        if (value < 0 || isPlain(value)) {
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
