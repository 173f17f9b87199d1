package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Syntax.DELIMITER;

import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;

/** Marks the indicators and subfields of fields that need no repair, where they stand in the frame. */
final class SoundFields {

    private SoundFields() {}

    /** Returns false at the first field that is out of the ordinary; {@link FieldRepair} then takes the record. */
    static boolean markAll(byte[] frame, FieldSpans spans, FieldShape shape, RecordPacker packer) {
        for (int field = 0; field < spans.count(); field++) {
            if (!mark(frame, spans.tag(field), spans.start(field), spans.end(field), shape, packer)) {
                return false;
            }
        }
        return true;
    }

    /** Marks one field, or marks nothing and returns false. */
    static boolean mark(byte[] bytes, int tag, int start, int end, FieldShape shape, RecordPacker packer) {
        if (shape.codeLength() != 1 || !Tags.isAlphanumeric(tag)) {
            return false;
        }
        int separator = nextSeparator(bytes, start, end);
        if (separator == end && Tags.isControl(tag)) {
            packer.markControl(tag, start, end);
            return true;
        }
        if (separator == end || separator - start != shape.indicators()) {
            return false;
        }
        for (int at = start; at < separator; at++) {
            if (!Mending.isPrintable(bytes[at])) {
                return false;
            }
        }
        packer.markData(tag, start, separator);
        while (separator < end) {
            int code = separator + 1;
            if (bytes[separator] != DELIMITER || code == end || !isGraphic(bytes[code])) {
                packer.unmarkLastField();
                return false;
            }
            separator = nextSeparator(bytes, code + 1, end);
            packer.markSubfield(code, code + 1, separator);
        }
        return true;
    }

    private static boolean isGraphic(int character) {
        return character > ' ' && character <= '~';
    }

    /** Finds the next of the bytes 1C to 1F. The search may look past {@code end}, but not past the array. */
    private static int nextSeparator(byte[] frame, int start, int end) {
        int at = start;
        for (int last = Math.min(end, frame.length - Long.BYTES + 1); at < last; at += Long.BYTES) {
            long marks = Bytes.markEqual(Bytes.word(frame, at) | 3 * Bytes.ONES, DELIMITER);
            if (marks != 0) {
                return Math.min(at + Bytes.firstMarked(marks), end);
            }
        }
        while (at < end && (frame[at] | 3) != DELIMITER) {
            at++;
        }
        return Math.min(at, end);
    }
}
