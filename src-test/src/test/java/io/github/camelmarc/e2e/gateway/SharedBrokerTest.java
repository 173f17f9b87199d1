package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.testing.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The topology of docker-compose.yml, as JVMs on loopback. For the full size: {@code -Dmarc.crash.records=200000}. */
class SharedBrokerTest {

    private static final int RECORDS = Integer.getInteger("marc.crash.records", 20_000);

    private final String password = UUID.randomUUID().toString();
    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path dir;

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    private Process started(Process process) {
        processes.add(process);
        return process;
    }

    @Test
    void twoGatewaysSurviveTheDeathOfTheBrokerAndOfOneOfThem() throws Exception {
        String first = "tcp://127.0.0.1:" + Site.freePort();
        String second = "tcp://127.0.0.1:" + Site.freePort();
        Site site = new Site(dir.resolve("shared"))
                .configure(
                        "broker.url=(" + first + "," + second + ")",
                        "broker.user=" + SeparateBroker.USER,
                        "destination.files.uri=file:files",
                        "destination.files.batchSize=300",
                        "destination.queue.uri=jms:queue:catalogue",
                        "destination.queue.to=iso2709");
        Workload workload = new Workload(site, RECORDS);
        Process broker = started(SeparateBroker.start(dir.resolve("broker"), first, password));
        Process doomed = gateway(site, "doomed");
        Process survivor = gateway(site, "survivor");
        workload.drop();

        site.await("a first part", survivor, () -> site.delivered("files") > RECORDS / 10);
        broker.destroyForcibly().waitFor();
        long beforeRestart = site.delivered("files");
        // It comes back at the other address, as a backup does.
        started(SeparateBroker.start(dir.resolve("broker"), second, password));
        site.await("a second part", survivor, () -> site.delivered("files") > beforeRestart + RECORDS / 10);
        doomed.destroyForcibly().waitFor();
        assertThat(site.delivered("files")).as("records delivered by the kill").isLessThan(RECORDS);

        for (String destination : List.of("files", "queue")) {
            site.await("the rest", survivor, () -> site.delivered(destination) >= RECORDS && workload.isRead());
        }
        workload.assertResults();
        workload.assertArrivedIn("the folder", Records.numbersIn(site.path("files")));
        workload.assertArrivedIn(
                "the queue",
                Site.consume(new ActiveMQConnectionFactory(second, SeparateBroker.USER, password), "catalogue"));
        assertThat(Files.readString(dir.resolve("survivor.log")))
                .contains("is held up", "works again")
                .doesNotContain(password, "did not take the address settings");
    }

    private Process gateway(Site site, String name) throws Exception {
        Path log = dir.resolve(name + ".log");
        ProcessBuilder builder = Product.command(List.of(), "run", "--dir", site.dir());
        builder.environment().put("MARC_FOLDER_STATE", dir.resolve(name).toString());
        builder.environment().put("MARC_BROKER_PASSWORD", password);
        Process process = started(
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start());
        Site.await(name, () -> !process.isAlive() || Files.readString(log).contains("Watching"));
        assertThat(log).content().contains("Watching");
        return process;
    }

    @Test
    void aGatewayThatSharesOnlyTheInboxLeavesABegunFileAloneUntilItStandsStill() throws Exception {
        String url = "tcp://127.0.0.1:" + Site.freePort();
        started(SeparateBroker.start(dir.resolve("broker"), url, password));
        Function<String, String[]> settings = takeOverAfter -> new String[] {
            "broker.url=" + url,
            "broker.user=" + SeparateBroker.USER,
            "broker.password=" + password,
            "source.inbox.uri=file:../inbox",
            "source.inbox.takeOverAfter=" + takeOverAfter,
            "destination.out.uri=file:../out"
        };
        Site one = new Site(dir.resolve("one")).configure(settings.apply("1h"));
        Site other = new Site(dir.resolve("other")).configure(settings.apply("1h"));

        begin(one, "a.mrc", 0, 8000);
        try (Gateway waiting = other.start()) {
            assertThat(one.runOnce()).isZero();
            assertThat(waiting.snapshot().records().read()).isZero();
        }
        begin(one, "b.mrc", 8000, 16_000);
        assertThat(other.configure(settings.apply("100ms")).runOnce()).isZero();

        Records.assertSameNumbers("one outbox", Records.numbersIn(one.path("outbox")), Records.range(0, 8000));
        Records.assertSameNumbers("the other", Records.numbersIn(other.path("outbox")), Records.range(8000, 16_000));
        Records.assertSameNumbers("the folder", Records.numbersIn(dir.resolve("out")), Records.range(0, 16_000));
    }

    private static void begin(Site site, String name, int from, int to) throws Exception {
        try (Gateway gateway = site.start()) {
            site.drop("../inbox/" + name, from, to);
            Site.await("a first batch", () -> gateway.snapshot().records().read() > 0);
        }
        assertThat(site.path("done/" + name)).doesNotExist();
    }

    @Test
    void gatewaysWithFoldersOfTheirOwnShareTheWorkOverTls() throws Exception {
        Path keys = dir.resolve("broker.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", keys.toString()));
        keytool.addAll(List.of(
                ("-genkeypair -keyalg EC -dname CN=broker -ext san=ip:127.0.0.1 -storepass " + password).split(" ")));
        assertThat(Product.run(new ProcessBuilder(keytool)).status()).isZero();
        String url = "tcp://127.0.0.1:" + Site.freePort() + "?sslEnabled=true;";
        String acceptor = url + "keyStorePath=" + keys + ";keyStorePassword=" + password;
        started(SeparateBroker.start(dir.resolve("broker"), acceptor, password));
        Function<String, String[]> settings = login -> new String[] {
            "broker.url=" + url + "trustStorePath=" + keys + ";trustStorePassword=" + password,
            "broker.user=" + SeparateBroker.USER,
            "broker.password=" + login,
            "destination.out.uri=file:out",
            "destination.out.batchSize=50"
        };
        Site one = new Site(dir.resolve("one")).configure(settings.apply("wrong"));
        Site other = new Site(dir.resolve("other")).configure(settings.apply(password));
        assertThatThrownBy(one::runOnce)
                .hasMessageContaining("refuses the login")
                .hasMessageNotContaining(password);
        one.configure(settings.apply(password));

        try (Gateway a = one.start();
                Gateway b = other.start()) {
            one.drop("inbox/a.mrc", 0, 2500);
            other.drop("inbox/a.mrc", 2500, 5000);
            assertThat(List.of(a.drain(), b.drain(), a.drain())).containsOnly(0);
        }

        List<Integer> all = new ArrayList<>();
        for (Site site : List.of(one, other)) {
            assertThat(site.counts("reports/a.mrc.json")).containsExactly(2500, 2500, 0, 0);
            assertThat(Records.numbersIn(site.path("out"))).isNotEmpty();
            all.addAll(Records.numbersIn(site.path("out")));
        }
        Collections.sort(all);
        Records.assertSameNumbers("both folders", all, Records.range(0, 5000));
    }
}
