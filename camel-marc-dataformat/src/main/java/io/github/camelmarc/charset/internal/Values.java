package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Tags;

/** Steps through the values of a record's control fields and subfields. */
final class Values {

    private final PackedRecord record;
    private int field = -1;
    private int subfield;
    private int start;
    private int end;

    Values(PackedRecord record) {
        this.record = record;
    }

    boolean next() {
        while (field < 0 || subfield == record.endSubfield(field)) {
            if (field + 1 == record.fieldCount()) {
                return false;
            }
            if (record.isControl(++field)) {
                start = record.headStart(field);
                end = record.headEnd(field);
                return true;
            }
        }
        start = record.valueStart(subfield);
        end = record.valueEnd(subfield++);
        return true;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    String field() {
        return "field " + Tags.text(record.tag(field));
    }
}
