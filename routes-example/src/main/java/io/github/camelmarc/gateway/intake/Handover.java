package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.config.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides who goes on with a file that another gateway has begun. Where gateways share their result folders, any of
 * them does. Where they share only the source's folder, the file is left to its gateway for as long as that makes
 * progress, and is then read anew.
 */
final class Handover {

    private record Sighting(long read, long since) {}

    private final Station station;
    private final Duration patience;
    private final Map<TakenFile, Sighting> sightings = new HashMap<>();

    Handover(Station station, Duration patience) {
        this.station = station;
        this.patience = patience;
    }

    /** Returns true if what has been written of a file is in this gateway's folders, or should be. */
    boolean hasResults(TakenFile file, FileProgress progress) throws IOException {
        if (progress.gateway.equals(station.gatewayId())) {
            return true;
        }
        Folders folders = station.folders();
        if (progress.finishedAs == null) {
            return progress.isIntact(folders, file);
        }
        Path report = Result.REPORT.visible(folders, progress.finishedAs, progress);
        return Files.exists(Result.REPORT.hidden(folders, file))
                || (Files.exists(report)
                        && progress.started.equals(FileReport.readHead(report).started()));
    }

    /** Returns true if one of the files is another gateway's to finish. The later ones wait too, to keep the order. */
    boolean mustWait(List<TakenFile> files, Map<String, FileProgress> begun) throws IOException {
        Map<TakenFile, Sighting> earlier = Map.copyOf(sightings);
        sightings.clear();
        long now = System.nanoTime();
        for (TakenFile file : files) {
            FileProgress progress = begun.get(file.hiddenName());
            if (progress != null && !hasResults(file, progress)) {
                Sighting last = earlier.get(file);
                boolean stalled = last != null && last.read() == progress.tally.read;
                sightings.put(file, stalled ? last : new Sighting(progress.tally.read, now));
            }
        }
        return sightings.values().stream().anyMatch(sighting -> now - sighting.since() < patience.toNanos());
    }
}
