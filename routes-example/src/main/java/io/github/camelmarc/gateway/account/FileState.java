package io.github.camelmarc.gateway.account;

import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A dropped file, while it is read or afterwards.
 *
 * @param name once finished, the name of its results, with any suffix
 * @param bytesRead about how much of {@code size} has been read
 * @param finished null while the file is being read
 * @param failure why it went to {@code failed/}, if it did
 * @param report null while the file is being read; retention may have removed it since
 * @param rejects null unless the file is finished and has rejected records
 */
public record FileState(
        String source,
        String name,
        long size,
        long bytesRead,
        Counts counts,
        Instant started,
        @Nullable Instant finished,
        @Nullable String failure,
        @Nullable Path report,
        @Nullable Path rejects) {}
