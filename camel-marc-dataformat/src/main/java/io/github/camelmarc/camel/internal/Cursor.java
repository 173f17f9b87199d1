package io.github.camelmarc.camel.internal;

import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.Problem;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.apache.camel.util.IOHelper;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One pass over an input. It closes the input at the end. */
final class Cursor implements Iterator<MarcEntry> {

    private static final Logger LOG = LoggerFactory.getLogger(Cursor.class);

    private final Supplier<MarcReader> opener;
    private final String name;
    private MarcReader reader;
    private Iterator<MarcEntry> entries;
    private @Nullable MarcEntry first;
    private long taken;
    private boolean ended;
    private boolean abandoned;

    /** Reads the first entry at once, so that an input that is not MARC fails while it is still the message's body. */
    Cursor(Supplier<MarcReader> opener, String name) {
        this.opener = opener;
        this.name = name;
        reader = opener.get();
        entries = reader.iterator();
        first = hasMore() ? next() : null;
    }

    /** Returns the input's entry if it has exactly one. Call it before iterating. */
    synchronized @Nullable MarcEntry only() {
        return hasMore() ? null : first;
    }

    @Override
    public synchronized boolean hasNext() {
        return first != null || hasMore();
    }

    @Override
    public synchronized MarcEntry next() {
        MarcEntry entry = first;
        first = null;
        if (entry != null) {
            return entry;
        }
        if (!hasMore()) {
            throw new NoSuchElementException();
        }
        taken++;
        return entries.next();
    }

    private boolean hasMore() {
        if (abandoned) {
            resume();
        }
        boolean more = false;
        try {
            more = !ended && entries.hasNext();
        } finally {
            if (!more) {
                close();
            }
        }
        return more;
    }

    /** A caller that got this iterator as a route's result reads on after the exchange has ended. */
    private void resume() {
        reader = opener.get();
        entries = reader.iterator();
        abandoned = false;
        ended = false;
        for (long skipped = 0; skipped < taken && entries.hasNext(); skipped++) {
            entries.next();
        }
    }

    synchronized void abandon() {
        abandoned |= !ended;
        close();
    }

    private void close() {
        if (!ended) {
            ended = true;
            for (Problem problem : reader.problems()) {
                LOG.warn("{}: {}", name, problem);
            }
            IOHelper.close(reader, name, LOG);
        }
    }
}
