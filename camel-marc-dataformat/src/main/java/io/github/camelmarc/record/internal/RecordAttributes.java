package io.github.camelmarc.record.internal;

import io.github.camelmarc.record.Flavour;
import org.jspecify.annotations.Nullable;

/** What a record has beside its leader and fields. A null flavour is detected from the content. */
public record RecordAttributes(
        @Nullable String format,
        @Nullable String type,
        @Nullable String id,
        @Nullable String leaderId,
        @Nullable Flavour flavour) {

    public static final RecordAttributes NONE = new RecordAttributes(null, null, null, null, null);

    public RecordAttributes withFormat(@Nullable String value) {
        return new RecordAttributes(value, type, id, leaderId, flavour);
    }

    public RecordAttributes withType(@Nullable String value) {
        return new RecordAttributes(format, value, id, leaderId, flavour);
    }

    public RecordAttributes withId(@Nullable String value) {
        return new RecordAttributes(format, type, value, leaderId, flavour);
    }

    public RecordAttributes withFlavour(@Nullable Flavour value) {
        return new RecordAttributes(format, type, id, leaderId, value);
    }
}
