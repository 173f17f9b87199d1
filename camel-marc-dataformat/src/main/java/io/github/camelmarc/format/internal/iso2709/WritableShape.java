package io.github.camelmarc.format.internal.iso2709;

import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;

/** ISO 2709 gives all data fields of a record one shape. This finds it, or says why a record has none. */
final class WritableShape {

    private static final String UNFIT = "iso2709-cannot-hold";

    private WritableShape() {}

    static FieldShape of(PackedRecord record, Problems problems) throws RecordFault {
        if (record.hasEmbeddedData()) {
            problems.warn(
                    "embedded-data-flattened", "embedded data is written as in UNIMARC: a $1 for each embedded field.");
        }
        return new FieldShape(indicatorCount(record, problems), codeLength(record));
    }

    private static int indicatorCount(PackedRecord record, Problems problems) throws RecordFault {
        int declared = Syntax.number(record.leader(), LeaderLayout.INDICATOR_COUNT, 1);
        int fewest = Integer.MAX_VALUE;
        int most = -1;
        for (int field = 0; field < record.fieldCount(); field++) {
            int tag = record.tag(field);
            if (record.isControl(field)) {
                if (!Tags.isControl(tag)) {
                    problems.warn(
                            "control-field-tag",
                            "control field " + Tags.text(tag) + " will be read back as a data field.");
                }
                continue;
            }
            if (Tags.isControl(tag) && record.firstSubfield(field) == record.endSubfield(field)) {
                throw unfit(tag, "is a data field with no subfields, which would be read back as a control field");
            }
            for (int at = record.headStart(field); at < record.headEnd(field); at++) {
                if (!Mending.isPrintable(record.data()[at])) {
                    throw unfit(tag, "has an indicator that is not printable ASCII");
                }
            }
            fewest = Math.min(fewest, record.headEnd(field) - record.headStart(field));
            most = Math.max(most, record.headEnd(field) - record.headStart(field));
        }
        int count = Math.max(most, declared < 0 && most < 0 ? 2 : declared);
        if (fewest < count) {
            problems.repair(
                    "indicator-missing", "some fields have fewer than " + count + " indicators; blanks are added.");
        } else if (declared >= 0 && count != declared) {
            problems.warn("leader-layout", "the fields have " + count + " indicators; the leader now says so.");
        }
        return count;
    }

    private static int codeLength(PackedRecord record) throws RecordFault {
        int declared = Syntax.number(record.leader(), LeaderLayout.IDENTIFIER_LENGTH, 1);
        int common = -1;
        boolean oneSubfieldEach = true;
        for (int field = 0; field < record.fieldCount(); field++) {
            int first = record.firstSubfield(field);
            int end = record.endSubfield(field);
            oneSubfieldEach &= end - first <= 1;
            for (int subfield = first; subfield < end; subfield++) {
                int length = record.valueStart(subfield) - record.codeStart(subfield);
                if (length > 1) {
                    length = Utf8.count(record.data(), record.codeStart(subfield), record.valueStart(subfield));
                }
                if (common >= 0 && length != common) {
                    throw unfit(
                            record.tag(field),
                            "has a subfield code of " + length + " characters beside codes of " + common);
                }
                common = length;
            }
        }
        if (common <= 0 && declared == 0 && oneSubfieldEach) {
            return FieldShape.NO_SUBFIELDS;
        }
        return common >= 0 ? common : declared > 0 ? declared - 1 : 1;
    }

    private static RecordFault unfit(int tag, String what) {
        return new RecordFault(
                UNFIT, "field " + Tags.text(tag) + " " + what + "; ISO 2709 cannot hold that. Write MarcXchange.");
    }
}
