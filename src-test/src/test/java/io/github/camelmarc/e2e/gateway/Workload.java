package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/** The files of a crash test, and the check that each of their records arrived once and in order. */
record Workload(Site site, int records) {

    private static final int SMALL_FILES = 20;
    private static final int SMALL_FILE_RECORDS = 10;
    private static final int CUT_BYTES = 200;

    private int large() {
        return (records - SMALL_FILES * SMALL_FILE_RECORDS) / 2;
    }

    /** Drops a large file, many small ones and another large one. Each ends with a record that is cut short. */
    void drop() throws IOException {
        Instant time = Instant.now().minusSeconds(1000);
        for (int file = 0; file < SMALL_FILES + 2; file++) {
            Path path = Records.write(site.path("dropping"), first(file), first(file + 1));
            Files.write(path, cutRecord(), StandardOpenOption.APPEND);
            Files.setLastModifiedTime(path, FileTime.from(time.plusSeconds(file)));
            Files.move(path, Files.createDirectories(site.path("inbox")).resolve(name(file)));
        }
    }

    private int first(int file) {
        return file == 0 ? 0 : file > SMALL_FILES + 1 ? records : large() + (file - 1) * SMALL_FILE_RECORDS;
    }

    private static String name(int file) {
        return String.format("%02d.mrc", file);
    }

    private static byte[] cutRecord() throws IOException {
        return Arrays.copyOf(Records.bytes("iso2709", Records.numbered(0)), CUT_BYTES);
    }

    boolean isRead() throws IOException {
        return Records.visible(site.path("done")).size() == SMALL_FILES + 2;
    }

    void assertArrivedIn(String where, List<Integer> numbers) {
        Records.assertSameNumbers(where, numbers, Records.range(0, records));
    }

    void assertResults() throws IOException {
        assertArrivedIn("the outbox", Records.numbersIn(site.path("outbox")));
        for (String folder : List.of("outbox", "reports", "rejects", "done")) {
            assertThat(Records.visible(site.path(folder))).as(folder).hasSize(SMALL_FILES + 2);
        }
        for (int file = 0; file < SMALL_FILES + 2; file++) {
            int whole = first(file + 1) - first(file);
            String report = "reports/" + name(file) + ".json";
            assertThat(site.counts(report)).as(report).containsExactly(whole + 1, whole, 0, 1);
            assertThat(site.json(report).get("problems").findValuesAsText("kind"))
                    .containsOnlyOnce("rejection");
            assertThat(site.path("rejects/" + name(file))).hasBinaryContent(cutRecord());
        }
        assertThat(site.path("inbox")).isEmptyDirectory();
    }
}
