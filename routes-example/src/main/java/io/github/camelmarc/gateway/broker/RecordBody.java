package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.InputFormat;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordAttributes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A record as a message carries it: in UTF-8, and in the first of ISO 2709, MarcXchange and MARC-in-JSON that holds it
 * unchanged. Its leader travels beside it, because each of the formats has its own demands on a leader.
 */
public record RecordBody(Format format, byte[] bytes) {

    private static final MarcOptions UTF_8 =
            MarcOptions.defaults().with(MarcOption.CHARSET, "UTF-8").with(MarcOption.COMPACT, "true");
    private static final List<Format> FORMATS = List.of(Format.ISO2709, Format.MARCXCHANGE, Format.JSONL);
    private static final Map<Format, RecordOutput> OUTPUTS = new ConcurrentHashMap<>();
    private static final Map<Format, InputFormat> INPUTS = new ConcurrentHashMap<>();

    /** Throws {@link RejectedRecordException} if none of the formats holds the record. */
    public static RecordBody of(MarcRecord record) {
        boolean plain = RecordAccess.get().attributes(record).withFlavour(null).equals(RecordAttributes.NONE)
                && RecordAccess.packed(record).extendedFields() == null;
        for (Format format : plain ? FORMATS : FORMATS.subList(1, FORMATS.size())) {
            RecordBody body = unchangedIn(format, record);
            if (body != null) {
                return body;
            }
        }
        throw new RejectedRecordException(Rejection.of(
                record,
                "record-not-queued",
                "none of ISO 2709, MarcXchange and MARC-in-JSON holds this record unchanged, so it cannot be queued."
                        + " Convert it with marc convert, which shows what changes, and drop the result."));
    }

    private static @Nullable RecordBody unchangedIn(Format format, MarcRecord record) {
        try {
            ByteSink sink = new ByteSink(RecordAccess.packed(record).data().length + 64);
            List<Problem> changes = OUTPUTS.computeIfAbsent(format, key -> new RecordOutput(key.encoder(UTF_8), UTF_8))
                    .appendAlone(record, sink);
            RecordBody body = new RecordBody(format, sink.toByteArray());
            boolean sound = format == Format.ISO2709
                    && record.origin().format().equals(format.toString())
                    && record.problems().isEmpty()
                    && changes.isEmpty();
            return sound || body.readsBackAs(RecordCharsets.declare(record, MarcCharset.UTF_8)) ? body : null;
        } catch (MarcException e) {
            return null;
        }
    }

    private boolean readsBackAs(MarcRecord record) {
        if (!(read() instanceof MarcRecord copy)) {
            return false;
        }
        RecordAttributes wanted = RecordAccess.get().attributes(record).withFlavour(null);
        RecordAttributes found = RecordAccess.get().attributes(copy).withFlavour(null);
        return copy.fields().equals(record.fields()) && found.equals(wanted);
    }

    /** Returns the body's record, or null if it has none. */
    @Nullable
    MarcEntry read() {
        try {
            Frame frame = INPUTS.computeIfAbsent(format, Format::input)
                    .open(new ByteArrayInputStream(bytes), UTF_8)
                    .next();
            return frame == null ? null : new ParseContext(UTF_8).read(frame);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
