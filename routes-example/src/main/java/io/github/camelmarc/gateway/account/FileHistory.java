package io.github.camelmarc.gateway.account;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files that this gateway is reading, and the latest that it has finished. */
public final class FileHistory {

    public static final int REMEMBERED = 200;

    private final Map<String, FileState> inProgress = new TreeMap<>();
    private final Deque<FileState> finished = new ArrayDeque<>();
    private Counts records = Counts.NONE;
    private long filesDone;
    private long filesFailed;

    /** Sets the file that a source is in the middle of, or none. */
    public synchronized void reading(String source, @Nullable FileState file) {
        inProgress.compute(source, (key, earlier) -> file);
    }

    public synchronized void committed(Counts batch) {
        records = records.plus(batch);
    }

    public synchronized void finish(FileState file) {
        filesDone += file.failure() == null ? 1 : 0;
        filesFailed += file.failure() == null ? 0 : 1;
        finished.addFirst(file);
        if (finished.size() > REMEMBERED) {
            finished.removeLast();
        }
    }

    /** Adds a file of an earlier run, older than all so far. */
    public synchronized void recall(FileState file) {
        if (finished.size() < REMEMBERED
                && finished.stream().noneMatch(known -> known.name().equals(file.name()))) {
            finished.addLast(file);
        }
    }

    public synchronized List<FileState> inProgress() {
        return List.copyOf(inProgress.values());
    }

    public synchronized List<FileState> finished() {
        return List.copyOf(finished);
    }

    public synchronized Counts records() {
        return records;
    }

    public synchronized long filesDone() {
        return filesDone;
    }

    public synchronized long filesFailed() {
        return filesFailed;
    }
}
