package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.marc4j.MarcJsonReader;
import org.marc4j.MarcPermissiveStreamReader;
import org.marc4j.MarcXmlReader;
import org.marc4j.Mrk8StreamReader;

/** Counts the records that camel-marc and its peers get from each file, and holds the manual's table to the result. */
class RecoveryTest {

    private static long ours(Path file) throws IOException {
        try (MarcReader reader = MarcReader.open(file)) {
            return reader.stream().filter(MarcRecord.class::isInstance).count();
        }
    }

    /** The peers are told the format, and have no reader for some. */
    private static long yaz(Path file) throws Exception {
        String name = file.toString();
        String format = name.endsWith(".mrc")
                ? "marc"
                : name.endsWith(".xml") ? "marcxml" : name.endsWith(".json") ? "json" : null;
        if (format == null) {
            return 0;
        }
        return Product.tool("yaz-marcdump", "-i", format, "-o", "marcxchange", file)
                .out()
                .lines()
                .filter(line -> line.startsWith("<record"))
                .count();
    }

    private static long marc4j(Path file) throws IOException {
        String name = file.toString();
        InputStream in = new ByteArrayInputStream(Files.readAllBytes(file));
        long count = 0;
        try {
            org.marc4j.MarcReader reader = name.endsWith(".mrc")
                    ? new MarcPermissiveStreamReader(in, true, true)
                    : name.endsWith(".xml")
                            ? new MarcXmlReader(in)
                            : name.endsWith(".json") ? new MarcJsonReader(in) : new Mrk8StreamReader(in);
            while (reader.hasNext() && reader.next() != null) {
                count++;
            }
        } catch (RuntimeException e) {
            // Like a program that uses it, we keep what came before the failure.
            return count;
        }
        return count;
    }

    @Test
    void theManualShowsTheRecordsThatEachReaderRecovers() throws Exception {
        StringBuilder rows = new StringBuilder();
        int[] right = new int[3];
        for (Shared.CorpusFile file : Shared.manifest()) {
            long[] counts = {ours(file.path()), yaz(file.path()), marc4j(file.path())};
            for (int reader = 0; reader < counts.length; reader++) {
                right[reader] += counts[reader] == file.records() ? 1 : 0;
            }
            if (Arrays.stream(counts).anyMatch(count -> count != file.records())) {
                rows.append("| `%s` | %d | %d | %d | %d |\n"
                        .formatted(file.name(), file.records(), counts[0], counts[1], counts[2]));
            }
        }
        rows.append("| **files with the right number** | **%d** | **%d** | **%d** | **%d** |\n"
                .formatted(Shared.manifest().size(), right[0], right[1], right[2]));

        assertThat(Files.readString(Product.root().resolve("docs/repairs.md")).contains(rows))
                .as("the table should be%n%s", rows)
                .isTrue();
    }
}
