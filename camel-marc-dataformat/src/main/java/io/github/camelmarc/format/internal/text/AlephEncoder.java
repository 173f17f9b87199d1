package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes Aleph sequential. */
final class AlephEncoder extends TextEncoder {

    private static final byte[] SCRIPT = " L ".getBytes(StandardCharsets.US_ASCII);

    AlephEncoder(MarcOptions options) {
        super(Format.ALEPH, options);
    }

    @Override
    boolean followsIndicatorCount() {
        return false;
    }

    @Override
    void write(MarcRecord original, PackedRecord packed, ByteSink out, Problems problems) throws RecordFault {
        String number = SystemNumbers.of(packed, original.origin().position());
        int fieldCount = packed.fieldCount() - (SystemNumbers.endsWithImpliedField(number, packed) ? 1 : 0);
        byte[] prefix = (number + " ").getBytes(StandardCharsets.US_ASCII);
        PackedRecord record = inCharset(packed, problems);
        int firstData = 0;
        while (firstData < fieldCount && Tags.isControl(packed.tag(firstData))) {
            firstData++;
        }
        String formatCode = firstData < fieldCount ? formatCode(packed, firstData) : null;
        if (formatCode != null) {
            out.put(prefix).put("FMT   L ").put(formatCode).put('\n');
        }
        out.put(prefix).put("LDR   L ");
        putFixed(record.leader(), 0, LeaderLayout.LENGTH, TextLine.LEADER_TAG, out, problems);
        out.put('\n');
        for (int field = 0; field < fieldCount; field++) {
            if (field == firstData && formatCode != null) {
                continue;
            }
            int line = out.size();
            putField(record, field, out.put(prefix), problems);
            if (AlephDialect.gluedStart(out.array(), line, out.size()) < out.size()) {
                throw cannotHold(record, field, "a value that ends like the first line of a record");
            }
            out.put('\n');
        }
    }

    /** Returns the code of a field FMT, which Aleph has before the leader and with no subfield. */
    private static @Nullable String formatCode(PackedRecord record, int field) {
        int subfield = record.tag(field) == TextLine.FORMAT_TAG ? SystemNumbers.soleSubfield(record, field) : -1;
        boolean plain = subfield >= 0 && record.valueStart(subfield) < record.valueEnd(subfield);
        for (int at = plain ? record.valueStart(subfield) : 0; plain && at < record.valueEnd(subfield); at++) {
            plain = TextLine.isAlphanumeric(record.data()[at]);
        }
        return plain ? record.value(subfield) : null;
    }

    private void putField(PackedRecord record, int field, ByteSink out, Problems problems) {
        byte[] data = record.data();
        int tag = record.tag(field);
        out.putTag(tag);
        if (record.isControl(field)) {
            out.put(' ').put(' ').put(SCRIPT);
            putFixed(data, record.headStart(field), record.headEnd(field), tag, out, problems);
            return;
        }
        out.put(data, record.headStart(field), record.headEnd(field)).put(SCRIPT);
        for (int subfield = record.firstSubfield(field); subfield < record.endSubfield(field); subfield++) {
            out.put('$').put('$');
            int start = record.codeStart(subfield);
            int end = record.valueEnd(subfield);
            int plain = start;
            for (int at = nextSpecial(data, start, end); at < end; at = nextSpecial(data, at + 1, end)) {
                boolean last = at + 1 == end && subfield + 1 < record.endSubfield(field);
                if (isMisread(data, at, end) || (data[at] == '$' && (at == start || last))) {
                    putEscape(data[at], tag, out.put(data, plain, at), problems);
                    plain = at + 1;
                }
            }
            out.put(data, plain, end);
        }
    }

    private void putFixed(byte[] data, int start, int end, int tag, ByteSink out, Problems problems) {
        String blanks = tag == TextLine.LEADER_TAG ? AlephDialect.LEADER_BLANKS : "^";
        for (int at = start; at < end; at++) {
            if (blanks.indexOf(data[at]) >= 0 || isMisread(data, at, end)) {
                putEscape(data[at], tag, out, problems);
            } else {
                out.put(data[at] == ' ' ? '^' : data[at]);
            }
        }
    }

    private boolean isMisread(byte[] data, int at, int end) {
        return breaksLine(data[at]) || TextLine.startsWith(data, at, end, "$$") || Escapes.read(data, at, end) >= 0;
    }
}
