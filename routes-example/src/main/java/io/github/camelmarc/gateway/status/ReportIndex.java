package io.github.camelmarc.gateway.status;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The finished files, from the heads of the newest reports. It reads each report once, and only when someone looks. */
final class ReportIndex {

    private static final Logger LOG = LoggerFactory.getLogger(ReportIndex.class);
    private static final int MOST = 20_000;
    private static final int ROWS = 25;
    private static final String ENDING = ".json";

    /** After a scan it rests this many times as long, so that a huge folder costs a bounded share of one core. */
    private static final int REST = 10;

    record Row(
            String name,
            String source,
            boolean failed,
            String finished,
            long read,
            long delivered,
            long filtered,
            long rejected,
            long rejectedByOutbox,
            long repaired) {}

    /** {@code unlisted} counts the reports that are too old for the index. */
    record Found(List<Row> rows, long skipped, int rowsAPage, int matching, long unlisted) {}

    private record Sighting(Path file, FileTime modified) {}

    private static final Comparator<Sighting> AGE =
            Comparator.comparing(Sighting::modified).thenComparing(Sighting::file);

    private final Path folder;
    private Map<Sighting, Row> newestFirst = Map.of();
    private long unlisted;
    private long nextScan = System.nanoTime();

    ReportIndex(Path folder) {
        this.folder = folder;
    }

    synchronized Found find(Query query) throws IOException {
        if (System.nanoTime() - nextScan >= 0) {
            scan();
        }
        String part = query.text("find").strip().toLowerCase(Locale.ROOT);
        boolean all = !query.text("show").equals("troubled");
        List<Row> matching = newestFirst.values().stream()
                .filter(row -> all || row.failed() || row.rejected() + row.rejectedByOutbox() > 0)
                .filter(row -> row.name().toLowerCase(Locale.ROOT).contains(part))
                .toList();
        long skipped = Math.min(query.skipped(ROWS), Math.max(matching.size() - 1, 0) / ROWS * (long) ROWS);
        return new Found(
                matching.stream().skip(skipped).limit(ROWS).toList(), skipped, ROWS, matching.size(), unlisted);
    }

    private void scan() throws IOException {
        long start = System.nanoTime();
        List<Sighting> newest = newest();
        nextScan = System.nanoTime() + REST * (System.nanoTime() - start);
        Map<Sighting, Row> rows = new LinkedHashMap<>();
        for (Sighting report : newest) {
            Row known = newestFirst.get(report);
            (known == null ? read(report.file()) : Optional.of(known)).ifPresent(row -> rows.put(report, row));
        }
        newestFirst = rows;
    }

    private List<Sighting> newest() throws IOException {
        PriorityQueue<Sighting> newest = new PriorityQueue<>(AGE);
        unlisted = 0;
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (DirectoryStream<Path> reports = Files.newDirectoryStream(folder, "[!.]*" + ENDING)) {
            for (Path report : reports) {
                sight(report).ifPresent(newest::add);
                if (newest.size() > MOST) {
                    newest.remove();
                    unlisted++;
                }
            }
        }
        return newest.stream().sorted(AGE.reversed()).toList();
    }

    private static Optional<Sighting> sight(Path report) throws IOException {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(report, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return found.isRegularFile()
                    ? Optional.of(new Sighting(report, found.lastModifiedTime()))
                    : Optional.empty();
        } catch (NoSuchFileException removedByRetention) {
            return Optional.empty();
        }
    }

    private static Optional<Row> read(Path report) {
        String name = report.getFileName().toString();
        try (ReportReader reader = new ReportReader(report)) {
            return Optional.of(reader.head())
                    .filter(head -> head.has("finished"))
                    .map(head -> new Row(
                            name.substring(0, name.length() - ENDING.length()),
                            head.path("source").asText(),
                            head.path("status").asText().equals("failed"),
                            head.path("finished").asText(),
                            head.path("read").asLong(),
                            head.path("delivered").asLong(),
                            head.path("filtered").asLong(),
                            head.path("rejected").asLong(),
                            head.path("outbox").path("rejected").asLong(),
                            head.path("repaired").asLong()));
        } catch (IOException e) {
            LOG.debug("{} is no report of a gateway.", report, e);
            return Optional.empty();
        }
    }
}
