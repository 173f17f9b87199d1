package io.github.camelmarc.gateway.status;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The records read in each of the latest steps of time. */
final class Throughput {

    static final int STEPS = 120;

    /** The last of {@code counts} is the step in progress, which began at {@code lastStart}, in epoch milliseconds. */
    record Series(long stepSeconds, long lastStart, List<Long> counts) {}

    private final Duration step;
    private final Deque<Long> counts = new ArrayDeque<>(Collections.nCopies(STEPS, 0L));
    private long lastStep;
    private long lastTotal;

    Throughput(Duration step) {
        this.step = step;
    }

    synchronized void note(Instant time, long total) {
        long now = time.toEpochMilli() / step.toMillis();
        for (long passed = Math.min(now - lastStep, STEPS); passed > 0; passed--) {
            counts.removeFirst();
            counts.addLast(0L);
        }
        counts.addLast(counts.removeLast() + total - lastTotal);
        lastStep = now;
        lastTotal = total;
    }

    synchronized Series series() {
        return new Series(step.toSeconds(), lastStep * step.toMillis(), List.copyOf(counts));
    }
}
