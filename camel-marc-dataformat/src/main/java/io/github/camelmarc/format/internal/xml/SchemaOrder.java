package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The schemas of MARCXML and MarcXchange put all control fields before the data fields, as ISO 2709 does. */
final class SchemaOrder {

    private SchemaOrder() {}

    /** Returns the record in that order; the same instance if it is already, which every sound record is. */
    static MarcRecord of(MarcRecord record, Problems problems) {
        PackedRecord packed = RecordAccess.packed(record);
        for (int field = 1; field < packed.fieldCount(); field++) {
            if (packed.isControl(field) && !packed.isControl(field - 1)) {
                problems.repair(
                        "control-field-moved",
                        "control field " + Tags.text(packed.tag(field))
                                + " comes after a data field, which the schema forbids;"
                                + " the control fields are written first.");
                List<Field> fields = new ArrayList<>(record.fields());
                fields.sort(Comparator.comparing(each -> !each.isControl()));
                return record.toBuilder().fields(fields).build();
            }
        }
        return record;
    }
}
