package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.account.Tally;
import io.github.camelmarc.gateway.config.Folders;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How far the reading of one file has been committed. */
final class FileProgress {

    /** The gateway that worked on it last. */
    public String gateway = "";

    public String started = Instant.now().toString();
    public long size;
    public Tally tally = new Tally();
    /** What became of the delivered records in the outbox. */
    public Tally outbox = new Tally();
    /** The options with which the outbox file was begun; empty if there is none. */
    public String outboxOptions = "";

    public String outboxExtension = "";
    public boolean anyReadable;
    /** The position up to which records were queued before the file had to be read anew. */
    public long queuedBefore;
    /** The committed length of each growing file. */
    public Map<Result, Long> lengths = new EnumMap<>(Result.class);

    /** The name of the results. Once it is set they are complete, and only need their visible names. */
    public @Nullable String finishedAs;

    public @Nullable String finished;
    public @Nullable String failure;

    /** Returns false if part of what was committed is not in these folders. */
    boolean isIntact(Folders folders, TakenFile file) {
        return lengths.entrySet().stream()
                .allMatch(
                        result -> result.getKey().hidden(folders, file).toFile().length() >= result.getValue());
    }
}
