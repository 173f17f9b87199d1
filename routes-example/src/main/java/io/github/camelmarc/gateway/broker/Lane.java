package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.gateway.config.DestinationConfig;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the durable queues of a destination. All changes to a record travel in the same lane.
 *
 * @param index from 0
 */
public record Lane(String destination, int index, int count) {

    public static List<Lane> of(DestinationConfig destination) {
        return IntStream.range(0, destination.lanes())
                .mapToObj(index -> new Lane(destination.name(), index, destination.lanes()))
                .toList();
    }

    public String name() {
        return count == 1 ? destination : destination + "." + (index + 1) + "-of-" + count;
    }

    public String queue() {
        return Queues.DESTINATION_PREFIX + name();
    }

    public boolean carries(int bucket) {
        return bucket >= firstBucket(index) && bucket < firstBucket(index + 1);
    }

    /** The first lane also takes the messages of other senders, which have no bucket. */
    @Nullable
    String selector() {
        String bucket = RecordMessages.BUCKET;
        String range = bucket + " BETWEEN " + firstBucket(index) + " AND " + (firstBucket(index + 1) - 1);
        return count == 1 ? null : index == 0 ? bucket + " IS NULL OR " + range : range;
    }

    private int firstBucket(int lane) {
        return lane * RecordMessages.BUCKETS / count;
    }
}
