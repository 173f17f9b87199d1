package io.github.camelmarc.record.internal;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the library's other packages reach a record's bytes without making them part of the public API. */
public final class RecordAccess {

    /** The package-private operations of the record model. No array is copied. */
    public interface Internals {
        PackedRecord packed(MarcRecord record);

        RecordAttributes attributes(MarcRecord record);

        MarcRecord record(PackedRecord packed, RecordAttributes attributes, Origin origin, List<Problem> problems);

        Origin origin(
                String source, String format, String charset, long position, long offset, long line, byte[] bytes);

        byte[] bytes(Origin origin);

        Origin withNamespaces(Origin origin, Map<String, String> namespaces);

        /** Returns the XML namespaces that were declared around the record, by their {@code xmlns} attributes. */
        Map<String, String> namespaces(Origin origin);

        Rejection rejection(Origin origin, String controlNumber, String code, String reason);

        /** Returns {@code vendor.mrc, record 212 (001 ocm0451), byte 301455}. */
        String place(MarcRecord record);
    }

    private static volatile @Nullable Internals internals;

    private RecordAccess() {}

    public static void install(Internals implementation) {
        internals = implementation;
    }

    public static Internals get() {
        if (internals == null) {
            try {
                MethodHandles.lookup().ensureInitialized(MarcRecord.class);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return Objects.requireNonNull(internals);
    }

    public static PackedRecord packed(MarcRecord record) {
        return get().packed(record);
    }

    /** Returns a record with other content, and the same attributes, origin and problems. */
    public static MarcRecord withContent(MarcRecord record, PackedRecord content) {
        return get().record(content, get().attributes(record), record.origin(), record.problems());
    }
}
