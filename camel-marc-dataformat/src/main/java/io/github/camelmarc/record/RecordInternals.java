package io.github.camelmarc.record;

import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordAttributes;
import java.util.List;
import java.util.Map;

/** This package's side of {@link RecordAccess}. */
final class RecordInternals implements RecordAccess.Internals {

    @Override
    public PackedRecord packed(MarcRecord record) {
        return record.packed();
    }

    @Override
    public RecordAttributes attributes(MarcRecord record) {
        return record.attributes();
    }

    @Override
    public MarcRecord record(PackedRecord packed, RecordAttributes attributes, Origin origin, List<Problem> problems) {
        return new MarcRecord(packed, attributes, origin, problems);
    }

    @Override
    public Origin origin(
            String source, String format, String charset, long position, long offset, long line, byte[] bytes) {
        return new Origin(source, format, charset, position, offset, line, bytes);
    }

    @Override
    public byte[] bytes(Origin origin) {
        return origin.sharedBytes();
    }

    @Override
    public Origin withNamespaces(Origin origin, Map<String, String> namespaces) {
        return new Origin(origin, namespaces);
    }

    @Override
    public Map<String, String> namespaces(Origin origin) {
        return origin.namespaces();
    }

    @Override
    public Rejection rejection(Origin origin, String controlNumber, String code, String reason) {
        return new Rejection(origin, controlNumber, code, reason);
    }

    @Override
    public String place(MarcRecord record) {
        return record.origin().describe(record.controlNumber().orElse(""));
    }
}
