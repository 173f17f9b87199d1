package io.github.camelmarc.gateway.intake;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.account.FileHistory;
import io.github.camelmarc.gateway.account.FileState;
import io.github.camelmarc.gateway.account.Tally;
import io.github.camelmarc.gateway.config.Folders;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.GrowingFile;
import io.github.camelmarc.gateway.store.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The head of {@code reports/NAME.json}. The list of problems follows it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FileReport(
        int version,
        String file,
        String name,
        String source,
        String status,
        @Nullable String reason,
        String started,
        String finished,
        long bytes,
        long read,
        long delivered,
        long filtered,
        long rejected,
        long repaired,
        @Nullable String rejects,
        Map<String, Long> problemCounts,
        Map<String, Long> findingCounts,
        @Nullable Tally outbox) {

    private static final String PROBLEMS = "problems";
    private static final Logger LOG = LoggerFactory.getLogger(FileReport.class);

    static FileReport of(String source, String file, String name, FileProgress progress, Folders folders) {
        Tally tally = progress.tally;
        boolean anyKept = progress.lengths.getOrDefault(Result.REJECTS, 0L) > 0;
        return new FileReport(
                Json.VERSION,
                file,
                name,
                source,
                progress.failure == null ? "done" : "failed",
                progress.failure,
                progress.started,
                String.valueOf(progress.finished),
                progress.size,
                tally.read,
                tally.delivered,
                tally.filtered,
                tally.rejected,
                tally.repaired,
                anyKept ? folders.show(Result.REJECTS.visible(folders, name, progress)) : null,
                tally.problemCounts,
                tally.findingCounts,
                progress.outboxOptions.isEmpty() || progress.failure != null ? null : progress.outbox);
    }

    /** Writes the report. The problems are copied from a file, since there may be millions. */
    void write(GrowingFile notes, OutputStream out) throws IOException {
        String head = new String(Json.indented(this), StandardCharsets.UTF_8);
        String open = head.substring(0, head.lastIndexOf('}')).stripTrailing();
        out.write((open + ",\n  \"" + PROBLEMS + "\": [").getBytes(StandardCharsets.UTF_8));
        notes.copyTo(out);
        out.write((notes.isEmpty() ? "]\n}\n" : "\n  ]\n}\n").getBytes(StandardCharsets.UTF_8));
    }

    FileState state(Folders folders) {
        return new FileState(
                source,
                name,
                bytes,
                bytes,
                new Counts(read, delivered, filtered, rejected, repaired),
                Instant.parse(started),
                Instant.parse(finished),
                reason,
                folders.reports().resolve(name + ".json"),
                rejects == null ? null : folders.resolve(rejects));
    }

    /** Adds the latest reports of earlier runs to a history. */
    public static void recall(Folders folders, FileHistory history) throws IOException {
        Map<Path, Long> times = new HashMap<>();
        for (Path report : DurableFiles.list(folders.reports(), "[!.]*.json")) {
            times.put(report, report.toFile().lastModified());
        }
        List<Path> latest = times.entrySet().stream()
                .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                .limit(FileHistory.REMEMBERED)
                .map(Map.Entry::getKey)
                .toList();
        for (Path report : latest) {
            try {
                history.recall(readHead(report).state(folders));
            } catch (IOException | RuntimeException e) {
                LOG.debug("{} is no report of a gateway.", report, e);
            }
        }
    }

    static FileReport readHead(Path report) throws IOException {
        Map<String, JsonNode> head = new HashMap<>();
        try (JsonParser json = Json.MAPPER.createParser(report.toFile())) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null && !key.equals(PROBLEMS); key = json.nextFieldName()) {
                json.nextToken();
                head.put(key, json.readValueAsTree());
            }
        }
        return Json.MAPPER.convertValue(head, FileReport.class);
    }
}
