package io.github.camelmarc.gateway.config;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.gateway.account.Backoff;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A receiver of records, with a queue of its own.
 *
 * @param batchSize the most records in one file or message
 * @param retries how often a failed delivery is repeated before it becomes a dead letter, or {@link #FOR_EVER}
 * @param lanes into how many queues the records are divided by their keys, to be delivered side by side
 */
public record DestinationConfig(
        String name,
        Place place,
        OutputConfig output,
        int batchSize,
        Duration batchTimeout,
        int retries,
        Backoff backoff,
        int lanes) {

    public static final int FOR_EVER = -1;
    /** The name under which the outbox's own rejections are kept. */
    public static final String OUTBOX = "outbox";

    /** The subscribers of a gateway that has no destination configured. Each is named after its format. */
    static final List<String> EXAMPLES = List.of("iso2709", "jsonl");

    static DestinationConfig of(String name, Settings settings, Folders folders) {
        Optional<String> given = settings.text("uri");
        boolean example = given.isEmpty() && EXAMPLES.contains(name);
        Place place = Place.of(given.orElse("file:ils/" + name), folders);
        boolean files = place instanceof Place.Folder
                || (place instanceof Place.Other other && other.uri().startsWith("file:"));
        DestinationConfig config = new DestinationConfig(
                name,
                place,
                OutputConfig.of(settings, MarcOptions.defaults().with(MarcOption.TO, example ? name : null)),
                settings.number("batchSize", files ? 1000 : 1, 1, 1_000_000),
                settings.duration("batchTimeout").orElse(Duration.ofSeconds(1)),
                // A folder fails for all records alike, so giving up on some would only disturb their order.
                settings.number("retries", place instanceof Place.Other ? 10 : FOR_EVER, FOR_EVER, 1_000_000),
                new Backoff(
                        settings.duration("retryDelay").orElse(Duration.ofSeconds(1)),
                        settings.duration("maxRetryDelay").orElse(Duration.ofMinutes(1))),
                settings.number("lanes", 1, 1, 16));
        if (!example) {
            settings.required("uri");
        }
        if (name.equals(OUTBOX)) {
            throw settings.wrong("uri", "the name 'outbox' is taken. Give the destination another.");
        }
        return config;
    }
}
