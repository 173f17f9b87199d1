package io.github.camelmarc.gateway.config;

import io.github.camelmarc.format.MarcOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the gateway's own parts were told.
 *
 * @param outbox null if it is switched off
 * @param listedProblems how many problems of one code a file's report lists; it counts them all
 * @param patience how long {@code --once} waits for a part that keeps failing
 */
public record GatewayConfig(
        Folders folders,
        BrokerConfig broker,
        List<SourceConfig> sources,
        @Nullable OutputConfig outbox,
        List<DestinationConfig> destinations,
        int listedProblems,
        Duration patience) {

    private static final String USUAL_FILE = "gateway.properties";

    /** Returns the settings of the named file or, without one, of the directory's own, if it has one. */
    public static Settings settings(Path directory, @Nullable Path file, Map<String, String> environment) {
        Path usual = directory.resolve(USUAL_FILE);
        return Settings.load(file == null && Files.exists(usual) ? usual : file, environment);
    }

    public static GatewayConfig of(Path directory, Settings settings) {
        Folders folders = Folders.of(directory, settings.section("folder"));
        OutputConfig outbox = OutputConfig.of(settings.section("outbox"), MarcOptions.defaults());
        GatewayConfig config = new GatewayConfig(
                folders,
                BrokerConfig.of(settings.section("broker")),
                sources(settings.section("source"), folders),
                settings.section("outbox").flag("enabled", true) ? outbox : null,
                destinations(settings.section("destination"), folders),
                settings.section("report").number("listedProblems", 1000, 0, Integer.MAX_VALUE),
                settings.section("once").duration("patience").orElse(Duration.ofSeconds(30)));
        config.refuseCircles(settings);
        return config;
    }

    private static List<SourceConfig> sources(Settings section, Folders folders) {
        return Stream.concat(Stream.of(SourceConfig.INBOX), section.names().stream())
                .distinct()
                .map(name -> SourceConfig.of(name, section.section(name), folders))
                .toList();
    }

    private static List<DestinationConfig> destinations(Settings section, Folders folders) {
        List<String> names = section.names().isEmpty() ? DestinationConfig.EXAMPLES : section.names();
        return names.stream()
                .map(name -> DestinationConfig.of(name, section.section(name), folders))
                .toList();
    }

    /** A source that read the gateway's own output would never stop. */
    private void refuseCircles(Settings settings) {
        Set<Place> used = new HashSet<>();
        folders.results().forEach(folder -> used.add(new Place.Folder(folder)));
        Stream.of(folders.root(), folders.state(), folders.routes(), folders.destinationReports())
                .forEach(folder -> used.add(new Place.Folder(folder)));
        for (DestinationConfig destination : destinations) {
            used.add(destination.place());
            if (destination.place().equals(new Place.Topic("marc.records"))) {
                throw settings.wrong(
                        "destination." + destination.name() + ".uri", "the destinations are fed from that topic.");
            }
            if (broker.retiredDestinations().contains(destination.name())) {
                throw settings.wrong("broker.retiredDestinations", "'" + destination.name() + "' is still in use.");
            }
        }
        for (SourceConfig source : sources) {
            if (!used.add(new Place.Folder(source.folder())) || (source.feed() != null && !used.add(source.feed()))) {
                throw settings.wrong(
                        "source." + source.name() + ".uri",
                        "the gateway already reads or writes there. Give the source a place of its own.");
            }
        }
    }
}
