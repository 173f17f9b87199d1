package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import org.jspecify.annotations.Nullable;

/** Tells the records that describe a resource from those that do not. */
public final class RecordKinds {

    private RecordKinds() {}

    /** Returns words such as "an authority record", or null for a bibliographic record or one that does not say. */
    public static @Nullable String unlessBibliographic(MarcRecord record) {
        if (record.flavour() == Flavour.OTHER) {
            return byAttribute(record);
        }
        boolean marc21 = record.flavour() == Flavour.MARC21;
        return switch (record.leader().type()) {
            case 'x', 'y', 'z' ->
                !marc21
                        ? "an authority or holdings record"
                        : record.leader().type() == 'z' ? "an authority record" : "a holdings record";
            // CMARC gives u to rubbings.
            case 'u', 'v' -> marc21 ? "a holdings record" : byAttribute(record);
            case 'w' -> "a classification record";
            case 'q' -> marc21 ? "a community information record" : byAttribute(record);
            default -> byAttribute(record);
        };
    }

    private static @Nullable String byAttribute(MarcRecord record) {
        return switch (record.type().orElse("")) {
            case "Authority" -> "an authority record";
            case "Holdings" -> "a holdings record";
            case "Classification" -> "a classification record";
            case "Community" -> "a community information record";
            default -> null;
        };
    }
}
