package io.github.camelmarc.gateway.status;

import io.github.camelmarc.gateway.Snapshot;
import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.harvest.HarvestState;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the page's first screen shows, as JSON. */
record Overview(
        String started,
        List<String> troubles,
        Snapshot.BrokerState broker,
        Counts records,
        long filesDone,
        long filesFailed,
        List<Reading> reading,
        List<Destination> destinations,
        List<Harvest> harvests,
        List<Throughput.Series> throughput) {

    record Reading(String source, String name, long size, long bytesRead, Counts counts) {}

    record Destination(
            String name, boolean exactlyOnce, long backlog, long deadLetters, Counts counts, boolean heldUp) {}

    record Harvest(
            String name,
            String url,
            long saved,
            @Nullable String finished,
            @Nullable String next,
            boolean heldUp) {}

    static Overview of(Snapshot snapshot, Monitor monitor, List<HarvestState> harvests) {
        return new Overview(
                snapshot.started().toString(),
                monitor.troubles(),
                snapshot.broker(),
                snapshot.records(),
                snapshot.filesDone(),
                snapshot.filesFailed(),
                snapshot.inProgress().stream()
                        .map(it -> new Reading(it.source(), it.name(), it.size(), it.bytesRead(), it.counts()))
                        .toList(),
                snapshot.destinations().stream()
                        .map(it -> new Destination(
                                it.name(),
                                it.exactlyOnce(),
                                it.backlog(),
                                it.deadLetters(),
                                it.counts(),
                                it.trouble() != null))
                        .toList(),
                harvests.stream()
                        .map(it -> new Harvest(
                                it.name(),
                                it.url(),
                                it.saved(),
                                text(it.finished()),
                                text(it.next()),
                                it.trouble() != null))
                        .toList(),
                monitor.throughput());
    }

    private static @Nullable String text(@Nullable Instant time) {
        return time == null ? null : time.toString();
    }
}
