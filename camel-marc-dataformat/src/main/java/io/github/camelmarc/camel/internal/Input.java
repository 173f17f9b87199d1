package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.StreamCache;
import org.apache.camel.WrappedFile;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a message as entries. A file, an array or a cached stream can be iterated again, as a multicast or a
 * redelivery does; any other stream refuses a second pass rather than seem empty.
 */
final class Input implements Iterable<MarcEntry> {

    private final @Nullable Exchange exchange;
    private final Object content;
    private final String name;
    private final MarcOptions options;
    private final List<Cursor> opened = new ArrayList<>();
    private @Nullable Cursor unused;
    private @Nullable MarcEntry only;

    Input(@Nullable Exchange exchange, @Nullable Object body, MarcOptions options) {
        this.exchange = exchange;
        content = contentOf(exchange, body);
        name = nameOf(exchange, body, content);
        // The text of a string has been decoded already, whatever its XML declaration says.
        boolean decodedXml = body instanceof String text && text.startsWith("<?xml");
        this.options = decodedXml ? options.with(MarcOption.CHARSET, "UTF-8") : options;
        unused = open();
        if (exchange != null) {
            // Nobody else closes the input if the route fails, or ends, before it is read to the end.
            Exchanges.whenDone(exchange, done -> close());
        }
    }

    private static Object contentOf(@Nullable Exchange exchange, @Nullable Object body) {
        if (body == null) {
            throw new MarcException("The message has no body, so it holds no MARC record.");
        }
        // Camel's own stream would be re-encoded by the endpoint's charset option, which shifts ISO 2709 offsets.
        Object plain = body instanceof WrappedFile<?> wrapped && wrapped.getFile() instanceof File file ? file : body;
        if (plain instanceof File file) {
            return file.toPath();
        }
        if (plain instanceof String text) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        if (plain instanceof Path || plain instanceof byte[] || plain instanceof InputStream) {
            return plain;
        }
        InputStream stream = exchange == null
                ? null
                : exchange.getContext().getTypeConverter().convertTo(InputStream.class, exchange, plain);
        if (stream == null) {
            throw new MarcException("A " + plain.getClass().getName()
                    + " holds no MARC record. Give records, or a file, stream, byte array or string.");
        }
        return stream;
    }

    private static String nameOf(@Nullable Exchange exchange, @Nullable Object body, Object content) {
        String name = null;
        if (content instanceof Path path && !(body instanceof WrappedFile)) {
            name = String.valueOf(path.getFileName());
        } else if (exchange != null) {
            Message message = exchange.getIn();
            name = Headers.claimOneRecord(message) ? message.getHeader(MarcHeaders.SOURCE, String.class) : null;
            name = name != null ? name : message.getHeader(Exchange.FILE_NAME, String.class);
        }
        return name != null ? name : "";
    }

    /** Returns the input's entry if it has exactly one. It uses up no pass. */
    synchronized @Nullable MarcEntry only() {
        if (only == null) {
            if (unused == null) {
                unused = open();
            }
            only = unused.only();
        }
        return only;
    }

    @Override
    public synchronized Iterator<MarcEntry> iterator() {
        if (only != null) {
            return List.of(only).iterator();
        }
        Cursor cursor = unused != null ? unused : open();
        unused = null;
        return cursor;
    }

    /** Returns the bytes from their start. */
    synchronized InputStream bytes() throws IOException {
        if (content instanceof Path path) {
            return Files.newInputStream(path);
        }
        if (content instanceof byte[] array) {
            return new ByteArrayInputStream(array);
        }
        if (content instanceof StreamCache cache && exchange != null && (cache.inMemory() || !opened.isEmpty())) {
            // A cache in memory is copied from where it stands, so no pass may move the original.
            if (cache.copy(exchange) instanceof InputStream copy) {
                return copy;
            }
        }
        if (opened.isEmpty()) {
            return (InputStream) content;
        }
        throw new MarcException((name.isEmpty() ? "The input" : name)
                + " is a stream that has been read already, or was closed with its exchange."
                + " Turn stream caching on to read it again.");
    }

    private Cursor open() {
        if (opened.isEmpty() && content instanceof StreamCache cache) {
            cache.reset();
        }
        Cursor cursor = new Cursor(this::reader, name.isEmpty() ? "input" : name);
        opened.add(cursor);
        return cursor;
    }

    private MarcReader reader() {
        try {
            return MarcReader.open(bytes(), name, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized void close() {
        opened.forEach(Cursor::abandon);
        unused = null;
    }
}
