package io.github.camelmarc.gateway.delivery;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.RejectsWriter;
import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.account.Note;
import io.github.camelmarc.gateway.account.Tally;
import io.github.camelmarc.gateway.broker.Lane;
import io.github.camelmarc.gateway.broker.Staging;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.Place;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.Json;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The files of one lane: its batches if it delivers to a folder, the records that it refused, and its report. */
final class DestinationFiles {

    private static final String TARGET = "target";
    private static final String REJECTS = "rejects";
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private record Report(
            int version, String destination, @JsonUnwrapped Tally tally, List<Note> examples) {}

    private record Reasons(int version, String destination, List<Note> problems) {}

    final Staging staging;

    private final Station station;
    private final Lane lane;
    private final String extension;
    private long reportedRead;

    DestinationFiles(Station station, DestinationConfig destination, Lane lane) {
        this.station = station;
        this.lane = lane;
        extension = destination.output().extension();
        Map<String, Path> folders =
                new HashMap<>(Map.of(REJECTS, station.folders().rejectsOf(destination.name())));
        if (destination.place() instanceof Place.Folder folder) {
            folders.put(TARGET, folder.path());
        }
        staging = new Staging(station.gatewayId(), folders);
    }

    private String stem(DeliveryCheckpoint checkpoint, long number) {
        checkpoint.lastSecond = Math.max(checkpoint.lastSecond, Instant.now().getEpochSecond());
        return lane.name() + "-" + TIME.format(Instant.ofEpochSecond(checkpoint.lastSecond)) + "-"
                + String.format(Locale.ROOT, "%09d", number);
    }

    /** Returns the name of the next batch. A lane's names sort in the order of its records. */
    String nextName(DeliveryCheckpoint checkpoint) {
        return stem(checkpoint, checkpoint.batches + 1) + "." + extension;
    }

    void stageBatch(DeliveryCheckpoint checkpoint, ByteSink content) throws IOException {
        staging.stage(checkpoint, TARGET, nextName(checkpoint), content::writeTo);
    }

    /** Keeps rejected records, a file for each format that they were queued in, and returns the file of reasons. */
    Path stageRejects(DeliveryCheckpoint checkpoint, List<Rejection> rejections, List<Note> reasons)
            throws IOException {
        String stem = stem(checkpoint, checkpoint.turn + 1);
        Map<String, ByteSink> byExtension = new TreeMap<>();
        for (Rejection rejection : rejections) {
            String format = rejection.origin().format();
            String ending = format.isEmpty() ? "bin" : Format.named(format).extension();
            RejectsWriter.append(rejection, byExtension.computeIfAbsent(ending, key -> new ByteSink(0)));
        }
        for (Map.Entry<String, ByteSink> file : byExtension.entrySet()) {
            staging.stage(checkpoint, REJECTS, stem + "." + file.getKey(), file.getValue()::writeTo);
        }
        byte[] json = Json.indented(new Reasons(Json.VERSION, lane.destination(), reasons));
        staging.stage(checkpoint, REJECTS, stem + ".reasons.json", out -> out.write(json));
        return station.folders().rejectsOf(lane.destination()).resolve(stem + ".reasons.json");
    }

    /** Brings the report up to date. It is only a copy of the checkpoint, so it need not be part of a transaction. */
    void report(DeliveryCheckpoint committed) throws IOException {
        if (committed.tally.read != reportedRead) {
            DurableFiles.replace(
                    reportPath(),
                    Json.indented(new Report(Json.VERSION, lane.destination(), committed.tally, committed.examples)),
                    station.gatewayId());
            reportedRead = committed.tally.read;
        }
    }

    Path reportPath() {
        return station.folders().destinationReports().resolve(lane.name() + ".json");
    }
}
