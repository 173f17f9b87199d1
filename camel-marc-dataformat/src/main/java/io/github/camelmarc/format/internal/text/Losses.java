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
            problems.warn("embedded-data-flattened", format + " has no embedded data; it is written as $1 subfields.");
        }
        // What a reader assumes anyway is no loss.
        String named = record.format().orElse(null);
        boolean assumed = (named == null || named.replace(" ", "").equalsIgnoreCase("MARC21"))
                && record.type().orElse("Bibliographic").equals("Bibliographic");
        if (!assumed || record.id().isPresent() || (packed.extendedFields() != null && !packed.hasEmbeddedData())) {
            problems.warn(
                    "xml-attribute-dropped",
                    format + " has no place for the attributes format, type and id; MarcXchange has.");
        }
    }
}
