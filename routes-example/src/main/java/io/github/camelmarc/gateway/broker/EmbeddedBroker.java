package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.gateway.config.BrokerConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager;
import org.jspecify.annotations.Nullable;

/** A persistent Artemis inside the gateway's process, which other programs reach over its core protocol or AMQP 1.0. */
final class EmbeddedBroker {

    /** The file in {@code state/} that tells other programs where the broker listens. */
    static final String URL_FILE = "broker.url";

    private static final AtomicInteger IN_VM_IDS = new AtomicInteger(1);
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    private final BrokerConfig config;
    private final Path state;
    private final String inVmUrl = "vm://" + IN_VM_IDS.getAndIncrement();
    private @Nullable ActiveMQServer server;
    private volatile String url = "";

    EmbeddedBroker(BrokerConfig config, Path state) {
        this.config = config;
        this.state = state;
    }

    String inVmUrl() {
        return inVmUrl;
    }

    String url() {
        return url;
    }

    /** Starts the broker, also after a failure of its disk has made it shut itself down. */
    synchronized void ensureRunning() throws Exception {
        if (server != null && server.isActive()) {
            return;
        }
        stop();
        ActiveMQServer starting = ActiveMQServers.newActiveMQServer(configuration(), null, new OneUser(config), true);
        List<Exception> failures = new CopyOnWriteArrayList<>();
        starting.registerActivationFailureListener(failures::add);
        server = starting;
        starting.start();
        if (!starting.isActive() || !failures.isEmpty()) {
            stop();
            throw new IOException(
                    "the embedded broker cannot start in " + state + " on " + config.host() + ":" + config.port(),
                    failures.isEmpty() ? null : failures.get(0));
        }
        url = address(starting.getRemotingService().getAcceptor("tcp").getActualPort());
        DurableFiles.replace(state.resolve(URL_FILE), (url + "\n").getBytes(StandardCharsets.UTF_8), "new");
    }

    private String address(int port) {
        return "tcp://" + (config.host().contains(":") ? "[" + config.host() + "]" : config.host()) + ":" + port;
    }

    private Configuration configuration() throws Exception {
        Configuration artemis = new ConfigurationImpl()
                .setName("marc")
                .setSecurityEnabled(config.user() != null)
                .setClusterPassword(UUID.randomUUID().toString())
                .setJMXManagementEnabled(false)
                .setJournalType(JournalType.NIO)
                .setJournalPoolFiles(4)
                .setJournalBufferTimeout_NIO(500_000)
                .setMaxDiskUsage(-1)
                // Reading stops well before this, so that the destinations can still empty their queues.
                .setMinDiskFree(config.leastFreeDisk() / 8)
                .setGlobalMaxSize(HEAP / 8)
                .addAcceptorConfiguration("in-vm", inVmUrl)
                .addAcceptorConfiguration("tcp", address(config.port()) + "?protocols=CORE,AMQP")
                .addAddressSetting("#", allAddresses())
                .addAddressSetting(Queues.ALL_ADDRESSES, Queues.addressSettings());
        artemis.setBrokerInstance(state.resolve("broker").toFile());
        return artemis;
    }

    /** A backlog beyond a small share of the heap goes to disk, and the broker drops nothing by itself. */
    private static AddressSettings allAddresses() {
        int share = (int) Math.min(HEAP / 32, 256 << 20);
        return new AddressSettings()
                .setMaxDeliveryAttempts(-1)
                .setDeadLetterAddress(SimpleString.of("DLQ"))
                .setExpiryAddress(SimpleString.of("ExpiryQueue"))
                .setAutoCreateExpiryResources(true)
                .setAddressFullMessagePolicy(AddressFullMessagePolicy.PAGE)
                .setMaxSizeBytes(share)
                .setPageSizeBytes(Math.min(share / 4, 10 << 20))
                .setMaxReadPageBytes(share)
                .setPrefetchPageBytes(Math.min(share / 4, 2 << 20));
    }

    synchronized void stop() throws Exception {
        if (server != null) {
            server.stop();
            server = null;
            Files.deleteIfExists(state.resolve(URL_FILE));
        }
    }

    /** Lets the configured user, and nobody else, do anything. */
    private record OneUser(BrokerConfig config) implements ActiveMQSecurityManager {

        @Override
        public boolean validateUser(@Nullable String user, @Nullable String password) {
            return user != null
                    && password != null
                    && user.equals(config.user())
                    && MessageDigest.isEqual(
                            password.getBytes(StandardCharsets.UTF_8),
                            String.valueOf(config.password()).getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public boolean validateUserAndRole(String user, String password, Set<Role> roles, CheckType check) {
            return validateUser(user, password);
        }
    }
}
