package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.testing.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The gateway as a process that is left running. For the full sizes: {@code -Dmarc.backlog.records=1000000
 * -Dmarc.backlog.heap=256m -Dmarc.smallFiles=5000}.
 */
class ProcessTest {

    private static final int BACKLOG = Integer.getInteger("marc.backlog.records", 80_000);
    private static final String HEAP = "-Xmx" + System.getProperty("marc.backlog.heap", "64m");
    private static final int SMALL_FILES = Integer.getInteger("marc.smallFiles", 300);

    @TempDir
    Path dir;

    private Process gateway;

    @AfterEach
    void endGateway() throws InterruptedException {
        gateway.destroyForcibly().waitFor();
    }

    @Test
    void aDestinationThatWasDownCatchesUpFromABacklogLargerThanTheHeap() throws Exception {
        Site site = new Site(dir)
                .configure(
                        "destination.iso2709.batchSize=1000",
                        "destination.down.uri=file:down",
                        "destination.down.to=iso2709",
                        "destination.down.maxRetryDelay=2s");
        Files.writeString(site.path("down"), "a file where the folder should be");
        site.drop("inbox/large.mrc", 0, BACKLOG);
        for (int file = 0; file < SMALL_FILES; file++) {
            site.drop(String.format("inbox/small-%05d.mrc", file), BACKLOG + file, BACKLOG + file + 1);
        }
        int all = BACKLOG + SMALL_FILES;

        gateway = site.spawn(List.of(HEAP, "-XX:+ExitOnOutOfMemoryError"), Map.of());
        awaitAll(site, "iso2709", all);
        assertThat(site.delivered("down")).isZero();
        Files.delete(site.path("down"));
        awaitAll(site, "down", all);

        for (String folder : List.of("outbox", "ils/iso2709", "down")) {
            Records.assertSameNumbers(folder, Records.numbersIn(site.path(folder)), Records.range(0, all));
        }
        assertThat(Records.visible(site.path("reports"))).hasSize(SMALL_FILES + 1);
        assertThat(site.log()).contains("Destination down is held up", "in the way", "Destination down works again");
    }

    /** Is patient for as long as there is progress. */
    private void awaitAll(Site site, String destination, int records) throws Exception {
        while (site.delivered(destination) < records) {
            long before = site.delivered(destination);
            site.await(destination, gateway, () -> site.delivered(destination) > before || before == records);
        }
    }

    @Test
    void refusesASecondGatewayAndStopsCleanlyOnASignal() throws Exception {
        Site site = new Site(dir).configure();
        gateway = site.spawn(List.of(), Map.of());
        site.drop("inbox/a.mrc", 0, 3);
        site.await("the file", gateway, () -> site.delivered("jsonl") == 3);

        Product.Result second = Product.marc("run", "--once", "--dir", dir);
        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).contains("another gateway is already using " + site.path("state"));

        gateway.destroy();
        assertThat(gateway.waitFor()).isZero();
        assertThat(site.log().lines().filter(line -> line.contains("a.mrc")))
                .singleElement()
                .asString()
                .contains("3 read, 3 delivered, 0 filtered, 0 rejected");
        assertThat(site.log()).doesNotContain("WARN", "ERROR", "Exception");
    }
}
