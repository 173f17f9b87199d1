package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The default gateway on real files. */
class GatewayCorpusTest {

    private static final MarcOptions OPTIONS = MarcOptions.defaults();

    @TempDir
    Path dir;

    private int run(List<Shared.CorpusFile> files) throws Exception {
        List<Object> words = new ArrayList<>(List.of("run", "--once", "--dir", dir));
        files.forEach(file -> words.add(file.path()));
        return Product.marc(words.toArray()).status();
    }

    private List<MarcRecord> recordsIn(List<Path> files) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        for (Path file : files.stream().sorted().toList()) {
            try (MarcReader reader = MarcReader.open(Files.newInputStream(file), file.toString(), OPTIONS)) {
                reader.forEach(entry -> {
                    if (entry instanceof MarcRecord record) {
                        records.add(record);
                    }
                });
            }
        }
        return records;
    }

    @Test
    void putsEveryRecordInTheOutboxAndWithEachSubscriber() throws Exception {
        Set<String> names = Set.of(
                "iso2709/pride-and-prejudice.mrc",
                "iso2709/unimarc-serials.mrc",
                "legacy-charsets/marc8-mixed.mrc",
                "xml/collection.xml",
                "damaged/truncated.mrc");
        List<Shared.CorpusFile> files = Shared.manifest().stream()
                .filter(file -> names.contains(file.name()))
                .toList();

        assertThat(run(files)).isEqualTo(1);

        int all = files.stream().mapToInt(Shared.CorpusFile::records).sum();
        assertThat(files)
                .hasSameSizeAs(names)
                .allSatisfy(file -> assertThat(recordsIn(
                                List.of(dir.resolve("outbox/" + file.path().getFileName() + ".xml"))))
                        .hasSize(file.records()));
        assertThat(recordsIn(DurableFiles.list(dir.resolve("ils/iso2709"), "*.mrc")))
                .hasSize(all);
        assertThat(recordsIn(DurableFiles.list(dir.resolve("ils/jsonl"), "*.jsonl")))
                .hasSize(all);
        assertThat(DurableFiles.list(dir.resolve("rejects"), "*"))
                .containsExactly(dir.resolve("rejects/truncated.mrc"));
        assertThat(Files.readAllBytes(Shared.corpus("damaged/truncated.mrc")))
                .endsWith(Files.readAllBytes(dir.resolve("rejects/truncated.mrc")));
    }

    @Test
    void aDestinationGetsFromEveryFileWhatConvertWouldWrite() throws Exception {
        Files.write(
                dir.resolve("gateway.properties"),
                List.of("marc.destination.all.uri=file:all", "marc.destination.all.to=marcxchange"));
        List<Object> convert = new ArrayList<>(List.of("convert", "--to", "marcxchange", "-o", dir.resolve("direct")));
        Shared.manifest().forEach(file -> convert.add(file.path()));
        Product.marc(convert.toArray());

        run(Shared.manifest());

        List<MarcRecord> direct = recordsIn(List.of(dir.resolve("direct")));
        List<MarcRecord> queued = recordsIn(DurableFiles.list(dir.resolve("all"), "*"));
        assertThat(queued.size())
                .isEqualTo(Shared.manifest().stream()
                        .mapToInt(Shared.CorpusFile::records)
                        .sum());
        for (int i = 0; i < direct.size(); i++) {
            assertThat(queued.get(i)).isEqualTo(direct.get(i));
        }
    }
}
