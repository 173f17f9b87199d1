package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.gateway.config.BrokerConfig;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.client.ActiveMQClient;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.client.ClientSessionFactory;
import org.apache.activemq.artemis.api.core.client.ServerLocator;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.jspecify.annotations.Nullable;

/** The gateway's way to its broker, embedded or external. Safe for use by several threads. */
public final class Broker implements AutoCloseable {

    /** How much may be on its way to or from the broker for one worker. */
    private static final int WINDOW_BYTES = (int) Math.min(Runtime.getRuntime().maxMemory() / 512, 1 << 20);

    private final GatewayConfig config;
    private final @Nullable EmbeddedBroker embedded;
    private final String url;
    private final ServerLocator locator;
    private @Nullable Link queries;
    private boolean preparesQueues;

    private Broker(GatewayConfig config, @Nullable EmbeddedBroker embedded, String url) {
        this.config = config;
        this.embedded = embedded;
        this.url = url;
        try {
            locator = ActiveMQClient.createServerLocator(url);
        } catch (Exception e) {
            throw new MarcException(
                    "Setting 'marc.broker.url': '" + config.broker() + "' is no Artemis URL such as tcp://host:61616.");
        }
        // A session that reconnected by itself would hide that it had lost its checkpoint. A new one tries every host.
        locator.setReconnectAttempts(0).setFailoverAttempts(0).setInitialConnectAttempts(1);
        locator.setProducerWindowSize(WINDOW_BYTES)
                .setConsumerWindowSize(WINDOW_BYTES)
                .setBlockOnAcknowledge(false);
    }

    /** Returns the configured broker. The embedded one starts on first use, so the caller must hold the state's lock. */
    public static Broker of(GatewayConfig config) {
        String external = config.broker().url();
        if (external != null) {
            return new Broker(config, null, external);
        }
        EmbeddedBroker embedded =
                new EmbeddedBroker(config.broker(), config.folders().state());
        return new Broker(config, embedded, embedded.inVmUrl());
    }

    /** Returns the embedded broker of a gateway that runs in another process. */
    public static Broker ofRunningGateway(GatewayConfig config) throws IOException {
        Path file = config.folders().state().resolve(EmbeddedBroker.URL_FILE);
        return new Broker(config, null, Files.readString(file).strip());
    }

    /** Returns true if other gateways may be working on the same queues. */
    public boolean isShared() {
        return embedded == null;
    }

    /** Returns where other programs reach the broker, without any secret. */
    public String address() {
        return embedded == null ? config.broker().toString() : embedded.url();
    }

    /** Returns a JMS connection factory for users' routes and endpoints. */
    public ActiveMQConnectionFactory connectionFactory() {
        return new ActiveMQConnectionFactory(
                url, config.broker().user(), config.broker().password());
    }

    /** Creates the destinations' queues: now if the broker answers, and else before anyone can send. */
    public synchronized void prepareQueues() throws IOException {
        preparesQueues = true;
        queries();
    }

    public Link connect() throws IOException {
        synchronized (this) {
            // After a failure this finds out whether the broker has come back without its queues.
            backlog(Queues.RECORDS);
        }
        return open(true);
    }

    public synchronized long backlog(String queue) throws IOException {
        try {
            return queries().count(queue);
        } catch (ActiveMQException e) {
            dropQueries();
            throw new IOException("the connection to " + config.broker() + " is lost", e);
        }
    }

    /** Fails while the embedded broker's disk is so full that no more records should be queued. */
    public void requireRoom() throws IOException {
        Path state = config.folders().state();
        if (embedded != null
                && state.toFile().getUsableSpace() < config.broker().leastFreeDisk()) {
            throw new IOException("the disk of " + state + " is nearly full: less than "
                    + (config.broker().leastFreeDisk() >> 20) + " MB are free (marc.broker.minFreeMegabytes)");
        }
    }

    private Link queries() throws IOException {
        if (queries != null && !queries.session().isClosed()) {
            return queries;
        }
        dropQueries();
        if (preparesQueues && config.broker().url() != null) {
            try (Link management = open(false)) {
                Queues.configureAddresses(management.session(), config.broker());
            }
        }
        Link link = open(true);
        try {
            if (preparesQueues) {
                Queues.create(link.session(), config);
            }
            queries = link;
            return link;
        } catch (ActiveMQException e) {
            throw new IOException("the queues cannot be created on " + config.broker(), e);
        } finally {
            if (queries == null) {
                link.close();
            }
        }
    }

    private Link open(boolean transacted) throws IOException {
        ClientSessionFactory connection = null;
        try {
            if (embedded != null) {
                embedded.ensureRunning();
            }
            connection = locator.createSessionFactory();
            BrokerConfig login = config.broker();
            ClientSession session =
                    connection.createSession(login.user(), login.password(), false, !transacted, !transacted, false, 0);
            return new Link(connection, session.start());
        } catch (Exception e) {
            if (connection != null) {
                connection.close();
            }
            if (e instanceof ActiveMQSecurityException) {
                throw new MarcException(
                        config.broker() + " refuses the login. Check marc.broker.user and marc.broker.password.", e);
            }
            throw new IOException("no connection to " + config.broker(), e);
        }
    }

    private void dropQueries() {
        if (queries != null) {
            queries.close();
            queries = null;
        }
    }

    @Override
    public void close() throws IOException {
        locator.close();
        try {
            if (embedded != null) {
                embedded.stop();
            }
        } catch (Exception e) {
            throw new IOException("the embedded broker did not stop cleanly", e);
        }
    }
}
