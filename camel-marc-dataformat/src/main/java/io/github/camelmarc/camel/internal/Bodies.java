package io.github.camelmarc.camel.internal;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.apache.camel.StreamCache;
import org.jspecify.annotations.Nullable;

/** Finds the records in whatever a message's body is. */
final class Bodies {

    private Bodies() {}

    /** Returns true for a body that stands for any number of records, as opposed to one record or bytes. */
    static boolean isCollection(@Nullable Object body) {
        return (body instanceof Iterable && !(body instanceof Path))
                || body instanceof Iterator
                || body instanceof Stream
                || body instanceof Object[];
    }

    /** Returns the body as an entry if it is a record object, ours or marc4j's, or a rejection. */
    static @Nullable MarcEntry asEntry(@Nullable Object body) {
        if (body instanceof MarcEntry entry) {
            return entry;
        }
        return body != null && ConverterLoader.HAS_MARC4J ? Marc4jRecords.fromAny(body) : null;
    }

    /** Returns the entries of a body, lazily. Bytes are read with the options, also as members of a collection. */
    static Iterable<MarcEntry> entries(@Nullable Exchange exchange, @Nullable Object body, MarcOptions options) {
        if (body instanceof Entries entries) {
            return entries;
        }
        MarcEntry entry = asEntry(body);
        if (entry != null) {
            return List.of(entry);
        }
        if (body == null || !isCollection(body)) {
            return new Input(exchange, body, options);
        }
        Iterable<?> members = members(exchange, body);
        return () -> new Flattened(exchange, members.iterator(), options);
    }

    private static Iterable<?> members(@Nullable Exchange exchange, Object collection) {
        if (collection instanceof Iterable<?> iterable) {
            return iterable;
        }
        if (collection instanceof Object[] array) {
            return Arrays.asList(array);
        }
        if (collection instanceof Stream<?> stream) {
            if (exchange != null) {
                Exchanges.whenDone(exchange, done -> stream.close());
            }
            return once(stream.iterator());
        }
        return once((Iterator<?>) collection);
    }

    private static <T> Iterable<T> once(Iterator<T> iterator) {
        AtomicBoolean used = new AtomicBoolean();
        return () -> {
            if (used.getAndSet(true)) {
                throw new MarcException("The records of this message have been read already. Give a List instead.");
            }
            return iterator;
        };
    }

    /** Returns the entry if there is exactly one, and leaves an input as it was for whoever reads it next. */
    static @Nullable MarcEntry only(Iterable<MarcEntry> entries) {
        Input input = entries instanceof Entries lazy && lazy.isAsRead() ? lazy.input() : null;
        input = entries instanceof Input plain ? plain : input;
        if (input != null) {
            return input.only();
        }
        Iterator<MarcEntry> iterator = entries.iterator();
        MarcEntry first = iterator.hasNext() ? iterator.next() : null;
        return iterator.hasNext() ? null : first;
    }

    /** Returns the one record of a body, or throws: {@code RejectedRecordException} if it cannot be read. */
    static MarcRecord record(@Nullable Exchange exchange, @Nullable Object body) {
        MarcEntry entry = asEntry(body);
        if (entry == null) {
            Iterable<MarcEntry> entries = entries(exchange, body, MarcOptions.defaults());
            entry = only(entries);
            release(entries, body);
        }
        if (entry == null) {
            throw notOneRecord();
        }
        return entry.record();
    }

    /** Closes what {@link #entries} opened to look into a body that stays the message's body. */
    static void release(Iterable<MarcEntry> entries, @Nullable Object body) {
        if (entries instanceof Input input) {
            input.close();
        }
        if (body instanceof StreamCache cache) {
            cache.reset();
        }
    }

    static MarcException notOneRecord() {
        return new MarcException("This step takes one record, and the message holds several, or none."
                + " Put it after unmarshal(\"marc\").split(body()).streaming().");
    }

    private static final class Flattened implements Iterator<MarcEntry> {

        private final @Nullable Exchange exchange;
        private final Iterator<?> members;
        private final MarcOptions options;
        private Iterator<MarcEntry> current = Collections.emptyIterator();

        Flattened(@Nullable Exchange exchange, Iterator<?> members, MarcOptions options) {
            this.exchange = exchange;
            this.members = members;
            this.options = options;
        }

        @Override
        public boolean hasNext() {
            while (!current.hasNext() && members.hasNext()) {
                Object next = members.next();
                Object member =
                        next instanceof Exchange grouped ? grouped.getMessage().getBody() : next;
                // What is in memory needs no closing, and a callback for each member would add up.
                boolean inMemory = member instanceof byte[] || member instanceof String;
                current = entries(inMemory ? null : exchange, member, options).iterator();
            }
            return current.hasNext();
        }

        @Override
        public MarcEntry next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return current.next();
        }
    }
}
