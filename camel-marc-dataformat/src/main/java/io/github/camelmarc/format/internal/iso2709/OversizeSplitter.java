package io.github.camelmarc.format.internal.iso2709;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes what is too long for ISO 2709 in parts. A long field becomes several with the same tag and indicators. A long
 * record becomes several, each with the leader and the control fields, so that a receiver can join them by 001.
 */
final class OversizeSplitter implements RecordEncoder {

    private final Iso2709Encoder whole;
    private final MarcCharset charset;

    OversizeSplitter(Iso2709Encoder whole, MarcCharset charset) {
        this.whole = whole;
        this.charset = charset;
    }

    @Override
    public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        Problems attempt = new Problems();
        try {
            whole.encode(record, out, attempt);
            attempt.drain().forEach(problems::add);
        } catch (RecordFault fault) {
            if (!fault.code().equals(Iso2709Encoder.FIELD_TOO_LONG)
                    && !fault.code().equals(Iso2709Encoder.RECORD_TOO_LONG)) {
                throw fault;
            }
            new Split(record, problems).write(out);
        }
    }

    private final class Split {

        private final MarcRecord record;
        private final Problems problems;
        private final FieldShape shape;
        private final int longestField;
        private final int entryWidth;

        Split(MarcRecord original, Problems problems) throws RecordFault {
            // Without ids and embedded data, every field has all of its content in subfields.
            PackedRecord packed = RecordAccess.packed(original);
            this.record = RecordAccess.withContent(original, packed.withExtendedFields(null));
            this.problems = problems;
            shape = WritableShape.of(packed, new Problems());
            EntryMap map = EntryMap.of(packed.leader());
            longestField =
                    Math.min(Math.max(map.longestField(), EntryMap.USUAL.longestField()), Syntax.LONGEST_RECORD / 2);
            entryWidth = Math.max(map.entryWidth(), Syntax.USUAL_ENTRY_WIDTH);
        }

        void write(ByteSink out) throws RecordFault {
            List<Field> repeated = new ArrayList<>();
            List<Field> rest = new ArrayList<>();
            int fixedSize = LeaderLayout.LENGTH + 2;
            for (Field field : record.fields()) {
                if (isRepeatedInEachPart(field)) {
                    repeated.add(field);
                    fixedSize += entryWidth + length(field);
                } else {
                    int before = rest.size();
                    addInPieces(field, rest);
                    if (rest.size() > before + 1) {
                        problems.warn(
                                "field-split",
                                "field " + field.tag() + " is written as " + (rest.size() - before) + " fields.");
                    }
                }
            }
            if (fixedSize + entryWidth + longestField > Syntax.LONGEST_RECORD || hasLongField(repeated)) {
                throw new RecordFault(
                        Iso2709Encoder.RECORD_TOO_LONG,
                        "the control fields are too long for ISO 2709, and cannot be split. Write MARCXML.");
            }
            int parts = 0;
            int next = 0;
            do {
                MarcRecord.Builder part = record.toBuilder().fields(repeated);
                int size = fixedSize;
                while (next < rest.size() && size + entryWidth + length(rest.get(next)) <= Syntax.LONGEST_RECORD) {
                    size += entryWidth + length(rest.get(next));
                    part.add(rest.get(next++));
                }
                whole.encode(part.build(), out, problems);
                parts++;
            } while (next < rest.size());
            if (parts > 1) {
                problems.warn(
                        "record-split", "the record is written as " + parts + " records with the same control fields.");
            }
        }

        /** UNIMARC declares its charset in 100, so no part can do without it. */
        private boolean isRepeatedInEachPart(Field field) {
            boolean unimarc = record.flavour() == Flavour.UNIMARC || record.flavour() == Flavour.CMARC;
            return field.isControl()
                    || Tags.isControl(Tags.pack(field.tag()))
                    || (unimarc && field.tag().equals("100"));
        }

        private boolean hasLongField(List<Field> fields) throws RecordFault {
            boolean found = false;
            for (Field field : fields) {
                found |= length(field) > longestField;
            }
            return found;
        }

        private void addInPieces(Field field, List<Field> pieces) throws RecordFault {
            if (length(field) <= longestField) {
                pieces.add(field);
                return;
            }
            List<Subfield> subfields = field.subfields();
            if (subfields.size() == 1) {
                Subfield only = subfields.get(0);
                int middle = breakNearMiddle(only.value());
                subfields = List.of(
                        only.withValue(only.value().substring(0, middle)),
                        only.withValue(only.value().substring(middle)));
            }
            addInPieces(field.withSubfields(subfields.subList(0, subfields.size() / 2)), pieces);
            addInPieces(field.withSubfields(subfields.subList(subfields.size() / 2, subfields.size())), pieces);
        }

        private int length(Field field) throws RecordFault {
            RecordPacker packer = new RecordPacker();
            packer.add(field);
            PackedRecord alone = packer.pack(RecordAccess.packed(record).leader());
            return Iso2709Encoder.fieldLength(RecordCharsets.encode(alone, charset, new Problems()), 0, shape);
        }
    }

    /** Breaks after a blank if one is near, and else not within a character or before its marks. */
    private static int breakNearMiddle(String value) {
        int middle = value.offsetByCodePoints(0, value.codePointCount(0, value.length()) / 2);
        int blank = value.lastIndexOf(' ', middle);
        if (blank > middle / 2) {
            return blank + 1;
        }
        int at = middle;
        while (at > middle / 2 && Character.getType(value.codePointAt(at)) == Character.NON_SPACING_MARK) {
            at = value.offsetByCodePoints(at, -1);
        }
        return at;
    }
}
