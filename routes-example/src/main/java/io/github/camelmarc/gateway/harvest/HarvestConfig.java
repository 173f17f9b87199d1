package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.account.Backoff;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Settings;
import io.github.camelmarc.gateway.config.SourceConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * The settings {@code marc.harvest.NAME.*}.
 *
 * @param source the source that reads the pages
 * @param every from the end of one harvest to the start of the next
 * @param pause between two requests
 * @param folder where the checkpoint is
 */
record HarvestConfig(
        String name,
        Protocol protocol,
        Remote remote,
        String source,
        Duration every,
        Duration pause,
        Backoff backoff,
        Path folder) {

    private static final Duration LONGEST_RETRY_DELAY = Duration.ofMinutes(30);

    static HarvestConfig of(String name, Settings settings, GatewayConfig gateway) {
        boolean sru = settings.choice("protocol", "oai-pmh", "sru").equals("sru");
        if (!sru && settings.text("query").isPresent()) {
            throw settings.wrong("query", "only SRU has a query. Set 'protocol' to sru.");
        }
        Protocol protocol = sru ? new Sru(settings) : new OaiPmh(settings);
        String source = settings.text("source").orElse(SourceConfig.INBOX);
        Duration every = positive(settings, "every", sru ? Duration.ofDays(1) : Duration.ofHours(1));
        Duration pause = settings.duration("pause").orElse(Duration.ZERO);
        Duration retry = positive(settings, "retryDelay", Duration.ofSeconds(10));
        Remote remote = Remote.of(settings);
        if (sru) {
            settings.required("query");
        }
        List<String> sources =
                gateway.sources().stream().map(SourceConfig::name).toList();
        if (!sources.contains(source)) {
            throw settings.wrong(
                    "source",
                    "there is no source '" + source + "'. Choose one of: " + String.join(", ", sources) + ".");
        }
        Backoff backoff = new Backoff(retry, Collections.max(List.of(retry, LONGEST_RETRY_DELAY)));
        Path folder = gateway.folders().state().resolve("harvest");
        return new HarvestConfig(name, protocol, remote, source, every, pause, backoff, folder);
    }

    private static Duration positive(Settings settings, String key, Duration otherwise) {
        Duration time = settings.duration(key).orElse(otherwise);
        if (time.isZero()) {
            throw settings.wrong(key, "0 would ask the server without a break.");
        }
        return time;
    }
}
