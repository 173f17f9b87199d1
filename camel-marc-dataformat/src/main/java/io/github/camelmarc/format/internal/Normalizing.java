package io.github.camelmarc.format.internal;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.RecordAccess;
import java.text.Normalizer;

/** Unicode normalization of a record's values. Each value stands alone, so a mark never joins a subfield code. */
final class Normalizing {

    private Normalizing() {}

    static MarcRecord apply(MarcRecord record, Normalizer.Form form) {
        byte[] data = RecordAccess.packed(record).data();
        if (Bytes.indexOfNonAscii(data, 0, data.length) == data.length) {
            return record;
        }
        return record.toBuilder()
                .fields(record.fields().stream()
                        .map(field -> apply(field, form))
                        .toList())
                .build();
    }

    private static Field apply(Field field, Normalizer.Form form) {
        if (field.isControl()) {
            return Field.control(field.tag(), Normalizer.normalize(field.value(), form))
                    .withId(field.id().orElse(null));
        }
        if (!field.embedded().isEmpty()) {
            return Field.embedding(
                            field.tag(),
                            field.indicators(),
                            field.embedded().stream()
                                    .map(inner -> apply(inner, form))
                                    .toList())
                    .withId(field.id().orElse(null));
        }
        return field.withSubfields(field.subfields().stream()
                .map(subfield -> subfield.withValue(Normalizer.normalize(subfield.value(), form)))
                .toList());
    }
}
