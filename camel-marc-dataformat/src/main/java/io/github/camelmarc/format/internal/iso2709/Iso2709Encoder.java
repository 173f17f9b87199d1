package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.record.internal.LeaderLayout.DIGITS;
import static io.github.camelmarc.record.internal.LeaderLayout.LENGTH;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import org.jspecify.annotations.Nullable;

/** Writes a record as ISO 2709, laid out as its leader says. */
final class Iso2709Encoder implements RecordEncoder {

    static final String FIELD_TOO_LONG = "field-too-long";
    static final String RECORD_TOO_LONG = "record-too-long";

    private static final String ADVICE = " Write MARCXML, or set --oversize split.";

    private final MarcCharset charset;

    Iso2709Encoder(MarcCharset charset) {
        this.charset = charset;
    }

    @Override
    public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        PackedRecord unicode = RecordAccess.packed(record);
        FieldShape shape = WritableShape.of(unicode, problems);
        PackedRecord packed = charset.isUtf8() ? unicode : RecordCharsets.encode(unicode, charset, problems);
        EntryMap map = entryMap(packed, shape, problems);
        int base = LENGTH + packed.fieldCount() * map.entryWidth() + 1;
        int length = checkedLength(packed, shape, map, base);

        byte[] leader = packed.leader().clone();
        if (leader[LeaderLayout.LENGTH_WIDTH] == ' ' && record.flavour() == Flavour.MARC21) {
            leader[LeaderLayout.LAST] = '0';
        }
        shape.declareIn(leader);
        map.declareIn(leader);
        Syntax.putNumber(leader, LeaderLayout.RECORD_LENGTH, DIGITS, length);
        Syntax.putNumber(leader, LeaderLayout.BASE_ADDRESS, DIGITS, base);

        int start = out.size();
        byte[] target = out.reserve(length);
        System.arraycopy(leader, 0, target, start, LENGTH);
        putFields(packed, shape, map, target, start, base, null);
        int delimiters = shape.codeLength() == FieldShape.NO_SUBFIELDS ? 0 : packed.subfieldCount();
        if (Separators.countRoughly(target, start + base, start + length - 1) != delimiters + packed.fieldCount()) {
            putFields(packed, shape, map, target, start, base, problems);
        }
        target[start + base - 1] = Syntax.FIELD_TERMINATOR;
        target[start + length - 1] = Syntax.RECORD_TERMINATOR;
        out.setSize(start + length);
    }

    /** Returns the bytes that a field takes in the data, with its terminator. */
    static int fieldLength(PackedRecord packed, int field, FieldShape shape) {
        int head = packed.headEnd(field) - packed.headStart(field);
        int length = 1 + (packed.isControl(field) ? head : shape.indicators());
        int delimiter = shape.codeLength() == FieldShape.NO_SUBFIELDS ? 0 : 1;
        for (int subfield = packed.firstSubfield(field), end = packed.endSubfield(field); subfield < end; subfield++) {
            length += delimiter + packed.valueEnd(subfield) - packed.codeStart(subfield);
        }
        return length;
    }

    /** Returns the leader's entry map, unless it is narrower than usual and too narrow for this record. */
    private static EntryMap entryMap(PackedRecord packed, FieldShape shape, Problems problems) {
        EntryMap map = EntryMap.of(packed.leader());
        if (map.lengthWidth() >= Syntax.USUAL_LENGTH_WIDTH && map.offsetWidth() >= Syntax.USUAL_OFFSET_WIDTH) {
            return map;
        }
        int offset = 0;
        for (int field = 0; field < packed.fieldCount(); field++) {
            int length = fieldLength(packed, field, shape);
            if (length > map.longestField() || offset > map.largestOffset()) {
                problems.repair("leader-layout", "the leader's entry map is too narrow for the record; it is now 450.");
                return EntryMap.USUAL;
            }
            offset += length;
        }
        return map;
    }

    private static int checkedLength(PackedRecord packed, FieldShape shape, EntryMap map, int base) throws RecordFault {
        int total = base + 1;
        int longest = map.longestField();
        for (int field = 0; field < packed.fieldCount(); field++) {
            int length = fieldLength(packed, field, shape);
            if (length > longest) {
                throw new RecordFault(
                        FIELD_TOO_LONG,
                        "field " + Tags.text(packed.tag(field)) + " has " + length + " bytes; ISO 2709 allows "
                                + longest + "." + ADVICE);
            }
            total += length;
        }
        if (total > Syntax.LONGEST_RECORD) {
            throw new RecordFault(
                    RECORD_TOO_LONG,
                    "the record has " + total + " bytes; ISO 2709 allows " + Syntax.LONGEST_RECORD + "." + ADVICE);
        }
        return total;
    }

    /** Writes the entries and the data. Given {@code problems}, it also blanks out separators within the text. */
    private static void putFields(
            PackedRecord packed,
            FieldShape shape,
            EntryMap map,
            byte[] target,
            int start,
            int base,
            @Nullable Problems problems) {
        byte[] data = packed.data();
        int entry = start + LENGTH;
        int at = start + base;
        for (int field = 0; field < packed.fieldCount(); field++) {
            int fieldStart = at;
            int tag = packed.tag(field);
            at = copy(data, packed.headStart(field), packed.headEnd(field), target, at);
            boolean blanked = problems != null && Separators.blankOut(target, fieldStart, at);
            while (!packed.isControl(field) && at < fieldStart + shape.indicators()) {
                target[at++] = ' ';
            }
            for (int subfield = packed.firstSubfield(field), end = packed.endSubfield(field);
                    subfield < end;
                    subfield++) {
                if (shape.codeLength() != FieldShape.NO_SUBFIELDS) {
                    target[at++] = Syntax.DELIMITER;
                }
                int codeStart = at;
                at = copy(data, packed.codeStart(subfield), packed.valueEnd(subfield), target, at);
                blanked |= problems != null && Separators.blankOut(target, codeStart, at);
            }
            target[at++] = Syntax.FIELD_TERMINATOR;
            if (blanked && problems != null) {
                problems.repair(
                        "separator-in-data",
                        "field " + Tags.text(tag)
                                + " has a delimiter or terminator in its text; it is written as a blank.");
            }
            target[entry++] = (byte) (tag >> 16);
            target[entry++] = (byte) (tag >> 8);
            target[entry++] = (byte) tag;
            Syntax.putNumber(target, entry, map.lengthWidth(), at - fieldStart);
            entry += map.lengthWidth();
            Syntax.putNumber(target, entry, map.offsetWidth(), fieldStart - start - base);
            entry += map.offsetWidth();
            Syntax.putNumber(target, entry, map.implementationWidth(), 0);
            entry += map.implementationWidth();
        }
    }

    private static int copy(byte[] data, int start, int end, byte[] target, int at) {
        System.arraycopy(data, start, target, at, end - start);
        return at + end - start;
    }
}
