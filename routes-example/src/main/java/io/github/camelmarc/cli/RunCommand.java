package io.github.camelmarc.cli;

import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** {@code marc run}. */
final class RunCommand implements Command {

    private static final String STANDARD_INPUT = "-";
    private static final Flag ONCE =
            Flag.of("once", null, "handle what is there, wait for the queues to drain, and exit");

    @Override
    public String synopsis() {
        return "[--dir DIR] [--config FILE] [--once] [FILE...]";
    }

    @Override
    public String description() {
        return """
                Runs the gateway. It reads each file that is dropped into DIR/inbox, writes it as MARCXML, and sends
                its records through a broker to every destination, exactly once. Each FILE is copied to the inbox;
                - is standard input. Ctrl-C stops it; unfinished work goes on at the next start, even after a crash.

                With no configuration, DIR gets:
                  outbox/NAME.xml       the dropped file NAME as a MARCXML collection
                  ils/                  what two example subscribers, iso2709 and jsonl, took from their queues
                  reports/NAME.json     the counts, repairs, rejections and validation findings
                  rejects/NAME          the rejected records' original bytes
                  done/, failed/        the originals; failed/ for those with no readable record

                Exit status of --once: 0 all delivered, repairs included; 1 some records rejected or dead letters;
                2 wrong usage or settings, a file that cannot be read at all, or work that had to be left queued.
                """;
    }

    @Override
    public List<Flag> flags() {
        return List.of(GatewayFlags.DIR, GatewayFlags.CONFIG, ONCE);
    }

    @Override
    public String examples() {
        return """
                marc run --once vendor.mrc
                marc run --dir /srv/marc --config /etc/marc/gateway.properties
                MARC_BROKER_URL=tcp://broker:61616 marc run
                """;
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        List<Path> files = arguments.operands().stream()
                .filter(name -> !name.equals(STANDARD_INPUT))
                .map(RunCommand::readable)
                .toList();
        boolean once = arguments.has(ONCE);
        try (Gateway gateway =
                Gateway.open(GatewayFlags.directory(arguments), GatewayFlags.settings(arguments), once)) {
            AtomicBoolean ending = new AtomicBoolean();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                if (!ending.get()) {
                    stopOnSignal(gateway, once, console);
                }
            }));
            try {
                gateway.start(files);
                if (arguments.operands().contains(STANDARD_INPUT)) {
                    gateway.inbox(SourceConfig.INBOX).save("stdin", console.in()::transferTo);
                }
                if (once) {
                    return gateway.drain();
                }
                gateway.awaitClose();
                return ExitStatus.OK;
            } finally {
                ending.set(true);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return ExitStatus.UNUSABLE;
        }
    }

    private static Path readable(String name) {
        Path file = Path.of(name);
        if (Files.isDirectory(file)) {
            throw new MarcException(name + " is a folder. Name the files in it, or make it a source.");
        }
        if (!Files.isReadable(file)) {
            throw new MarcException(
                    name + (Files.exists(file) ? ": permission is denied." : ": there is no such file."));
        }
        return file;
    }

    /** A signal is the usual end of a gateway that keeps watching, so service managers should see no failure. */
    private static void stopOnSignal(Gateway gateway, boolean once, Console console) {
        try {
            gateway.close();
            console.message("Stopped. Whatever is unfinished goes on at the next start.");
            if (!once) {
                Runtime.getRuntime().halt(ExitStatus.OK);
            }
        } catch (IOException e) {
            console.error(Console.explain(e));
        }
    }
}
