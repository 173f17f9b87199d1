package io.github.camelmarc.gateway.status;

import io.github.camelmarc.gateway.Snapshot;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the latest snapshot, so that no request waits for the broker or adds to its load. */
final class Monitor {

    static final Duration PERIOD = Duration.ofSeconds(1);
    private static final Duration STALE = Duration.ofSeconds(30);

    private final Supplier<Snapshot> gateway;
    private final List<Throughput> throughputs = Stream.of(5, 60, 720)
            .map(seconds -> new Throughput(Duration.ofSeconds(seconds)))
            .toList();
    private volatile @Nullable Snapshot latest;
    private volatile long lookedAt;

    Monitor(Supplier<Snapshot> gateway) {
        this.gateway = gateway;
    }

    void look() {
        Snapshot snapshot = gateway.get();
        throughputs.forEach(
                chart -> chart.note(snapshot.taken(), snapshot.records().read()));
        lookedAt = System.nanoTime();
        latest = snapshot;
    }

    /** Returns nothing while the gateway starts. */
    Optional<Snapshot> latest() {
        return Optional.ofNullable(latest);
    }

    /** Returns why the gateway is not healthy; nothing if it is. */
    List<String> troubles() {
        Snapshot snapshot = latest;
        if (snapshot == null) {
            return List.of("The gateway is starting.");
        }
        Set<String> troubles = new LinkedHashSet<>();
        if (System.nanoTime() - lookedAt > STALE.toNanos()) {
            troubles.add("The gateway or its broker has not answered since "
                    + snapshot.taken().truncatedTo(ChronoUnit.SECONDS) + ".");
        }
        if (snapshot.broker().failure() != null) {
            troubles.add("Broker: " + snapshot.broker().failure());
        }
        troubles.addAll(snapshot.troubles());
        return List.copyOf(troubles);
    }

    List<Throughput.Series> throughput() {
        return throughputs.stream().map(Throughput::series).toList();
    }
}
