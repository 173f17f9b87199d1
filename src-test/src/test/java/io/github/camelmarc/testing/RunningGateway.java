package io.github.camelmarc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code marc run} as a process that keeps running until it is closed, which kills it. */
public final class RunningGateway implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Process process;
    private final Path log;

    public RunningGateway(Path dir) throws IOException {
        log = Files.createTempFile(Files.createDirectories(dir), "gateway", ".log");
        process = Product.command(List.of("-Xmx256m"), "run", "--dir", dir)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** Returns the address that this process has logged. */
    public URI statusPage() throws Exception {
        await("the start", () -> log().contains("Watching"));
        Matcher address = Pattern.compile("Status page: (\\S+)").matcher(log());
        assertThat(address.find()).as(log()).isTrue();
        return URI.create(address.group(1));
    }

    public void await(String what, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new AssertionError("Waited in vain for " + what + ". The gateway said:\n" + log());
            }
            Thread.sleep(20);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
