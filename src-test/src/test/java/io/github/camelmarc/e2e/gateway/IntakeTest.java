package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Product;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class IntakeTest {

    @TempDir
    Path dir;

    private Site site;

    @BeforeEach
    void createSite() {
        site = new Site(dir.resolve("odd ? name & ${here}"));
    }

    @Test
    void keepsRejectedBytesAndDeliversTheRest() throws Exception {
        byte[] whole = Records.bytes("iso2709", Records.numbered(0), Records.numbered(1), Records.numbered(2));
        byte[] cut = Arrays.copyOf(whole, whole.length - 100);
        Path file = Files.write(dir.resolve("vendor.mrc"), cut);

        assertThat(site.runOnce(file)).isEqualTo(1);

        for (String output : List.of("outbox/vendor.mrc.xml", "ils/iso2709", "ils/jsonl")) {
            assertThat(Records.numbersIn(site.path(output))).containsExactly(0, 1);
        }
        assertThat(site.counts("reports/vendor.mrc.json")).containsExactly(3, 2, 0, 1);
        assertThat(site.json("reports/vendor.mrc.json").get("problems").findValuesAsText("code"))
                .contains("record-truncated");
        assertThat(site.path("rejects/vendor.mrc"))
                .hasBinaryContent(Arrays.copyOfRange(cut, whole.length / 3 * 2, cut.length));
        assertThat(site.path("done/vendor.mrc")).hasBinaryContent(cut);
        assertThat(site.path("inbox")).isEmptyDirectory();
        assertThat(site.leftovers()).isEmpty();
    }

    @Test
    void failsWhatIsNoMarcAndSaysWhy() throws Exception {
        site.configure();
        site.drop("inbox/empty.mrc", new byte[0]);
        site.drop("inbox/letter.txt", "Dear colleague, the records follow.\n".getBytes(StandardCharsets.UTF_8));
        site.drop("inbox/good.mrc", 0, 2);
        Files.createSymbolicLink(site.path("inbox/link.mrc"), Records.write(dir.resolve("private.mrc"), 0, 1));

        assertThat(site.runOnce()).isEqualTo(2);

        assertThat(Records.namesIn(site.path("failed"))).containsExactly("empty.mrc", "letter.txt", "link.mrc");
        assertThat(Records.namesIn(site.path("outbox"))).containsExactly("good.mrc.xml");
        assertThat(site.json("reports/empty.mrc.json").get("reason").asText()).contains("empty");
        assertThat(site.json("reports/letter.txt.json").get("status").asText()).isEqualTo("failed");
    }

    @Test
    void deliversTheSameFileAgainUnderASuffix() throws Exception {
        Path file =
                Files.write(dir.resolve("a.mrc"), Records.bytes("iso2709", Records.numbered(7), Records.numbered(7)));

        assertThat(site.runOnce(file, file)).isZero();
        assertThat(site.runOnce(file)).isZero();

        assertThat(Records.namesIn(site.path("outbox"))).containsExactly("a.mrc.2.xml", "a.mrc.3.xml", "a.mrc.xml");
        assertThat(Records.namesIn(site.path("done"))).containsExactly("a.mrc", "a.mrc.2", "a.mrc.3");
        assertThat(Records.numbersIn(site.path("ils/jsonl"))).containsExactly(7, 7, 7, 7, 7, 7);
    }

    @Test
    void takesFilesOfAnyName() throws Exception {
        site.configure();
        List<String> names = List.of("${body} {{x}}.mrc", "<b>&'\".mrc", "two\nlines", "destinations", "x".repeat(255));
        for (int i = 0; i < names.size(); i++) {
            site.drop("inbox/" + names.get(i), i, i + 1);
        }
        site.drop("latin", 5, 6);
        String rename = "cd \"$0\" && mv latin \"inbox/$(printf 'caf\\351.mrc')\"";
        assertThat(Product.tool("sh", "-c", rename, site.dir()).status()).isZero();

        assertThat(site.runOnce()).isZero();

        assertThat(Records.numbersIn(site.path("outbox"))).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
        assertThat(Records.namesIn(site.path("done"))).contains("${body} {{x}}.mrc", "two_lines", "caf_.mrc");
    }

    @Test
    void waitsForUploadsToEnd() throws Exception {
        site.configure(
                "source.inbox.quietPeriod=1h",
                "source.quick.quietPeriod=0",
                "source.marked.quietPeriod=0",
                "source.marked.requireDoneFile=true");
        site.drop("inbox/stalled.mrc", 0, 1);
        site.drop("inbox-marked/unmarked.mrc", 1, 2);
        site.drop("inbox-quick/upload.mrc.part", 2, 3);
        site.drop("inbox-quick/.upload.mrc.a1b2c3", 3, 4);
        site.drop("inbox-quick/whole.mrc", 4, 5);
        site.drop("inbox-marked/marked.mrc", 5, 6);
        site.drop("inbox-marked/marked.mrc.done", new byte[0]);
        try (Gateway gateway = site.start()) {
            Site.await("the whole files", () -> site.delivered("jsonl") >= 2);
            assertThat(Records.namesIn(site.path("done"))).containsExactly("marked.mrc", "whole.mrc");

            site.drop("inbox/stalled.mrc.done", new byte[0]);
            Files.move(site.path("inbox-quick/upload.mrc.part"), site.path("inbox-quick/upload.mrc"));
            assertThat(gateway.drain()).isZero();
        }
        assertThat(Records.numbersIn(site.path("outbox"))).containsExactlyInAnyOrder(0, 2, 4, 5);
        assertThat(site.path("inbox")).isEmptyDirectory();
        assertThat(Records.namesIn(site.path("inbox-marked"))).containsExactly("unmarked.mrc");
    }

    @Test
    void reportsFindingsAndDivertsOnlyWhereToldTo() throws Exception {
        site.configure(
                "source.picky.quietPeriod=0",
                "source.picky.failOn=error",
                "source.picky.level=tagging",
                "source.picky.severities=missingField=off",
                "source.picky.where=500$a{$a!=\\2}");
        MarcRecord twoTitles =
                Records.numbered(1).toBuilder().data("245", "00", "a", "Again.").build();
        byte[] content = Records.bytes("iso2709", Records.numbered(0), twoTitles, Records.numbered(2));
        site.drop("inbox/lenient.mrc", content);
        site.drop("inbox-picky/picky.mrc", content);

        assertThat(site.runOnce()).isEqualTo(1);

        assertThat(site.counts("reports/lenient.mrc.json")).containsExactly(3, 3, 0, 0);
        assertThat(site.json("reports/lenient.mrc.json")
                        .at("/findingCounts/nonrepeatableField")
                        .asInt())
                .isOne();
        assertThat(site.counts("reports/picky.mrc.json")).containsExactly(3, 1, 1, 1);
        assertThat(site.path("rejects/picky.mrc")).hasBinaryContent(Records.bytes("iso2709", twoTitles));
    }

    @Test
    void readsEachSourceInItsOwnCharsetAndFlavour() throws Exception {
        site.configure(
                "source.moscow.uri=file:from/moscow",
                "source.moscow.quietPeriod=0",
                "source.moscow.charset=KOI8-R",
                "source.moscow.flavour=other",
                "destination.out.uri=file:out");
        String title = "\u041c\u0438\u0440";
        site.drop(
                "from/moscow/a.mrk", ("=LDR  00000nam  2200000   4500\n=245  00$a" + title + "\n").getBytes("KOI8-R"));

        assertThat(site.runOnce()).isZero();

        assertThat(Records.in(site.path("out")).get(0).value("245", "a")).contains(title);
    }

    @Test
    void waitsForASourceThatCamelPolls() throws Exception {
        Site plain = new Site(dir).configure("source.vendor.uri=file:pickup?delete=true&include=.*mrc");
        plain.drop("pickup/a.mrc", 0, 2);

        assertThat(plain.runOnce()).isZero();

        assertThat(Records.numbersIn(plain.path("outbox/a.mrc.xml"))).containsExactly(0, 1);
        assertThat(plain.path("pickup")).isEmptyDirectory();
    }

    @Test
    void pausesReadingWhileTheDiskIsNearlyFull() throws Exception {
        site.configure(
                "once.patience=300ms",
                "broker.minFreeMegabytes=" + (dir.toFile().getUsableSpace() >> 19));
        site.drop("inbox/a.mrc", 0, 3);
        try (Gateway gateway = site.start()) {
            assertThat(gateway.drain()).isEqualTo(2);
            assertThat(gateway.snapshot().troubles()).singleElement().asString().contains("nearly full");
        }

        assertThat(site.configure().runOnce()).isZero();
        assertThat(Records.numbersIn(site.path("ils/jsonl"))).containsExactly(0, 1, 2);
    }

    @Test
    void holdsAFileWhileTheOutboxIsUnwritable() throws Exception {
        site.configure("once.patience=300ms");
        Files.writeString(site.path("outbox"), "a file where the folder should be");
        site.drop("inbox/a.mrc", 0, 3);
        try (Gateway gateway = site.start()) {
            assertThat(gateway.drain()).isEqualTo(2);
            assertThat(gateway.snapshot().troubles()).singleElement().asString().contains("outbox", "in the way");
        }
        Files.delete(site.path("outbox"));
        site.configure();

        assertThat(site.runOnce()).isZero();

        assertThat(Records.numbersIn(site.path("outbox"))).containsExactly(0, 1, 2);
        assertThat(Records.numbersIn(site.path("ils/jsonl"))).containsExactly(0, 1, 2);
    }

    @Test
    void queuesNothingTwiceWhenTheUnfinishedOutboxFileIsRemoved() throws Exception {
        site.configure("destination.iso2709.batchSize=5000");
        site.drop("inbox/a.mrc", 0, 12_000);
        try (Gateway gateway = site.start()) {
            Site.await("a first batch", () -> gateway.snapshot().records().read() > 0);
        }
        assertThat(site.path("done")).isEmptyDirectory();
        for (Path hidden : DurableFiles.list(site.path("outbox"), ".*")) {
            Files.delete(hidden);
        }

        assertThat(site.runOnce()).isZero();

        Records.assertSameNumbers("outbox", Records.numbersIn(site.path("outbox")), Records.range(0, 12_000));
        Records.assertSameNumbers("ils", Records.numbersIn(site.path("ils/iso2709")), Records.range(0, 12_000));
    }

    @Test
    void removesOldOriginalsAndReportsButNotNewOnesWithOldDates() throws Exception {
        site.configure("retention.done=30d", "retention.reports=90d");
        FileTime old = FileTime.from(Instant.now().minus(Duration.ofDays(60)));
        for (String name : List.of("done/old.mrc", "reports/old.mrc.json", "failed/old.mrc", "inbox/new.mrc")) {
            Files.setLastModifiedTime(site.drop(name, 0, 1), old);
        }

        site.runOnce();
        site.runOnce();

        assertThat(Records.namesIn(site.path("done"))).containsExactly("new.mrc");
        assertThat(Records.namesIn(site.path("reports"))).containsExactly("new.mrc.json", "old.mrc.json");
        assertThat(site.path("failed/old.mrc")).exists();
    }
}
