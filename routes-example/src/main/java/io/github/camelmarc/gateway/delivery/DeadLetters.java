package io.github.camelmarc.gateway.delivery;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.broker.Broker;
import io.github.camelmarc.gateway.broker.Lane;
import io.github.camelmarc.gateway.broker.Link;
import io.github.camelmarc.gateway.broker.Queues;
import io.github.camelmarc.gateway.broker.RecordMessages;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.store.StateFolder;
import io.github.camelmarc.record.MarcException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.jspecify.annotations.Nullable;

/** The records that a destination has given up, each whole and with the reason, in a queue of their own. */
public final class DeadLetters implements Closeable {

    private static final String REASON = "MarcDeadReason";
    private static final String TIME = "MarcDeadTime";
    private static final long WAIT_MILLIS = 2000;
    private static final int REPLAYED_AT_ONCE = 1000;

    /** What a listing shows. What a message does not say is empty. */
    public record Letter(String time, String source, String position, String controlNumber, String reason) {}

    /** Takes each letter of a listing. */
    public interface Listener {
        void accept(Letter letter) throws IOException;
    }

    private final @Nullable StateFolder state;
    private final Broker broker;

    /** Reaches the broker whether or not the gateway runs: an embedded one is started for the time. */
    public DeadLetters(GatewayConfig config) throws IOException {
        boolean embedded = config.broker().url() == null;
        if (embedded && !Files.isDirectory(config.folders().state())) {
            throw new MarcException(
                    "no gateway has run in " + config.folders().root() + ". Name its folder with --dir.");
        }
        state = embedded ? StateFolder.tryLock(config.folders().state()).orElse(null) : null;
        broker = embedded && state == null ? Broker.ofRunningGateway(config) : Broker.of(config);
    }

    static void send(Link link, String destination, List<Queued> letters, String reason) throws ActiveMQException {
        for (Queued letter : letters) {
            Map<String, Object> properties = new LinkedHashMap<>(letter.properties());
            properties.put(REASON, reason);
            properties.put(TIME, Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
            ClientMessage message = RecordMessages.message(link, letter.body(), properties);
            link.send(Queues.deadLetters(destination), RoutingType.ANYCAST, message);
        }
    }

    /** Shows a destination's dead letters, oldest first, leaves them where they are, and returns their number. */
    public long list(DestinationConfig destination, Listener listener) throws IOException {
        String queue = Queues.deadLetters(destination.name());
        long count = broker.backlog(queue);
        if (count == 0) {
            return 0;
        }
        try (Link link = broker.connect();
                ClientConsumer browser = link.session().createConsumer(queue, true)) {
            for (long listed = 0; listed < count; listed++) {
                ClientMessage message = browser.receive(WAIT_MILLIS);
                if (message == null) {
                    break;
                }
                Function<String, String> property = name -> Objects.toString(message.getObjectProperty(name), "");
                listener.accept(new Letter(
                        property.apply(TIME),
                        property.apply(MarcHeaders.SOURCE),
                        property.apply(MarcHeaders.POSITION),
                        property.apply(MarcHeaders.CONTROL_NUMBER),
                        property.apply(REASON)));
            }
            return count;
        } catch (ActiveMQException e) {
            throw new IOException("the dead letters cannot be listed: " + Causes.describe(e), e);
        }
    }

    /** Moves a destination's dead letters to the end of its own queue, in transactions, and returns their number. */
    public long replay(DestinationConfig destination) throws IOException {
        String queue = Queues.deadLetters(destination.name());
        // Only those that are there now: a destination that is still down sends them straight back.
        long count = broker.backlog(queue);
        if (count == 0) {
            return 0;
        }
        try (Link link = broker.connect();
                ClientConsumer consumer = link.session().createConsumer(queue)) {
            requireQueues(link, destination);
            long replayed = 0;
            long bytes = 0;
            while (replayed < count) {
                ClientMessage message = consumer.receive(WAIT_MILLIS);
                if (message == null) {
                    break;
                }
                Queued letter = Queued.of(message);
                requeue(link, destination, letter);
                message.acknowledge();
                bytes += letter.body().length;
                if (++replayed % REPLAYED_AT_ONCE == 0 || bytes > Station.BATCH_BYTES) {
                    link.session().commit();
                    bytes = 0;
                }
            }
            link.session().commit();
            return replayed;
        } catch (ActiveMQException e) {
            throw new IOException("the replay broke off, and can be repeated: " + Causes.describe(e), e);
        }
    }

    /** The broker would drop what is sent to a queue that does not exist. */
    private static void requireQueues(Link link, DestinationConfig destination) throws ActiveMQException {
        for (Lane lane : Lane.of(destination)) {
            if (!link.session().queueQuery(SimpleString.of(lane.queue())).isExists()) {
                throw new MarcException(
                        "there is no queue " + lane.queue() + ". Start the gateway with this configuration first.");
            }
        }
    }

    private static void requeue(Link link, DestinationConfig destination, Queued letter) throws ActiveMQException {
        Map<String, Object> properties = new LinkedHashMap<>(letter.properties());
        properties.keySet().removeAll(Set.of(REASON, TIME));
        int bucket = properties.get(RecordMessages.BUCKET) instanceof Integer given ? given : 0;
        Lane lane = Lane.of(destination).stream()
                .filter(candidate -> candidate.carries(bucket))
                .findFirst()
                .orElseThrow();
        link.send(
                Queues.RECORDS + "::" + lane.queue(),
                RoutingType.MULTICAST,
                RecordMessages.message(link, letter.body(), properties));
    }

    @Override
    public void close() throws IOException {
        try (state) {
            broker.close();
        }
    }
}
