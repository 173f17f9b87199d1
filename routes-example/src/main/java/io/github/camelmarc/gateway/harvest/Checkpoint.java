package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.store.Json;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** All that a harvest must know after a restart: {@code state/harvest/NAME.json}. */
final class Checkpoint {

    public int version = Json.VERSION;

    /** Tells this checkpoint's hidden files from those of other gateways that share the source's folder. */
    public String id = UUID.randomUUID().toString().substring(0, 8);

    /** A fingerprint of the URL and of what is asked for. */
    public long selection;

    public Position position = new Position();

    /** The harvest in progress, if there is one. */
    public @Nullable Run run;

    /** When the last complete harvest ended, by this machine's clock. */
    public @Nullable String finished;

    /** How many records the last complete harvest saved. */
    public long lastSaved;

    public long pagesSaved;

    /** The last page saved. If its hidden file is still there, it has yet to be handed to the source. */
    public @Nullable String pageName;

    public @Nullable String pageSource;

    /** Which file of {@link Memory} counts, and how much of it. */
    public long memoryGeneration;

    public long memoryLength;
}
