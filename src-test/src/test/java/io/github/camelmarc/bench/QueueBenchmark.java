package io.github.camelmarc.bench;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.broker.Broker;
import io.github.camelmarc.gateway.broker.Lane;
import io.github.camelmarc.gateway.broker.Queues;
import io.github.camelmarc.gateway.broker.RecordBody;
import io.github.camelmarc.gateway.broker.RecordMessages;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Settings;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import jakarta.jms.BytesMessage;
import jakarta.jms.Connection;
import jakarta.jms.MessageProducer;
import jakarta.jms.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.camel.util.FileUtil;

/**
 * Compares the gateway, from its folder to a durable queue, with a bare JMS client that sends the same messages, made
 * beforehand, in transactions of 1,000. Both use a fresh embedded broker with the gateway's own settings, and nothing
 * consumes. The gateway also parses and validates each record, and writes the outbox and the report.
 *
 * <p>Arguments: an ISO 2709 file, and optionally settings such as {@code marc.source.inbox.validate=false}.
 */
public final class QueueBenchmark {

    private static final int WARM_UP_ROUNDS = 1;
    private static final int ROUNDS = 3;
    private static final int TRANSACTION = 1000;

    private record Prepared(byte[] body, Map<String, Object> properties) {}

    private interface Contestant {
        /** Returns the seconds that it took to queue all records. */
        double run(Path directory, Settings settings) throws Exception;
    }

    private final Path input;
    private final List<String> configuration = new ArrayList<>(List.of("marc.destination.queue.uri=file:unused"));
    private final List<Prepared> messages = new ArrayList<>();

    private QueueBenchmark(Path input, List<String> settings) throws IOException {
        this.input = input;
        configuration.addAll(settings);
        String name = input.getFileName().toString();
        try (MarcReader reader = MarcReader.open(Files.newInputStream(input), name, MarcOptions.defaults())) {
            for (MarcEntry entry : reader) {
                if (entry instanceof MarcRecord record) {
                    RecordBody body = RecordBody.of(record);
                    String id = "0000000000000000-00000000:" + record.origin().position();
                    messages.add(new Prepared(body.bytes(), RecordMessages.properties(record, body, id)));
                }
            }
        }
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 0) {
            System.err.println("Usage: QueueBenchmark FILE.mrc [SETTING=VALUE...]");
            System.exit(2);
        }
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        QueueBenchmark benchmark =
                new QueueBenchmark(Path.of(arguments[0]), List.of(arguments).subList(1, arguments.length));
        double[] bare = new double[ROUNDS];
        double[] gateway = new double[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            int slot = Math.max(round, 0);
            bare[slot] = benchmark.rate(benchmark::bareClient);
            gateway[slot] = benchmark.rate(benchmark::gateway);
            String label = round < 0 ? "warm-up" : "round " + (round + 1);
            System.err.printf(Locale.ROOT, "%s: bare %,.0f, gateway %,.0f%n", label, bare[slot], gateway[slot]);
        }
        Arrays.sort(bare);
        Arrays.sort(gateway);
        System.out.printf(
                Locale.ROOT,
                "%,d records, medians of %d rounds%nbare JMS client: %,.0f records/s%ngateway: %,.0f records/s%n"
                        + "ratio: %.2f%n",
                benchmark.messages.size(),
                ROUNDS,
                bare[ROUNDS / 2],
                gateway[ROUNDS / 2],
                gateway[ROUNDS / 2] / bare[ROUNDS / 2]);
    }

    private double rate(Contestant contestant) throws Exception {
        Path directory = Files.createTempDirectory("marc-queue");
        try {
            Path file = Files.write(directory.resolve("gateway.properties"), configuration);
            System.gc();
            return messages.size() / contestant.run(directory, Settings.load(file, Map.of()));
        } finally {
            FileUtil.removeDir(directory.toFile());
        }
    }

    private double bareClient(Path directory, Settings settings) throws Exception {
        GatewayConfig config = Gateway.check(directory, settings);
        try (Broker broker = Broker.of(config)) {
            broker.prepareQueues();
            try (ActiveMQConnectionFactory factory = broker.connectionFactory();
                    Connection connection = factory.createConnection()) {
                Session session = connection.createSession(Session.SESSION_TRANSACTED);
                MessageProducer producer = session.createProducer(session.createTopic(Queues.RECORDS));
                long start = System.nanoTime();
                int sent = 0;
                for (Prepared prepared : messages) {
                    BytesMessage message = session.createBytesMessage();
                    message.writeBytes(prepared.body());
                    for (Map.Entry<String, Object> property :
                            prepared.properties().entrySet()) {
                        message.setObjectProperty(property.getKey(), property.getValue());
                    }
                    producer.send(message);
                    if (++sent % TRANSACTION == 0) {
                        session.commit();
                    }
                }
                session.commit();
                double seconds = (System.nanoTime() - start) / 1e9;
                requireAll(() -> broker.backlog(
                        Lane.of(config.destinations().get(0)).get(0).queue()));
                return seconds;
            }
        }
    }

    private double gateway(Path directory, Settings settings) throws Exception {
        try (Gateway gateway = Gateway.open(directory, settings, true)) {
            gateway.start(List.of());
            gateway.camel().getRouteController().stopRoute("destination.queue");
            Path copy = directory.resolve("inbox/.copy");
            DurableFiles.write(copy, out -> Files.copy(input, out));
            long start = System.nanoTime();
            gateway.inbox(SourceConfig.INBOX).take(copy, input.getFileName().toString());
            while (DurableFiles.list(directory.resolve("done"), "*").isEmpty()) {
                if (!DurableFiles.list(directory.resolve("failed"), "*").isEmpty()) {
                    throw new IOException(input + " cannot be read.");
                }
                Thread.sleep(20);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            requireAll(() -> gateway.snapshot().destinations().get(0).backlog());
            return seconds;
        }
    }

    /** The broker's count lags a little behind its commits. */
    private void requireAll(Callable<Long> queued) throws Exception {
        for (int look = 0; queued.call() != messages.size(); look++) {
            if (look == 100) {
                throw new IllegalStateException(
                        "The queue holds " + queued.call() + " of " + messages.size() + " records.");
            }
            Thread.sleep(100);
        }
    }
}
