package io.github.camelmarc.gateway.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Settings;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.record.Rejection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A harvester whose turns the test takes, in a gateway that is not started, so that its pages stay in the inbox. */
final class Rig implements AutoCloseable {

    private static final int MOST_TURNS = 5000;

    private final Path dir;
    private final PrintStream err = System.err;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private Gateway gateway;
    private Harvester harvester;

    Rig(Path dir) {
        this.dir = dir;
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
    }

    /** Starts anew from the disk, as {@code --once} does. */
    Rig open(String url, String... settings) throws IOException {
        return open(true, url, settings);
    }

    Rig open(boolean once, String url, String... settings) throws IOException {
        stop();
        Files.write(
                dir.resolve("gateway.properties"),
                Stream.concat(Stream.of("url=" + url, "retryDelay=1ms"), Stream.of(settings))
                        .map(line -> "marc.harvest.h." + line)
                        .toList());
        Settings all = GatewayConfig.settings(dir, null, Map.of());
        gateway = Gateway.open(dir, all, once);
        harvester =
                new Harvester(HarvestConfig.of("h", all.section("harvest").section("h"), gateway.config()), gateway);
        return this;
    }

    Harvester harvester() {
        return harvester;
    }

    /** Takes one turn, as soon as the back-off allows it. */
    Rig turn() {
        while (!harvester.trouble().allowsAttempt()) {
            LockSupport.parkNanos(1_000_000);
        }
        harvester.takeTurn();
        return this;
    }

    /** Harvests to the end, and returns what has been saved since the last look. */
    List<String> finish() throws Exception {
        for (int turn = 0; !harvester.isIdle(); turn++) {
            turn();
            assertThat(trouble()).isEmpty();
            assertThat(turn).as("turns").isLessThan(MOST_TURNS);
            Thread.sleep(2);
        }
        return collect();
    }

    /** Takes turns until one fails, and returns why. */
    String fail() {
        for (int turn = 0; trouble().isEmpty(); turn++) {
            assertThat(turn().harvester.isIdle()).as("complete").isFalse();
            assertThat(turn).as("turns").isLessThan(MOST_TURNS);
        }
        return trouble();
    }

    String trouble() {
        return harvester.trouble().description().orElse("");
    }

    List<Path> pages() throws IOException {
        return DurableFiles.list(dir.resolve("inbox"), ".taken-*").stream()
                .sorted()
                .toList();
    }

    /** Reads and removes the pages that the source has been handed. */
    List<String> collect() throws IOException {
        List<String> entries = new ArrayList<>();
        for (Path page : pages()) {
            assertThat(entriesOf(page)).as("a saved page").isNotEmpty();
            entries.addAll(entriesOf(page));
            Files.delete(page);
        }
        return entries;
    }

    /** Returns titles, {@code deleted ID} and the codes of rejections. */
    static List<String> entriesOf(Path file) throws IOException {
        try (MarcReader reader = MarcReader.open(file)) {
            return reader.stream()
                    .map(entry -> entry instanceof Rejection rejection
                            ? rejection.code()
                            : entry.record()
                                    .value("245", "a")
                                    .orElseGet(() -> "deleted "
                                            + entry.record().controlNumber().orElseThrow()))
                    .toList();
        }
    }

    String log() {
        return log.toString(StandardCharsets.UTF_8);
    }

    private void stop() throws IOException {
        if (gateway != null) {
            harvester.stop();
            gateway.close();
        }
    }

    @Override
    public void close() throws IOException {
        System.setErr(err);
        stop();
    }
}
