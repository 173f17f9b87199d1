package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.account.FileState;
import io.github.camelmarc.gateway.config.Folders;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Names the results of finished files, and makes them visible. All sources of a gateway share one. */
final class Publisher {

    private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

    private final Station station;
    private final Folders folders;
    /** The names that are chosen but not yet to be seen on the disk, with the ids of their files. */
    private final Map<String, String> reserved = new HashMap<>();

    Publisher(Station station) {
        this.station = station;
        this.folders = station.folders();
    }

    /** Returns the file's name, with a suffix if any folder has a result of that name. */
    synchronized String chooseName(TakenFile file, FileProgress progress) {
        reserved.values().remove(file.id());
        String name = file.name();
        for (int number = 2; !isFree(name, progress); number++) {
            name = file.name() + "." + number;
        }
        reserved.put(name, file.id());
        return name;
    }

    private boolean isFree(String name, FileProgress progress) {
        return !name.equals(Folders.DESTINATIONS)
                && !reserved.containsKey(name)
                && Stream.concat(
                                Stream.of(
                                        folders.done().resolve(name),
                                        folders.failed().resolve(name)),
                                Stream.of(Result.values()).map(result -> result.visible(folders, name, progress)))
                        .noneMatch(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS));
    }

    /** Publishes finished files. Each step can be repeated, and the original, which marks the work as undone, goes last. */
    void publish(SourceConfig source, Map<TakenFile, FileProgress> finished) throws IOException {
        for (Map.Entry<TakenFile, FileProgress> entry : finished.entrySet()) {
            TakenFile file = entry.getKey();
            for (Result result : Result.values()) {
                Path hidden = result.hidden(folders, file);
                if (!Files.exists(hidden)) {
                    continue;
                }
                if (result == Result.NOTES) {
                    Files.deleteIfExists(hidden);
                } else {
                    DurableFiles.publish(hidden, result.visible(folders, nameOf(entry.getValue()), entry.getValue()));
                }
            }
        }
        syncResultFolders();
        for (Map.Entry<TakenFile, FileProgress> entry : finished.entrySet()) {
            FileProgress progress = entry.getValue();
            Path archive = (progress.failure == null ? folders.done() : folders.failed()).resolve(nameOf(progress));
            if (DurableFiles.archive(entry.getKey().path(), archive, station.gatewayId())) {
                announce(FileReport.of(source.name(), entry.getKey().name(), nameOf(progress), progress, folders));
            }
            synchronized (this) {
                reserved.remove(nameOf(progress));
            }
        }
        for (Path folder : List.of(folders.done(), folders.failed(), source.folder())) {
            DurableFiles.syncFolder(folder);
        }
    }

    void syncResultFolders() throws IOException {
        for (Result result : List.of(Result.OUTBOX, Result.REJECTS, Result.OUTBOX_REJECTS, Result.REPORT)) {
            DurableFiles.syncFolder(result.folder(folders));
        }
    }

    private static String nameOf(FileProgress progress) {
        return Objects.requireNonNull(progress.finishedAs);
    }

    /** Writes the file's one line of the log. */
    private void announce(FileReport report) {
        FileState state = report.state(folders);
        station.history().finish(state);
        long unfit = report.outbox() == null ? 0 : report.outbox().rejected;
        String line = report.source() + "/" + report.file() + ": "
                + (report.reason() == null ? "" : "FAILED. " + report.reason() + " ")
                + state.counts()
                + (unfit == 0 ? "" : "; " + unfit + " not in the outbox")
                + ". See " + folders.show(Objects.requireNonNull(state.report()));
        if (report.read() == 0) {
            station.outcome().failed();
        }
        if (report.reason() != null || report.rejected() + unfit > 0) {
            station.outcome().recordsRejected();
            LOG.warn("{}", Causes.oneLine(line));
        } else {
            LOG.info("{}", Causes.oneLine(line));
        }
    }
}
