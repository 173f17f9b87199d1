package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.Json;
import io.github.camelmarc.testing.Product;
import jakarta.jms.BytesMessage;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.Message;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/** A gateway's directory, and ways to run a gateway in it: in this process or in one of its own. */
record Site(Path dir) {

    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("marc.gateway.patience", 240));

    Path path(String relative) {
        return dir.resolve(relative);
    }

    /** Writes the configuration. Each line gets the prefix {@code marc.}. */
    Site configure(String... lines) throws IOException {
        Files.createDirectories(dir);
        List<String> settings = new ArrayList<>(List.of("source.inbox.quietPeriod=0"));
        settings.addAll(List.of(lines));
        Files.write(
                path("gateway.properties"),
                settings.stream().map(line -> "marc." + line).toList());
        return this;
    }

    /** Puts a whole file in place, all at once. */
    Path drop(String relative, byte[] content) throws IOException {
        Files.createDirectories(path(relative).getParent());
        return Files.move(Files.write(path("dropping"), content), path(relative));
    }

    Path drop(String relative, int from, int to) throws IOException {
        Files.createDirectories(path(relative).getParent());
        return Files.move(Records.write(path("dropping"), from, to), path(relative));
    }

    JsonNode json(String relative) throws IOException {
        return Json.MAPPER.readTree(path(relative).toFile());
    }

    /** Returns read, delivered, filtered and rejected. */
    List<Integer> counts(String report) throws IOException {
        JsonNode json = json(report);
        return Stream.of("read", "delivered", "filtered", "rejected")
                .map(key -> json.get(key).asInt())
                .toList();
    }

    Gateway start(Path... files) throws IOException {
        Gateway gateway = Gateway.open(dir, GatewayConfig.settings(dir, null, Map.of()), true);
        try {
            gateway.start(List.of(files));
            return gateway;
        } catch (IOException | RuntimeException e) {
            gateway.close();
            throw e;
        }
    }

    int runOnce(Path... files) throws IOException, InterruptedException {
        try (Gateway gateway = start(files)) {
            return gateway.drain();
        }
    }

    /** Starts {@code marc run} as a process, whose messages replace those in {@link #log}. */
    Process spawn(List<String> jvmOptions, Map<String, String> environment, String... arguments) throws IOException {
        Files.createDirectories(dir);
        List<Object> words = new ArrayList<>(List.of("run", "--dir", dir));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = Product.command(jvmOptions, words.toArray());
        builder.environment().putAll(environment);
        return builder.redirectErrorStream(true)
                .redirectOutput(path("log").toFile())
                .start();
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(path("log")), StandardCharsets.UTF_8);
    }

    /** Waits for something that a process should bring about. */
    void await(String what, Process process, Callable<Boolean> condition) throws Exception {
        await(what, () -> {
            if (!process.isAlive() && !condition.call()) {
                throw new AssertionError("The gateway ended before " + what + ":\n" + log());
            }
            return condition.call();
        });
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            assertThat(Instant.now()).as("waiting for %s", what).isBefore(deadline);
            Thread.sleep(25);
        }
    }

    /** Returns how many records a destination's report says it has taken. */
    long delivered(String destination) throws IOException {
        long delivered = 0;
        for (Path report : DurableFiles.list(path("destinations"), destination + ".*json")) {
            delivered += Json.MAPPER.readTree(report.toFile()).get("delivered").asLong();
        }
        return delivered;
    }

    /** Returns the hidden files that are left outside the state. */
    List<Path> leftovers() throws IOException {
        try (Stream<Path> all = Files.walk(dir)) {
            return all.filter(file -> file.getFileName().toString().startsWith(".") && !file.startsWith(path("state")))
                    .toList();
        }
    }

    /** Empties a queue with a plain JMS client, and returns its records' numbers. */
    static List<Integer> consume(ActiveMQConnectionFactory factory, String queue) throws Exception {
        List<Integer> numbers = new ArrayList<>();
        try (factory;
                JMSContext jms = factory.createContext(JMSContext.DUPS_OK_ACKNOWLEDGE);
                JMSConsumer consumer = jms.createConsumer(jms.createQueue(queue))) {
            for (Message message = consumer.receive(5000); message != null; message = consumer.receive(2000)) {
                assertThat(message).isInstanceOf(BytesMessage.class);
                Records.in(message.getBody(byte[].class)).forEach(record -> numbers.add(Records.numberOf(record)));
            }
        }
        return numbers;
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
