package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.account.FileState;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The gateway at one moment. Immutable.
 *
 * @param records what this process has read and committed since it started
 * @param filesDone since it started, like {@code filesFailed}
 * @param finished the latest files, newest first, those of earlier runs included
 * @param troubles what is held up and why, a line each; empty when all works
 */
public record Snapshot(
        Instant started,
        Instant taken,
        BrokerState broker,
        Counts records,
        long filesDone,
        long filesFailed,
        List<FileState> inProgress,
        List<FileState> finished,
        List<DestinationState> destinations,
        List<String> troubles) {

    /** {@code failure} is null while the broker answers. */
    public record BrokerState(
            String address, boolean embedded, @Nullable String failure) {}

    /**
     * One destination.
     *
     * @param backlog the records in its queues; -1, like {@code deadLetters}, while the broker does not answer
     * @param counts over its whole life and all gateways
     * @param reports one for each lane; a report is there once the lane has had a record
     * @param rejects the folder of the records that it alone rejected, which is there once it has some
     */
    public record DestinationState(
            String name,
            boolean exactlyOnce,
            long backlog,
            long deadLetters,
            Counts counts,
            @Nullable String trouble,
            List<Path> reports,
            Path rejects) {}
}
