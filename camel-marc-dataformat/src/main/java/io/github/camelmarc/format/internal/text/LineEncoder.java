package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;

/** Writes what {@code yaz-marcdump -o line} does, except where that would not read back. */
final class LineEncoder extends TextEncoder {

    LineEncoder(MarcOptions options) {
        super(Format.LINE, options);
    }

    @Override
    boolean followsIndicatorCount() {
        return true;
    }

    @Override
    void write(MarcRecord original, PackedRecord packed, ByteSink out, Problems problems) throws RecordFault {
        PackedRecord record = inCharset(packed, problems);
        byte[] leader = record.leader();
        // Five digits are what marks a line as the leader.
        if (TextLine.hasDigits(leader, 0, leader.length, LeaderLayout.DIGITS)) {
            out.put(leader);
        } else {
            out.put("00000").put(leader, LeaderLayout.DIGITS, leader.length);
        }
        for (int field = 0; field < record.fieldCount(); field++) {
            int line = out.put('\n').size();
            out.putTag(record.tag(field)).put(' ');
            if (record.isControl(field)) {
                putControl(record, field, out, problems);
            } else {
                putData(record, field, out, problems);
            }
            boolean controlFieldFollows = field + 1 < record.fieldCount() && Tags.isControl(record.tag(field + 1));
            if (controlFieldFollows && LineDialect.endsLikeLeader(out.array(), line, out.size())) {
                throw cannotHold(record, field, "a value that ends like the first line of a record");
            }
        }
        out.put('\n').put('\n');
    }

    private void putControl(PackedRecord record, int field, ByteSink out, Problems problems) {
        byte[] data = record.data();
        int start = record.headStart(field);
        int end = record.headEnd(field);
        // Two characters, a blank and one of these would be taken for indicators and a subfield.
        int mark = start;
        for (int i = 0; i < Dialect.USUAL_INDICATORS && mark < end; i++) {
            mark += Math.max(1, Utf8.sequenceLength(data, mark, end));
        }
        if (mark + 2 < end
                && (data[mark] == ' ' || data[mark] == '\t')
                && (data[mark + 1] == '$' || data[mark + 1] == '*')) {
            putValue(record, field, start, mark + 1, false, out, problems);
            putEscape(data[mark + 1], record.tag(field), out, problems);
            start = mark + 2;
        }
        // With another number of indicators the first dollar sign decides.
        int dollar = Bytes.indexOf(data, start, end, '$');
        while (dollar < end && record.leader()[LeaderLayout.INDICATOR_COUNT] != '2') {
            putValue(record, field, start, dollar, false, out, problems);
            putEscape('$', record.tag(field), out, problems);
            start = dollar + 1;
            dollar = Bytes.indexOf(data, start, end, '$');
        }
        putValue(record, field, start, end, false, out, problems);
    }

    private void putData(PackedRecord record, int field, ByteSink out, Problems problems) {
        byte[] data = record.data();
        boolean usual = record.headEnd(field) - record.headStart(field) == Dialect.USUAL_INDICATORS;
        for (int at = record.headStart(field); at < record.headEnd(field); at++) {
            boolean plain =
                    usual ? data[at] != '$' && data[at] != '_' : data[at] == ' ' || TextLine.isAlphanumeric(data[at]);
            putCharacter(data[at], plain, record.tag(field), out, problems);
        }
        char delimiter = usual ? delimiterFor(record, field) : '$';
        for (int subfield = record.firstSubfield(field); subfield < record.endSubfield(field); subfield++) {
            out.put(' ').put(delimiter);
            for (int at = record.codeStart(subfield); at < record.valueStart(subfield); at++) {
                putCharacter(data[at], LineDialect.isSpacedCode(data[at]), record.tag(field), out, problems);
            }
            putValue(
                    record,
                    field,
                    record.valueStart(subfield),
                    record.valueEnd(subfield),
                    delimiter == '$',
                    out.put(' '),
                    problems);
        }
    }

    /**
     * YAZ reads any of three delimiters, and splits at each that a character and a blank follow. So a field such as
     * "$6 245-01/$1 $a ..." gets one that its values do not imitate.
     */
    private char delimiterFor(PackedRecord record, int field) {
        if (imitates(record, field, '$')
                && !Tags.isControl(record.tag(field))
                && record.leader()[LeaderLayout.INDICATOR_COUNT] == '2') {
            return !imitates(record, field, '*') ? '*' : !imitates(record, field, '_') ? '_' : '$';
        }
        return '$';
    }

    private boolean imitates(PackedRecord record, int field, char delimiter) {
        byte[] data = record.data();
        for (int subfield = record.firstSubfield(field); subfield < record.endSubfield(field); subfield++) {
            int end = record.valueEnd(subfield);
            int at = record.valueStart(subfield) - 1;
            while ((at = Bytes.indexOf(data, at + 1, end, delimiter)) < end) {
                if (looksLikeCode(record, field, at + 1, end)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void putCharacter(byte value, boolean plain, int tag, ByteSink out, Problems problems) {
        if (plain) {
            out.put(value);
        } else {
            putEscape(value, tag, out, problems);
        }
    }

    private void putValue(
            PackedRecord record,
            int field,
            int start,
            int end,
            boolean dollarDelimits,
            ByteSink out,
            Problems problems) {
        byte[] data = record.data();
        int plain = start;
        for (int at = nextSpecial(data, start, end); at < end; at = nextSpecial(data, at + 1, end)) {
            boolean misread = data[at] == '$'
                    ? dollarDelimits
                            && (at == start || data[at - 1] == ' ')
                            && looksLikeCode(record, field, at + 1, end)
                    : breaksLine(data[at]) || Escapes.read(data, at, end) >= 0;
            if (misread) {
                putEscape(data[at], record.tag(field), out.put(data, plain, at), problems);
                plain = at + 1;
            }
        }
        out.put(data, plain, end);
    }

    /** Returns true if one character and then a blank will follow; the blank may be that before the next subfield. */
    private boolean looksLikeCode(PackedRecord record, int field, int at, int end) {
        byte[] data = record.data();
        if (at == end) {
            return false;
        }
        int after = at + Math.max(1, Utf8.sequenceLength(data, at, end));
        boolean code = LineDialect.isSpacedCode(data[at]) || breaksLine(data[at]);
        boolean lastValue = end == record.valueEnd(record.endSubfield(field) - 1);
        return code && (after == end ? !lastValue : data[after] == ' ');
    }
}
