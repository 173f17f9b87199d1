package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.broker.Checkpoint;
import io.github.camelmarc.gateway.broker.Link;
import io.github.camelmarc.gateway.broker.Queues;
import io.github.camelmarc.gateway.broker.RecordMessages;
import io.github.camelmarc.gateway.broker.Staging;
import io.github.camelmarc.gateway.broker.Worker;
import io.github.camelmarc.gateway.config.Place;
import io.github.camelmarc.gateway.config.SourceConfig;
import java.io.IOException;
import java.util.Map;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.camel.Exchange;

/** Saves each message of a queue as a taken file of its source, exactly once. From there it is read like any other. */
final class QueueFeed extends Worker<QueueFeed.FeedCheckpoint> {

    /** The list of staged files is all that there is to remember. */
    static final class FeedCheckpoint extends Checkpoint {}

    private static final String FOLDER = "source";
    private static final int MOST_MESSAGES = 100;
    private static final long FIRST_WAIT_MILLIS = 500;
    private static final long NEXT_WAIT_MILLIS = 20;

    private final String gatewayId;
    private final String source;
    private final Place.Queue queue;
    private final Staging staging;

    QueueFeed(Station station, SourceConfig source, Place.Queue queue) {
        super(station.broker(), "feed", source.name(), FeedCheckpoint.class);
        this.gatewayId = station.gatewayId();
        this.source = source.name();
        this.queue = queue;
        this.staging = new Staging(gatewayId, Map.of(FOLDER, source.folder()));
    }

    @Override
    protected boolean hasWork() throws IOException {
        return broker.backlog(queue.name()) > 0;
    }

    void saveMessages(Exchange exchange) throws IOException, ActiveMQException {
        int saved = 0;
        try (ClientConsumer consumer = link().session().createConsumer(queue.name())) {
            ClientMessage message = hasWork() ? consumer.receive(FIRST_WAIT_MILLIS) : null;
            while (message != null) {
                save(message, ++saved);
                message.acknowledge();
                message = saved < MOST_MESSAGES ? consumer.receive(NEXT_WAIT_MILLIS) : null;
            }
            commit(saved > 0);
        }
        trouble().clear();
    }

    private void save(ClientMessage message, int number) throws IOException {
        String given = message.getStringProperty(Exchange.FILE_NAME);
        String name = given != null ? given : source + "-" + (checkpoint().turn + 1) + "-" + number;
        staging.stage(checkpoint(), FOLDER, TakenFile.newName(gatewayId, name), out -> {
            try {
                if (message.getType() == ClientMessage.TEXT_TYPE) {
                    out.write(RecordMessages.body(message));
                } else {
                    message.saveToOutputStream(out);
                }
            } catch (ActiveMQException e) {
                throw new IOException(e);
            }
        });
    }

    @Override
    protected boolean settle(FeedCheckpoint committed) throws IOException {
        return staging.publish(committed);
    }

    @Override
    protected void recover(FeedCheckpoint committed) throws IOException {
        staging.sweep(committed);
    }

    @Override
    protected void connected(Link newLink) throws ActiveMQException {
        Queues.create(newLink.session(), queue);
    }
}
