package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.gateway.Gateway;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills the real process. For the full size: {@code -Dmarc.crash.records=200000 -Dmarc.crash.kills=25}. */
class CrashTest {

    private static final int RECORDS = Integer.getInteger("marc.crash.records", 30_000);
    private static final int KILLS = Integer.getInteger("marc.crash.kills", 5);

    private final Random random = new Random(Long.getLong("marc.crash.seed", 2709));
    private final Set<Path> seenWhole = new HashSet<>();

    @TempDir
    Path dir;

    @Test
    void losesNothingAndRepeatsNothing() throws Exception {
        Site site = new Site(dir)
                .configure(
                        "destination.files.uri=file:files",
                        "destination.files.batchSize=300",
                        "destination.queue.uri=jms:queue:catalogue",
                        "destination.queue.to=iso2709");
        Workload workload = new Workload(site, RECORDS);
        workload.drop();

        for (int kill = 0; kill < KILLS; kill++) {
            killAtRandom(site, kill);
            assertVisibleFilesAreWhole(site);
            System.out.println("Kill " + (kill + 1) + ": " + site.delivered("files") + " records in files, "
                    + site.delivered("queue") + " in the queue");
        }
        assertThat(site.delivered("files"))
                .as("records delivered by the last kill")
                .isBetween(1L, RECORDS - 1L);

        try (Gateway gateway = site.start()) {
            gateway.drain();
            assertThat(gateway.snapshot().records().read())
                    .as("records read by the last run")
                    .isLessThan(RECORDS);
            String url = gateway.snapshot().broker().address();
            workload.assertArrivedIn("the queue", Site.consume(new ActiveMQConnectionFactory(url), "catalogue"));
        }
        workload.assertResults();
        workload.assertArrivedIn("the folder", Records.numbersIn(site.path("files")));
        assertThat(site.counts("destinations/files.json")).containsExactly(RECORDS, RECORDS, 0, 0);
        assertThat(site.leftovers()).isEmpty();
    }

    /** Every fifth kill falls in the start-up. The others wait for their share of the work, so that they are spread. */
    private void killAtRandom(Site site, int kill) throws Exception {
        long share = Math.max(site.delivered("files") + 1, (long) RECORDS * kill / KILLS * 3 / 4);
        // In a small heap the broker pages, so that kills also fall in that.
        Process gateway = site.spawn(List.of("-Xmx80m"), Map.of());
        try {
            if (kill % 5 == 2) {
                Thread.sleep(random.nextInt(4000));
            } else {
                site.await("progress", gateway, () -> site.delivered("files") >= share);
                Thread.sleep(random.nextInt(300));
            }
        } finally {
            gateway.destroyForcibly().waitFor();
        }
    }

    private void assertVisibleFilesAreWhole(Site site) throws IOException {
        for (String folder : List.of("files", "outbox")) {
            for (Path file : Records.visible(site.path(folder))) {
                if (seenWhole.add(file)) {
                    assertThat(Records.numbersIn(file)).isNotEmpty();
                }
            }
        }
    }
}
