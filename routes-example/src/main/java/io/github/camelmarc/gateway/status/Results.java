package io.github.camelmarc.gateway.status;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.camelmarc.gateway.account.Note;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.Folders;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The reports and rejected records on the disk. All paths that come from a request are made here. */
final class Results {

    private static final int ROWS = 50;
    private static final int EXCERPT_BYTES = 32 << 10;
    private static final String REASONS = ".reasons.json";

    /** One page of a list of problems. */
    record Problems(List<JsonNode> rows, long skipped, int rowsAPage, boolean more) {}

    /** {@code rejects} and {@code outboxRejects} say whether those files are there. */
    record FileDetails(JsonNode report, Problems problems, boolean rejects, boolean outboxRejects) {}

    /** {@code rejects} are the files that hold the records of this page. */
    record DestinationDetails(Problems problems, List<String> rejects) {}

    record Excerpt(String path, String text, long from, long to, long size) {}

    private final GatewayConfig config;
    private final Folders folders;

    Results(GatewayConfig config) {
        this.config = config;
        folders = config.folders();
    }

    /** Returns a visible, regular file that is directly in a folder; never a link, which could lead anywhere. */
    private static Optional<Path> in(Path folder, String name) {
        try {
            Path file = folder.resolve(name);
            boolean plain = !name.startsWith(".")
                    && folder.equals(file.getParent())
                    && file.getFileName().toString().equals(name);
            return plain && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) ? Optional.of(file) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    Path report(Query query) {
        return in(folders.reports(), query.text("name") + ".json")
                .orElseThrow(() -> new Reply.Refusal(404, "There is no such report. Retention may have removed it."));
    }

    Path rejects(Query query) {
        String destination = query.text("destination");
        return in(destination.isEmpty() ? folders.rejects() : rejectsOf(destination), query.text("name"))
                .orElseThrow(() -> new Reply.Refusal(404, "There is no such file of rejected records."));
    }

    private Path rejectsOf(String destination) {
        if (!destination.equals(DestinationConfig.OUTBOX)
                && config.destinations().stream()
                        .noneMatch(known -> known.name().equals(destination))) {
            throw new Reply.Refusal(404, "There is no such destination.");
        }
        return folders.rejectsOf(destination);
    }

    FileDetails file(Query query) throws IOException {
        String name = query.text("name");
        Pager pager = new Pager(query);
        try (ReportReader reader = new ReportReader(report(query))) {
            JsonNode head = reader.head();
            long rejected = head.path("rejected").asLong()
                    + head.path("outbox").path("rejected").asLong();
            if (rejected > 0 || !pager.kind.equals(Note.REJECTION)) {
                pager.add(reader);
            }
            return new FileDetails(
                    head,
                    pager.problems(),
                    in(folders.rejects(), name).isPresent(),
                    in(folders.rejectsOf(DestinationConfig.OUTBOX), name).isPresent());
        }
    }

    /** Returns the records that one destination alone rejected, the newest batch first. */
    DestinationDetails destination(Query query) throws IOException {
        Path folder = rejectsOf(query.text("name"));
        List<String> names = DurableFiles.list(folder, "[!.]*").stream()
                .map(file -> file.getFileName().toString())
                .toList();
        Map<String, Long> times = new HashMap<>();
        names.stream()
                .filter(name -> name.endsWith(REASONS) && in(folder, name).isPresent())
                .forEach(name -> times.put(name, folder.resolve(name).toFile().lastModified()));
        Iterator<String> newestFirst = times.keySet().stream()
                .sorted(Comparator.<String, Long>comparing(times::get).reversed())
                .iterator();
        Pager pager = new Pager(query);
        List<String> rejects = new ArrayList<>();
        while (newestFirst.hasNext() && !pager.more) {
            String reasons = newestFirst.next();
            int before = pager.rows.size();
            try (ReportReader reader = new ReportReader(folder.resolve(reasons))) {
                reader.head();
                pager.add(reader);
            }
            if (pager.rows.size() > before) {
                String stem = reasons.substring(0, reasons.length() - REASONS.length()) + ".";
                names.stream()
                        .filter(name -> name.startsWith(stem) && !name.equals(reasons))
                        .forEach(rejects::add);
            }
        }
        return new DestinationDetails(pager.problems(), rejects);
    }

    Excerpt excerpt(Query query) throws IOException {
        Path file = rejects(query);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS)) {
            long from = Math.min(query.skipped(EXCERPT_BYTES), channel.size());
            byte[] bytes = Channels.newInputStream(channel.position(from)).readNBytes(EXCERPT_BYTES);
            return new Excerpt(
                    folders.show(file),
                    new String(bytes, StandardCharsets.UTF_8),
                    from,
                    from + bytes.length,
                    channel.size());
        }
    }

    /** Gathers the wanted page of the problems of the wanted kind. */
    private static final class Pager {

        private final String kind;
        private final long skipped;
        private final List<JsonNode> rows = new ArrayList<>();
        private long seen;
        private boolean more;

        Pager(Query query) {
            kind = query.text("kind").isEmpty() ? Note.REJECTION : query.text("kind");
            skipped = query.skipped(ROWS);
        }

        void add(ReportReader reader) throws IOException {
            for (JsonNode problem = reader.nextProblem(); problem != null && !more; problem = reader.nextProblem()) {
                if (problem.path("kind").asText().equals(kind) && seen++ >= skipped) {
                    more = rows.size() == ROWS;
                    if (!more) {
                        rows.add(problem);
                    }
                }
            }
        }

        Problems problems() {
            return new Problems(rows, skipped, ROWS, more);
        }
    }
}
