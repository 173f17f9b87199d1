package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.format.internal.RejectsWriter;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.WrappedFile;
import org.apache.camel.spi.TypeConverterLoader;
import org.apache.camel.spi.TypeConverterRegistry;
import org.apache.camel.support.SimpleTypeConverter;
import org.jspecify.annotations.Nullable;

/** The type converters. Written by hand, since those for marc4j are registered only when it is on the class path. */
public final class ConverterLoader implements TypeConverterLoader {

    static final boolean HAS_MARC4J = ConverterLoader.class.getResource("/org/marc4j/marc/Record.class") != null;

    /** What may hold one record. */
    static final List<Class<?>> HOLDERS = List.of(
            Entries.class,
            Rejection.class,
            byte[].class,
            String.class,
            InputStream.class,
            File.class,
            Path.class,
            WrappedFile.class);

    private static final Map<Format, RecordOutput> OUTPUTS = new ConcurrentHashMap<>();

    interface Conversion<F> {
        Object convert(F value, @Nullable Exchange exchange) throws IOException;
    }

    @Override
    public void load(TypeConverterRegistry registry) {
        for (Class<?> holder : HOLDERS) {
            add(registry, holder, MarcRecord.class, ConverterLoader::toRecord);
        }
        add(registry, MarcRecord.class, String.class, (record, exchange) -> text(write(record, Format.MARCXML)));
        add(registry, Rejection.class, String.class, (rejection, exchange) -> text(originalBytes(rejection)));
        addBytes(registry, MarcRecord.class, ConverterLoader::toBytes);
        addBytes(registry, Rejection.class, (rejection, exchange) -> originalBytes(rejection));
        add(registry, Entries.class, InputStream.class, ConverterLoader::inputOf);
        add(registry, Entries.class, byte[].class, (entries, exchange) -> {
            try (InputStream in = inputOf(entries, exchange)) {
                return in.readAllBytes();
            }
        });
        if (HAS_MARC4J) {
            Marc4jRecords.register(registry);
        }
    }

    static <F> void add(TypeConverterRegistry registry, Class<F> from, Class<?> to, Conversion<F> conversion) {
        // Camel also tries a converter on related types, such as any Iterable for Entries, or Serializable for a
        // record.
        registry.addTypeConverter(to, from, new SimpleTypeConverter(false, (type, exchange, value) -> {
            return type == to && from.isInstance(value) ? conversion.convert(from.cast(value), exchange) : null;
        }));
    }

    private static <F> void addBytes(TypeConverterRegistry registry, Class<F> from, Conversion<F> toBytes) {
        add(registry, from, byte[].class, toBytes);
        add(registry, from, InputStream.class, (value, exchange) -> {
            return new ByteArrayInputStream((byte[]) toBytes.convert(value, exchange));
        });
    }

    private static MarcRecord toRecord(Object value, @Nullable Exchange exchange) {
        boolean isBody = exchange != null && exchange.getMessage().getBody() == value;
        try {
            MarcRecord record = Bodies.record(exchange, value);
            if (exchange != null && isBody) {
                MarcMessage.describe(exchange.getMessage(), record);
            }
            return record;
        } catch (RejectedRecordException e) {
            throw exchange != null && isBody ? Exchanges.rejected(exchange, e) : e;
        }
    }

    /** A record goes out in the format that its message names; one that was rejected, as it came in. */
    private static byte[] toBytes(MarcRecord record, @Nullable Exchange exchange) {
        if (exchange != null
                && Exchanges.wasRejected(exchange, record)
                && record.origin().position() > 0) {
            return originalBytes(Rejection.of(record, "", ""));
        }
        String named = exchange == null ? null : exchange.getMessage().getHeader(MarcHeaders.FORMAT, String.class);
        return write(record, named != null && Format.names().contains(named) ? Format.named(named) : Format.MARCXML);
    }

    private static byte[] write(MarcRecord record, Format format) {
        ByteSink sink = new ByteSink(Marshaller.FIRST_BUFFER);
        OUTPUTS.computeIfAbsent(
                        format, key -> RecordOutput.of(MarcOptions.defaults().with(MarcOption.TO, key.toString())))
                .appendAlone(record, sink);
        return sink.toByteArray();
    }

    /** As in a rejects file: an XML record gets the declarations that it needs to be read again by itself. */
    private static byte[] originalBytes(Rejection rejection) {
        ByteSink sink = new ByteSink(0);
        RejectsWriter.append(rejection, sink);
        return sink.toByteArray();
    }

    /** An unmarshalled body that is sent somewhere, as by a dead letter channel, is the input that it was. */
    private static InputStream inputOf(Entries entries, @Nullable Exchange exchange) throws IOException {
        Input input = entries.input();
        boolean failed = exchange != null && exchange.getProperty(ExchangePropertyKey.EXCEPTION_CAUGHT) != null;
        if (input == null || !(entries.isAsRead() || failed)) {
            throw new MarcException("The body is records, not bytes. Marshal it before this step.");
        }
        return input.bytes();
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
