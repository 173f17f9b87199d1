package io.github.camelmarc.gateway.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.RunningGateway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Harvests through {@code marc run}, as a process. */
class HarvestEndToEndTest {

    private static final int RECORDS = 400;

    @TempDir
    Path dir;

    @Test
    void deliversEveryRecordOnceThoughTheGatewayIsKilled() throws Exception {
        try (OaiRepository repository = new OaiRepository();
                SruDatabase database = new SruDatabase()) {
            List<String> expected = new ArrayList<>();
            for (int number = 0; number < RECORDS; number++) {
                repository.add("oai" + number);
                database.titles.add("sru" + number);
                expected.addAll(List.of("oai" + number, "sru" + number));
            }
            repository.pageSize = 10;
            database.mostAPage = 10;
            Files.write(
                    dir.resolve("gateway.properties"),
                    List.of(
                            "marc.destination.ils.uri=file:ils",
                            "marc.harvest.union.url=" + repository.url(),
                            "marc.harvest.search.protocol=sru",
                            "marc.harvest.search.url=" + database.url(),
                            "marc.harvest.search.query=" + SruDatabase.QUERY));
            for (int requests : List.of(6, 15)) {
                try (RunningGateway gateway = new RunningGateway(dir)) {
                    gateway.await("some pages", () -> repository.requests.size() >= requests);
                }
            }
            repository.expireTokens();
            repository.mishaps.add(TestServer.reply(503, "", "Retry-After", "1"));
            repository.delete("gone");
            expected.add("deleted oai:test:gone");

            Product.Result last = Product.marc("run", "--dir", dir, "--once");

            assertThat(last.status()).as(last.err()).isZero();
            assertThat(last.err()).contains("Harvest union is complete: 401", "Harvest search is complete: 400");
            assertThat(entriesIn("ils")).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(entriesIn("outbox")).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(dir.resolve("inbox")).isEmptyDirectory();
        }
    }

    @Test
    void onceEndsWithStatusTwoWhenTheServerKeepsFailing() throws Exception {
        try (OaiRepository repository = new OaiRepository()) {
            Files.write(
                    dir.resolve("gateway.properties"),
                    List.of(
                            "marc.once.patience=200ms",
                            "marc.harvest.union.url=" + repository.url(),
                            "marc.harvest.union.metadataPrefix=mods"));
            Product.Result result = Product.marc("run", "--dir", dir, "--once");
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("Work is left for the next run", "cannotDisseminateFormat");
        }
    }

    private List<String> entriesIn(String folder) throws IOException {
        List<String> entries = new ArrayList<>();
        for (Path file : DurableFiles.list(dir.resolve(folder), "*")) {
            entries.addAll(Rig.entriesOf(file));
        }
        return entries;
    }
}
