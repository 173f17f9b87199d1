package io.github.camelmarc.cli;

import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.delivery.DeadLetters;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code marc dead-letters}. */
final class DeadLettersCommand implements Command {

    private static final Flag REPLAY = Flag.of("replay", null, "put them back in their destinations' queues");

    @Override
    public String synopsis() {
        return "[--dir DIR] [--config FILE] [--replay] [DESTINATION...]";
    }

    @Override
    public String description() {
        return """
                Lists the records that the gateway gave up delivering, for the named destinations or for all. A line
                has the destination, the time, the file, the position, field 001 and the reason, with tabs between.

                --replay queues them again, each for its own destination alone and behind what is waiting there. A
                running gateway delivers them at once, and a stopped one at its next start.
                """;
    }

    @Override
    public List<Flag> flags() {
        return List.of(GatewayFlags.DIR, GatewayFlags.CONFIG, REPLAY);
    }

    @Override
    public String examples() {
        return """
                marc dead-letters
                marc dead-letters --dir /srv/marc --replay koha
                """;
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        GatewayConfig config = Gateway.check(GatewayFlags.directory(arguments), GatewayFlags.settings(arguments));
        List<DestinationConfig> chosen = chosen(config, arguments.operands());
        try (DeadLetters letters = new DeadLetters(config)) {
            for (DestinationConfig destination : chosen) {
                String name = destination.name();
                console.message(
                        arguments.has(REPLAY)
                                ? name + ": " + letters.replay(destination) + " replayed"
                                : name + ": " + letters.list(destination, letter -> console.print(line(name, letter)))
                                        + " in the dead-letter queue");
            }
        }
        return ExitStatus.OK;
    }

    private static List<DestinationConfig> chosen(GatewayConfig config, List<String> wanted) {
        List<String> names =
                config.destinations().stream().map(DestinationConfig::name).toList();
        for (String name : wanted) {
            if (!names.contains(name)) {
                throw new MarcException("there is no destination '" + name + "'. Did you mean '"
                        + Spelling.nearest(name, names) + "'?");
            }
        }
        return config.destinations().stream()
                .filter(destination -> wanted.isEmpty() || wanted.contains(destination.name()))
                .toList();
    }

    private static String line(String destination, DeadLetters.Letter letter) {
        return Stream.of(
                        destination,
                        letter.time(),
                        letter.source(),
                        letter.position(),
                        letter.controlNumber(),
                        letter.reason())
                .map(Console::harmless)
                .collect(Collectors.joining("\t", "", "\n"));
    }
}
