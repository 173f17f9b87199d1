package io.github.camelmarc.format.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works on batches of frames with several threads, and hands the results back in the input's order. The calling
 * thread does the framing, and only so far ahead that memory stays bounded.
 */
public final class OrderedBatches<R> implements AutoCloseable {

    private static final int BATCH_BYTES = 128 << 10;
    /** What a frame costs beyond its bytes, so that a run of tiny ones also fills a batch. */
    private static final int FRAME_OVERHEAD = 256;
    /** Results take several times the memory of their frames. */
    private static final long MOST_BYTES_AHEAD = Runtime.getRuntime().maxMemory() / 32;

    private static final int BATCHES_AHEAD_PER_THREAD = 4;

    private record Pending<R>(FutureTask<R> task, long bytes) {}

    private final FrameSource frames;
    private final int threads;
    private final Function<List<Frame>, R> work;
    private final Deque<Pending<R>> pending = new ArrayDeque<>();
    private @Nullable ExecutorService workers;
    private @Nullable IOException failure;
    private long bytesAhead;
    private boolean ended;

    public OrderedBatches(FrameSource frames, int threads, Function<List<Frame>, R> work) {
        this.frames = frames;
        this.threads = threads;
        this.work = work;
    }

    /** Returns the next result, or null at the end. A failure of the input comes after the results before it. */
    public @Nullable R next() throws IOException {
        int most = threads == 1 ? 1 : threads * BATCHES_AHEAD_PER_THREAD;
        while (!ended && pending.size() < most && bytesAhead < MOST_BYTES_AHEAD) {
            submitBatch();
        }
        Pending<R> first = pending.pollFirst();
        if (first == null) {
            close();
            if (failure != null) {
                throw failure;
            }
            return null;
        }
        bytesAhead -= first.bytes();
        if (workers == null) {
            first.task().run();
        }
        return await(first.task());
    }

    private void submitBatch() {
        List<Frame> batch = new ArrayList<>();
        long bytes = 0;
        while (!ended && bytes < BATCH_BYTES) {
            Frame frame = nextFrame();
            if (frame == null) {
                ended = true;
            } else {
                batch.add(frame);
                bytes += frame.size() + FRAME_OVERHEAD;
            }
        }
        if (batch.isEmpty()) {
            return;
        }
        FutureTask<R> task = new FutureTask<>(new Job<>(work, batch));
        pending.addLast(new Pending<>(task, bytes));
        bytesAhead += bytes;
        // An input of one batch starts no thread.
        if (workers == null && threads > 1 && !ended) {
            workers = Executors.newFixedThreadPool(threads, OrderedBatches::newWorker);
        }
        if (workers != null) {
            workers.execute(task);
        }
    }

    private @Nullable Frame nextFrame() {
        try {
            return frames.next();
        } catch (IOException e) {
            failure = e;
            return null;
        }
    }

    private static Thread newWorker(Runnable loop) {
        Thread thread = new Thread(loop, "camel-marc-worker");
        thread.setDaemon(true);
        return thread;
    }

    private static <R> R await(FutureTask<R> task) throws IOException {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Reading was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        ended = true;
        pending.clear();
        if (workers != null) {
            workers.shutdownNow();
        }
    }

    private record Job<R>(Function<List<Frame>, R> work, List<Frame> batch) implements Callable<R> {

        @Override
        public R call() {
            return work.apply(batch);
        }
    }
}
