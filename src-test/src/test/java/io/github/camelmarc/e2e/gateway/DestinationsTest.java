package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Product;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class DestinationsTest {

    @TempDir
    Path dir;

    private Site site;

    @BeforeEach
    void createSite() {
        site = new Site(dir);
    }

    @Test
    void givesEachDestinationItsOwnSelectionAndForm() throws Exception {
        Files.writeString(site.path("share.rules"), "delete 520\n");
        Files.writeString(site.path("titles.xsl"), """
                <stylesheet xmlns="http://www.w3.org/1999/XSL/Transform" version="3.0">
                  <output method="text"/>
                  <template match="/"><value-of select="//*[@tag='500']/*"/>;</template>
                </stylesheet>""");
        site.configure(
                "destination.shared.uri=file:shared",
                "destination.shared.to=iso2709",
                "destination.shared.toCharset=MARC-8",
                "destination.shared.edit=share.rules",
                "destination.shared.deletions=exclude",
                "destination.shared.batchSize=2",
                "destination.shared.batchTimeout=1h",
                "destination.deleted.uri=file:deleted",
                "destination.deleted.deletions=only",
                "destination.french.uri=file:french",
                "destination.french.where=500$a{$a=\\3}",
                "destination.french.toFlavour=unimarc",
                "destination.text.uri=file:text",
                "destination.text.xslt=titles.xsl",
                "destination.text.batchTimeout=1h",
                "destination.mods.uri=file:mods",
                "destination.mods.to=mods",
                "destination.mods.batchTimeout=1h");
        MarcRecord deleted = Records.numbered(2).toBuilder()
                .leader("00000dam a2200000 a 4500")
                .build();
        MarcRecord withUnmappedField =
                Records.numbered(3).toBuilder().data("883", "  ", "a", "x").build();
        site.drop(
                "inbox/a.mrc",
                Records.bytes("iso2709", Records.numbered(0), Records.numbered(1), deleted, withUnmappedField));

        assertThat(site.runOnce()).isZero();

        assertThat(Records.visible(site.path("shared"))).hasSize(2);
        assertThat(Records.numbersIn(site.path("shared"))).containsExactly(0, 1, 3);
        assertThat(Records.in(site.path("shared"))).allSatisfy(record -> {
            assertThat(record.origin().charset()).isEqualTo("MARC-8");
            assertThat(record.fields("520")).isEmpty();
        });
        assertThat(site.counts("destinations/shared.json")).containsExactly(4, 3, 1, 0);
        assertThat(Records.numbersIn(site.path("deleted"))).containsExactly(2);
        assertThat(Records.in(site.path("french"))).singleElement().returns(Flavour.UNIMARC, MarcRecord::flavour);
        assertThat(site.json("destinations/french.json")
                        .at("/problemCounts/unmapped")
                        .asInt())
                .isPositive();
        assertThat(Files.readString(Records.visible(site.path("text")).get(0))).isEqualToIgnoringWhitespace("0;1;2;3;");
        assertThat(Files.readString(Records.visible(site.path("mods")).get(0))).contains("</modsCollection>");
    }

    @Test
    void carriesAnyRecordWholeAndRejectsItOnlyWhereItDoesNotFit() throws Exception {
        site.configure(
                "destination.iso2709.batchTimeout=1h",
                "destination.all.uri=file:all",
                "destination.all.to=marcxchange");
        MarcRecord.Builder large = Records.numbered(1).toBuilder();
        for (int i = 0; i < 100; i++) {
            large.data("505", "0 ", "a", "Chapter \u00e9. ".repeat(900));
        }
        MarcRecord danish = MarcRecord.builder()
                .leader("00000n    3200000   4500")
                .data("001", "000", "a", "12345678")
                .data("500", "001", "a", "2", "\u00e5", "1")
                .format("danMARC2")
                .type("Bibliographic")
                .id("r2")
                .build();
        MarcRecord[] records = {Records.numbered(0), large.build(), danish, Records.numbered(3)};
        assertThat(Files.size(site.drop("inbox/a.xml", Records.bytes("marcxchange", records))))
                .isGreaterThan(1 << 20);

        assertThat(site.runOnce()).isEqualTo(1);

        assertThat(Records.in(site.path("all"))).containsExactly(records);
        assertThat(site.counts("reports/a.xml.json")).containsExactly(4, 4, 0, 0);
        assertThat(Records.numbersIn(site.path("ils/iso2709"))).containsExactly(0, 2, 3);
        assertThat(site.counts("destinations/iso2709.json")).containsExactly(4, 3, 0, 1);
        List<Path> kept = Records.visible(site.path("rejects/destinations/iso2709"));
        assertThat(Files.readString(kept.get(0))).contains("field-too-long", "a.xml");
        assertThat(Records.in(kept.get(1))).containsExactly(records[1]);
        assertThat(Records.numbersIn(site.path("outbox"))).containsExactly(0, 1, 3);
        assertThat(Records.in(site.path("rejects/destinations/outbox/a.xml"))).containsExactly(danish);
    }

    @Test
    void closesABatchByTimeWhileTheGatewayRuns() throws Exception {
        site.configure("destination.out.uri=file:out", "destination.out.batchTimeout=200ms");
        site.drop("inbox/a.mrc", 0, 3);
        try (Gateway gateway = site.start()) {
            Site.await(
                    "the batch",
                    () -> gateway.snapshot().destinations().get(0).counts().delivered() == 3);
            Site.await("its file", () -> site.delivered("out") == 3);
            assertThat(Records.numbersIn(site.path("out"))).containsExactly(0, 1, 2);
        }
    }

    @Test
    void keepsChangesToOneRecordInOrderAcrossLanes() throws Exception {
        site.configure("destination.out.uri=file:out", "destination.out.lanes=3", "destination.out.batchSize=50");
        site.drop("inbox/a.mrc", 0, 600);

        assertThat(site.runOnce()).isZero();

        List<Integer> numbers = Records.numbersIn(site.path("out"));
        assertThat(numbers).containsExactlyInAnyOrderElementsOf(Records.range(0, 600));
        assertThat(numbers.stream()
                        .collect(Collectors.groupingBy(number -> number % Records.KEYS))
                        .values())
                .allSatisfy(changes -> assertThat(changes).isSorted());
        assertThat(Records.namesIn(site.path("destinations"))).hasSize(3);
    }

    @Test
    void retriesAnEndpointInOrderWithoutRepeatingWhatItTook() throws Exception {
        List<Integer> attempts = new CopyOnWriteArrayList<>();
        Set<String> ids = ConcurrentHashMap.newKeySet();
        Set<String> types = ConcurrentHashMap.newKeySet();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", request -> {
            int number = Records.numberOf(
                    Records.in(request.getRequestBody().readAllBytes()).get(0));
            attempts.add(number);
            ids.add(request.getRequestHeaders().getFirst("MarcDeliveryId"));
            types.add(request.getRequestMethod() + " "
                    + request.getRequestHeaders().getFirst("Content-Type"));
            request.sendResponseHeaders(number == 2 && attempts.size() < 5 ? 500 : 204, -1);
            request.close();
        });
        site.configure(
                "destination.api.uri=http://127.0.0.1:" + server.getAddress().getPort() + "/records",
                "destination.api.retryDelay=10ms");
        site.drop("inbox/a.mrc", 0, 5);
        server.start();
        try {
            assertThat(site.runOnce()).isZero();
        } finally {
            server.stop(0);
        }
        assertThat(attempts).containsExactly(0, 1, 2, 2, 2, 3, 4);
        assertThat(ids).hasSize(5);
        assertThat(types).singleElement().asString().startsWith("POST application/marcxml+xml");
    }

    @Test
    void givesUpToDeadLettersWhichACommandListsAndReplays() throws Exception {
        site.configure(
                "destination.jsonl.batchSize=10",
                "destination.down.uri=file:down",
                "destination.down.batchTimeout=1h",
                "destination.down.retries=2",
                "destination.down.retryDelay=10ms");
        Files.writeString(site.path("down"), "a file where the folder should be");
        site.drop("inbox/a.mrc", 0, 3);
        assertThat(site.runOnce()).isEqualTo(1);
        assertThat(site.counts("destinations/down.json")).containsExactly(3, 0, 0, 3);

        List<String> listed =
                Product.marc("dead-letters", "--dir", dir).out().lines().toList();
        assertThat(listed).hasSize(3);
        assertThat(listed.get(1)).startsWith("down\t").contains("\ta.mrc\t2\tkey1\t", "in the way");

        Files.delete(site.path("down"));
        try (Gateway gateway = site.start()) {
            assertThat(gateway.snapshot().destinations().get(0).deadLetters()).isEqualTo(3);
            assertThat(Product.marc("dead-letters", "--dir", dir, "--replay", "down")
                            .err())
                    .contains("3 replayed");
            assertThat(gateway.drain()).isZero();
            assertThat(gateway.snapshot().destinations().get(0).deadLetters()).isZero();
        }
        assertThat(Records.numbersIn(site.path("down"))).containsExactly(0, 1, 2);
        assertThat(Records.numbersIn(site.path("ils/jsonl"))).containsExactly(0, 1, 2);
    }

    @Test
    void keepsTheQueueOfAnUnconfiguredDestinationUntilItIsRetired() throws Exception {
        String[] both = {"destination.a.uri=file:a", "destination.b.uri=file:b"};
        site.configure(both).runOnce();
        site.configure(both[0]).drop("inbox/1.mrc", 0, 2);
        site.runOnce();
        site.configure(both).runOnce();
        site.configure(both[0], "broker.retiredDestinations=b").drop("inbox/2.mrc", 2, 4);
        site.runOnce();
        site.configure(both).runOnce();

        assertThat(Records.numbersIn(site.path("a"))).containsExactly(0, 1, 2, 3);
        assertThat(Records.numbersIn(site.path("b"))).containsExactly(0, 1);
    }

    @Test
    void loadsTheUsersOwnRoutes() throws Exception {
        site.configure("destination.own.uri=direct:own", "destination.own.to=jsonl");
        site.drop("routes/own.yaml", """
                - route:
                    from:
                      uri: direct:own
                      steps:
                        - unmarshal: {custom: {ref: marc}}
                        - split:
                            expression: {simple: {expression: "${body}"}}
                            steps:
                              - marshal: {custom: {ref: marcxml}}
                              - to: {uri: "jms:queue:mine"}
                        - stop: {}
                - route:
                    from:
                      uri: jms:queue:mine
                      steps:
                        - to: {uri: "file:{{marc.dir}}/own?fileName=${header.MarcControlNumber}.xml"}
                """.getBytes(StandardCharsets.UTF_8));
        site.drop("inbox/a.mrc", 0, 2);

        assertThat(site.runOnce()).isZero();

        assertThat(site.counts("destinations/own.json")).containsExactly(2, 2, 0, 0);
        assertThat(Records.numbersIn(site.path("own/key1.xml"))).containsExactly(1);
    }

    @Test
    void refusesAnEndpointThatCamelDoesNotKnow() throws Exception {
        site.configure("destination.odd.uri=file:odd?fileNmae=x");
        Path file = Records.write(dir.resolve("a.mrc"), 0, 1);

        assertThatThrownBy(() -> site.runOnce(file)).hasMessageContainingAll("marc.destination.odd.uri", "fileNmae");
        assertThat(site.path("inbox")).isEmptyDirectory();
    }
}
