package io.github.camelmarc.camel.internal;

import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The body of an unmarshalled message: records and rejections, read and transformed only as they are asked for. */
final class Entries implements Iterable<MarcEntry> {

    private final Iterable<MarcEntry> source;
    private final @Nullable Function<MarcRecord, @Nullable MarcRecord> step;
    private volatile long filteredInLastPass;

    /** The step returns null to filter a record out. A record that it refuses becomes a rejection. */
    Entries(Iterable<MarcEntry> source, @Nullable Function<MarcRecord, @Nullable MarcRecord> step) {
        this.source = source;
        this.step = step;
    }

    /** Returns the input that the entries come from, if they were read. */
    @Nullable
    Input input() {
        return source instanceof Entries inner ? inner.input() : source instanceof Input input ? input : null;
    }

    boolean isAsRead() {
        return step == null && source instanceof Input;
    }

    /** Returns how many records the latest pass has filtered out, in this step and in those before it. */
    long filtered() {
        return filteredInLastPass + (source instanceof Entries inner ? inner.filtered() : 0);
    }

    @Override
    public Iterator<MarcEntry> iterator() {
        return new Pass(source.iterator());
    }

    @Override
    public String toString() {
        return "MARC records, read on demand";
    }

    /** The splitter asks for more before it routes an entry, and loses that entry if asking throws. So next throws. */
    private final class Pass implements Iterator<MarcEntry> {

        private final Iterator<MarcEntry> entries;
        private @Nullable MarcEntry ahead;
        private @Nullable RuntimeException failure;
        private boolean failed;
        private long filtered;

        Pass(Iterator<MarcEntry> entries) {
            this.entries = entries;
        }

        @Override
        public boolean hasNext() {
            try {
                while (ahead == null && !failed && entries.hasNext()) {
                    ahead = transformed(entries.next());
                    if (ahead == null) {
                        filteredInLastPass = ++filtered;
                    }
                }
            } catch (RuntimeException e) {
                failure = e;
                failed = true;
            }
            return ahead != null || failure != null;
        }

        @Override
        public MarcEntry next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            MarcEntry entry = ahead;
            RuntimeException thrown = failure;
            ahead = null;
            failure = null;
            if (entry == null) {
                throw Objects.requireNonNull(thrown);
            }
            return entry;
        }

        private @Nullable MarcEntry transformed(MarcEntry entry) {
            try {
                return step != null && entry instanceof MarcRecord record ? step.apply(record) : entry;
            } catch (RejectedRecordException e) {
                return e.rejection();
            }
        }
    }
}
