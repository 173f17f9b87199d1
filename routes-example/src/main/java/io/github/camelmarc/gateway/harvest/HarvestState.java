package io.github.camelmarc.gateway.harvest;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One harvest at one moment.
 *
 * @param saved the records of the harvest in progress, or else of the last one
 * @param finished the end of the last complete harvest
 * @param next null while a harvest is in progress or due
 */
public record HarvestState(
        String name,
        String url,
        long saved,
        @Nullable Instant finished,
        @Nullable Instant next,
        @Nullable String trouble) {}
