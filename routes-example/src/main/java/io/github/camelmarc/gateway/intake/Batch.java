package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.intake.Intake.Item;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The records of one turn: the next part of a large file, or many small files. */
final class Batch implements Iterator<Item> {

    private static final int MOST_RECORDS = 2000;
    private static final int MOST_FILES = 100;
    private static final long LONGEST_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** The files that the batch has reached, in order. All but the last are ended. */
    final List<Job> jobs = new ArrayList<>();

    private final Intake intake;
    private final Iterator<TakenFile> waiting;
    private final long started = System.nanoTime();
    private int records;
    private long bytes;
    private boolean closed;
    private @Nullable Item next;

    Batch(Intake intake, List<TakenFile> waiting) {
        this.intake = intake;
        this.waiting = waiting.iterator();
    }

    @Override
    public boolean hasNext() {
        try {
            while (next == null && !closed) {
                closed = isFull() || !advance();
            }
            return next != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isFull() {
        return records >= MOST_RECORDS
                || bytes >= Station.BATCH_BYTES
                || (records > 0 && System.nanoTime() - started > LONGEST_NANOS);
    }

    /** Reads one entry, ends a file or opens one. Returns false if there is nothing more for this batch. */
    private boolean advance() throws IOException {
        Job job = jobs.isEmpty() ? null : jobs.get(jobs.size() - 1);
        if (job == null || job.isEnded()) {
            if (jobs.size() == MOST_FILES || !waiting.hasNext()) {
                return false;
            }
            jobs.add(intake.open(waiting.next()));
            return true;
        }
        Examined entry = intake.read(job);
        if (entry != null) {
            records++;
            bytes += entry.body() == null ? 0 : entry.body().bytes().length;
            next = new Item(job, entry);
        }
        return true;
    }

    @Override
    public Item next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Item item = Objects.requireNonNull(next);
        next = null;
        return item;
    }
}
