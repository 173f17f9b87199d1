package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.config.BrokerConfig;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Place;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQQueueExistsException;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.management.ManagementHelper;
import org.apache.activemq.artemis.api.core.management.ResourceNames;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The names of the gateway's addresses and queues, and their creation. */
public final class Queues {

    /** The multicast address that every record is sent to. */
    public static final String RECORDS = "marc.records";

    static final String DESTINATION_PREFIX = "marc.destination.";
    static final String ALL_ADDRESSES = "marc.#";

    private static final Logger LOG = LoggerFactory.getLogger(Queues.class);

    private Queues() {}

    public static String deadLetters(String destination) {
        return "marc.dead." + destination;
    }

    static String checkpoint(String worker) {
        return "marc.checkpoint." + worker;
    }

    /** The gateway counts failures itself. A broker that did so too would drop checkpoints, and disturb the order. */
    static AddressSettings addressSettings() {
        return new AddressSettings()
                .setMaxDeliveryAttempts(-1)
                .setRedeliveryDelay(0)
                .setNoExpiry(true)
                .setAutoDeleteQueues(false)
                .setAutoDeleteAddresses(false)
                .setAddressFullMessagePolicy(AddressFullMessagePolicy.PAGE);
    }

    /** Tells an external broker how to treat the gateway's addresses. */
    static void configureAddresses(ClientSession session, BrokerConfig broker) {
        try {
            ManagementHelper.doManagement(
                    session,
                    request -> ManagementHelper.putOperationInvocation(
                            request,
                            ResourceNames.BROKER,
                            "addAddressSettings",
                            ALL_ADDRESSES,
                            addressSettings().toJSON()),
                    reply -> LOG.debug("The broker has the address settings."),
                    reply -> {
                        throw new IOException(String.valueOf(ManagementHelper.getResult(reply, String.class)));
                    });
        } catch (Exception e) {
            LOG.warn(
                    "{} did not take the address settings ({}). Give '{}' max-delivery-attempts -1 and"
                            + " redelivery-delay 0 in its broker.xml.",
                    broker,
                    Causes.describe(e),
                    ALL_ADDRESSES);
        }
    }

    /** Creates every queue that is missing. That comes before any sending: a multicast address keeps nothing itself. */
    static void create(ClientSession session, GatewayConfig config) throws ActiveMQException {
        reviewOtherQueues(session, config);
        for (DestinationConfig destination : config.destinations()) {
            for (Lane lane : Lane.of(destination)) {
                // Exclusive, so that a new consumer gets nothing until the last one's records are back in their places.
                create(
                        session,
                        QueueConfiguration.of(lane.queue())
                                .setAddress(RECORDS)
                                .setRoutingType(RoutingType.MULTICAST)
                                .setFilterString(lane.selector())
                                .setExclusive(true));
            }
            createAnycast(session, deadLetters(destination.name()));
        }
    }

    /** Creates a queue or topic that a source or destination names, unless it is there. */
    public static void create(ClientSession session, Place place) throws ActiveMQException {
        if (place instanceof Place.Queue queue) {
            createAnycast(session, queue.name());
        } else if (place instanceof Place.Topic topic
                && !session.addressQuery(SimpleString.of(topic.name())).isExists()) {
            session.createAddress(SimpleString.of(topic.name()), RoutingType.MULTICAST, false);
        }
    }

    static void createAnycast(ClientSession session, String name) throws ActiveMQException {
        create(session, QueueConfiguration.of(name).setRoutingType(RoutingType.ANYCAST));
    }

    private static void create(ClientSession session, QueueConfiguration queue) throws ActiveMQException {
        try {
            if (!session.queueQuery(queue.getName()).isExists()) {
                session.createQueue(queue.setDurable(true).setAutoCreateAddress(true));
            }
        } catch (ActiveMQQueueExistsException e) {
            LOG.debug("Another gateway has just created {}.", queue.getName());
        }
    }

    /** A queue that the configuration no longer names goes on filling, but is never dropped unasked. */
    private static void reviewOtherQueues(ClientSession session, GatewayConfig config) throws ActiveMQException {
        Map<String, List<String>> wanted = new HashMap<>();
        config.destinations()
                .forEach(destination -> wanted.put(
                        destination.name(),
                        Lane.of(destination).stream().map(Lane::queue).toList()));
        for (SimpleString queue : session.addressQuery(SimpleString.of(RECORDS)).getQueueNames()) {
            if (!queue.toString().startsWith(DESTINATION_PREFIX)) {
                continue;
            }
            String destination =
                    queue.toString().substring(DESTINATION_PREFIX.length()).split("\\.")[0];
            List<String> lanes = wanted.get(destination);
            long backlog = session.queueQuery(queue).getMessageCount();
            if (config.broker().retiredDestinations().contains(destination)) {
                session.deleteQueue(queue);
                LOG.info("Destination {} is retired; its queue of {} records is deleted.", destination, backlog);
            } else if (lanes == null) {
                LOG.warn(
                        "Destination {} is not configured here, but its queue goes on collecting records ({} so far)."
                                + " To delete it, name it in marc.broker.retiredDestinations.",
                        destination,
                        backlog);
            } else if (!lanes.contains(queue.toString())) {
                if (backlog > 0 || session.queueQuery(queue).getConsumerCount() > 0) {
                    throw new MarcException("Setting 'marc.destination." + destination + ".lanes': the queue " + queue
                            + " is still in use. Drain it with the old number of lanes, and stop all gateways.");
                }
                session.deleteQueue(queue);
            }
        }
    }
}
