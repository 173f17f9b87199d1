package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;

/** Reports the parts of a record that only XML has a place for. */
public final class Losses {

    private Losses() {}

    public static void note(MarcRecord record, Format format, Problems problems) {
        PackedRecord packed = RecordAccess.packed(record);
        if (packed.hasEmbeddedData()) {
            problems.repair(
                    "embedded-data-flattened", format + " has no embedded data; it is written as $1 subfields.");
        } else if (packed.extendedFields() != null || record.id().isPresent()) {
            problems.warn("attributes-dropped", format + " has no place for id attributes; they are left out.");
        }
    }
}
