package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.format.internal.RejectsWriter;
import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.account.Ledger;
import io.github.camelmarc.gateway.account.Note;
import io.github.camelmarc.gateway.account.Screen;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.Folders;
import io.github.camelmarc.gateway.config.OutputConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.GrowingFile;
import io.github.camelmarc.gateway.store.Json;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import java.io.IOException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One turn's work on one file: it books the records, and grows the file's results. */
final class Job {

    private static final Logger LOG = LoggerFactory.getLogger(Job.class);

    final TakenFile file;
    final FileProgress progress;
    final Ledger ledger;

    private final Folders folders;
    private final @Nullable OutputConfig outbox;
    private final Map<Result, GrowingFile> results = new EnumMap<>(Result.class);
    private final Ledger outboxLedger;
    private final Counts before;
    private boolean ended;

    private Job(Station station, TakenFile file, FileProgress progress) {
        this.file = file;
        this.progress = progress;
        folders = station.folders();
        outbox = station.config().outbox();
        before = progress.tally.counts();
        for (Result result : List.of(Result.OUTBOX, Result.REJECTS, Result.OUTBOX_REJECTS, Result.NOTES)) {
            results.put(
                    result, new GrowingFile(result.hidden(folders, file), progress.lengths.getOrDefault(result, 0L)));
        }
        int listed = station.config().listedProblems();
        ledger = new Ledger(progress.tally, null, listed, this::list, rejection -> keep(rejection, Result.REJECTS));
        outboxLedger = new Ledger(
                progress.outbox,
                DestinationConfig.OUTBOX,
                listed,
                this::list,
                rejection -> keep(rejection, Result.OUTBOX_REJECTS));
    }

    /** Goes on where a file's progress ends, or begins it. */
    static Job of(Station station, TakenFile file, @Nullable FileProgress committed) {
        OutputConfig outbox = station.config().outbox();
        String outboxOptions = outbox == null ? "" : outbox.options().toString();
        FileProgress fresh = new FileProgress();
        if (committed != null) {
            if (committed.finishedAs == null
                    && committed.outboxOptions.equals(outboxOptions)
                    && committed.isIntact(station.folders(), file)) {
                return new Job(station, file, committed);
            }
            fresh.queuedBefore = Math.max(committed.queuedBefore, committed.tally.read);
            LOG.warn(
                    "{}: its unfinished results are not here, or the outbox's settings have changed. It is read anew;"
                            + " the first {} records are not queued again.",
                    file.name(),
                    fresh.queuedBefore);
        }
        fresh.size = file.path().toFile().length();
        fresh.outboxOptions = outboxOptions;
        fresh.outboxExtension = outbox == null ? "xml" : outbox.extension();
        return new Job(station, file, fresh);
    }

    private GrowingFile result(Result result) {
        return Objects.requireNonNull(results.get(result));
    }

    private void list(Note note) {
        GrowingFile notes = result(Result.NOTES);
        notes.sink().put(notes.isEmpty() ? "\n    " : ",\n    ").put(Json.compact(note));
    }

    private void keep(Rejection rejection, Result where) {
        RejectsWriter.append(rejection, result(where).sink());
    }

    void writeToOutbox(MarcRecord record, Function<String, @Nullable String> headers) {
        if (outbox != null) {
            Screen.Placement placement =
                    progress.outbox.delivered == 0 ? Screen.Placement.FIRST : Screen.Placement.LATER;
            outbox.screen()
                    .write(record, headers, placement, result(Result.OUTBOX).sink(), outboxLedger);
        }
    }

    void writeFullBuffers() throws IOException {
        for (GrowingFile result : results.values()) {
            result.writeIfFull();
        }
    }

    /** Notes that the file has no more records; with a reason, that it cannot be read at all. */
    void end(List<Problem> problems, @Nullable String failure) {
        problems.forEach(ledger::noticed);
        progress.failure = failure;
        ended = true;
    }

    boolean isEnded() {
        return ended;
    }

    /** Returns what this turn has added. */
    Counts added() {
        return progress.tally.counts().minus(before);
    }

    /** Puts the results so far on the disk, for the next turn to go on from. */
    void suspend() throws IOException {
        for (Map.Entry<Result, GrowingFile> result : results.entrySet()) {
            progress.lengths.put(result.getKey(), result.getValue().sync());
        }
    }

    /** Puts the complete results on the disk, still hidden. */
    void complete(String source, String name) throws IOException {
        if (!progress.anyReadable && progress.failure == null) {
            progress.failure =
                    progress.tally.read == 0 ? "The file holds no record." : "No record of the file could be read.";
        }
        progress.finishedAs = name;
        progress.finished = Instant.now().toString();
        if (outbox != null && progress.failure == null) {
            outbox.screen()
                    .finish(
                            progress.outbox.delivered == 0,
                            result(Result.OUTBOX).sink());
        }
        for (Result result : List.of(Result.OUTBOX, Result.REJECTS, Result.OUTBOX_REJECTS)) {
            progress.lengths.put(result, result(result).complete());
        }
        FileReport report = FileReport.of(source, file.name(), name, progress, folders);
        DurableFiles.write(Result.REPORT.hidden(folders, file), out -> report.write(result(Result.NOTES), out));
    }
}
