package io.github.camelmarc.gateway.delivery;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.broker.Lane;
import io.github.camelmarc.gateway.broker.Link;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.jspecify.annotations.Nullable;

/** Receives the records of one turn from a lane's queue: by count, by size or by time. */
final class Gatherer {

    private static final long FIRST_WAIT_MILLIS = 500;
    private static final long WAIT_MILLIS = 100;
    private static final long BETWEEN_GROUPS_MILLIS = 10;
    /** So that the broker's work for a message counts too, and a run of tiny ones also fills a turn. */
    private static final int MESSAGE_OVERHEAD = 500;

    private final ClientConsumer consumer;
    private final DestinationConfig destination;

    Gatherer(Link link, Lane lane, DestinationConfig destination) throws ActiveMQException {
        this.destination = destination;
        consumer = link.session().createConsumer(lane.queue());
    }

    /**
     * Returns the records in groups of the destination's batch size; the last may be smaller.
     *
     * @param hurry true when no more records are to be waited for
     */
    List<List<Queued>> gather(BooleanSupplier hurry) throws ActiveMQException {
        int size = destination.batchSize();
        int most = size * Math.max(1, recordsPerTurn() / size);
        List<List<Queued>> groups = new ArrayList<>();
        ClientMessage message = consumer.receive(FIRST_WAIT_MILLIS);
        long deadline = System.nanoTime() + destination.batchTimeout().toNanos();
        long bytes = 0;
        for (int count = 1; message != null; count++) {
            if ((count - 1) % size == 0) {
                groups.add(new ArrayList<>());
            }
            Queued queued = Queued.of(message);
            groups.get(groups.size() - 1).add(queued);
            bytes += queued.body().length + MESSAGE_OVERHEAD;
            if (count == most || bytes >= Station.BATCH_BYTES) {
                break;
            }
            message = count % size == 0 ? consumer.receive(BETWEEN_GROUPS_MILLIS) : awaitNext(deadline, hurry);
        }
        return groups;
    }

    /** After the deadline a backlog still fills the batch, but a trickle does not hold it open. */
    private @Nullable ClientMessage awaitNext(long deadline, BooleanSupplier hurry) throws ActiveMQException {
        while (System.nanoTime() - deadline < 0 && !consumer.isClosed()) {
            ClientMessage message = consumer.receive(WAIT_MILLIS);
            if (message != null || hurry.getAsBoolean()) {
                return message;
            }
        }
        return consumer.receiveImmediate();
    }

    /** A folder gets one file a turn. For other endpoints this is how much a crash can repeat. */
    private int recordsPerTurn() {
        Place place = destination.place();
        return place instanceof Place.Folder ? 1 : place instanceof Place.Other ? 100 : 1000;
    }

    /** Gives back to the queue what is not acknowledged. */
    void close() throws ActiveMQException {
        consumer.close();
    }
}
