package io.github.camelmarc.gateway.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.Json;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What both protocols share: HTTP, failures, the schedule, the checkpoint and the settings. */
class HarvesterTest {

    private static final String NO_IDENTIFY = "granularity=second";

    private final OaiRepository repository = new OaiRepository();
    private final String url = repository.url();
    private Rig rig;

    @TempDir
    Path dir;

    @BeforeEach
    void fill() {
        rig = new Rig(dir);
        repository.add("a", "b", "c");
    }

    @AfterEach
    void close() throws IOException {
        rig.close();
        repository.close();
    }

    @Test
    void waitsOutRetryAfterAndRepeatsTheRequest() throws Exception {
        rig.open(url).turn();
        repository.mishaps.add(TestServer.reply(503, "", "Retry-After", "1"));
        assertThat(rig.finish()).containsExactly("a", "b", "c");
        assertThat(repository.asked("resumptionToken")).hasSize(2).containsOnly("a&b=c/d+e f%2F#é<1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"503|3600|3600 s", "429|Fri, 31 Dec 2100 23:59:59 GMT|86400 s"})
    void asksNothingDuringALongPauseAndSaysSo(int status, String retryAfter, String pause) throws Exception {
        repository.mishaps.add(TestServer.reply(status, "", "Retry-After", retryAfter));
        assertThat(rig.open(url).turn().turn().turn().trouble()).contains("busy", pause);
        assertThat(repository.requests).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "500|<html><head><title>Out of order</title></head></html>|HTTP 500 'Out of order'",
                "503|''|HTTP 503",
                "401|''|Check 'user' and 'password'",
                "200|<!DOCTYPE html><html><title>Log in</title><br></html>|not OAI-PMH but <html>, with the title 'Log in'",
                "200|''|not OAI-PMH but no XML",
                "200|<OAI-PMH><ListRecords><record></record>|cut short",
                "200|<OAI-PMH><request/></OAI-PMH>|neither a list of records nor an error"
            })
    void logsAFailureAndAsksForTheSamePageAgain(int status, String body, String cause) throws Exception {
        rig.open(url).turn();
        repository.mishaps.add(TestServer.reply(status, body));
        assertThat(rig.fail()).contains(cause);
        assertThat(rig.finish()).containsExactly("a", "b", "c");
        assertThat(rig.log()).contains(cause, "works again");
    }

    @Test
    void namesUtf16AsTheCause() throws Exception {
        repository.mishaps.add(exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("<OAI-PMH/>".getBytes(StandardCharsets.UTF_16));
            }
        });
        assertThat(rig.open(url).fail()).contains("in UTF-16");
    }

    @Test
    void pausesBetweenPages() throws Exception {
        assertThat(rig.open(url, "pause=1h").turn().turn().collect()).containsExactly("a", "b");
    }

    @Test
    void asksNothingDuringTheBackOff() throws Exception {
        repository.mishaps.add(TestServer.reply(500, ""));
        rig.open(url, "retryDelay=1h").fail();
        rig.harvester().takeTurn();
        assertThat(repository.requests).hasSize(1);
    }

    @Test
    void givesUpOnABodyThatStalls() throws Exception {
        repository.mishaps.add(exchange -> {
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().flush();
        });
        assertThat(rig.open(url, "timeout=200ms").fail()).contains("no whole answer came within 0.2 s");
    }

    @Test
    void stopsWithoutWaitingForASilentServer() throws Exception {
        CountDownLatch asked = new CountDownLatch(1);
        repository.mishaps.add(exchange -> asked.countDown());
        rig.open(url, "timeout=1d");
        CompletableFuture<Void> turn = CompletableFuture.runAsync(rig::turn);
        asked.await();
        CompletableFuture.runAsync(rig.harvester()::stop).get(1, TimeUnit.MINUTES);
        turn.join();
        assertThat(rig.trouble()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void refusesAPagePastTheLimitUntilItIsRaised(boolean zipped) throws Exception {
        repository.zips = zipped;
        repository.rewrite = xml -> xml.replace("<ListRecords>", "<ListRecords>" + " ".repeat(1 << 20));
        assertThat(rig.open(url, "maxPageMegabytes=1").fail()).contains("larger than 1 MB", "maxPageMegabytes");
        assertThat(rig.open(url, "maxPageMegabytes=2").finish()).containsExactly("a", "b", "c");
    }

    @Test
    void followsARedirectButKeepsThePasswordFromAnotherServer() throws Exception {
        try (OaiRepository mirror = new OaiRepository()) {
            mirror.add("m");
            repository.mishaps.add(
                    TestServer.reply(302, "", "Location", mirror.url() + "?verb=ListRecords&metadataPrefix=marc21"));
            rig.open(url + "?key=secret", NO_IDENTIFY, "user=é", "password=secret", "contact=it@example.org");

            assertThat(rig.finish()).containsExactly("m");
            assertThat(repository.asked("key")).containsExactly("secret");
            assertThat(repository.headers.get(0).getFirst("Authorization")).isEqualTo("Basic w6k6c2VjcmV0");
            assertThat(mirror.headers.get(0).getFirst("Authorization")).isNull();
            assertThat(mirror.headers.get(0).getFirst("From")).isEqualTo("it@example.org");
            assertThat(rig.harvester().state() + Files.readString(dir.resolve("state/harvest/h.json")))
                    .doesNotContain("secret");
        }
    }

    @Test
    void givesUpOnEndlessRedirects() throws Exception {
        repository.mishaps.addAll(Collections.nCopies(9, TestServer.reply(307, "", "Location", "/base?verb=Identify")));
        assertThat(rig.open(url).fail()).contains("redirects more than 5 times");
    }

    @Test
    void keepsItsScheduleAcrossARestart() throws Exception {
        rig.open(false, url, "every=1d").finish();
        int requests = repository.requests.size();
        repository.add("d");

        HarvestState state = rig.open(false, url, "every=1d").turn().harvester().state();
        assertThat(repository.requests).hasSize(requests);
        assertThat(Duration.between(state.finished(), state.next())).hasDays(1);
        assertThat(rig.open(false, url, "every=1ms").finish()).containsExactly("d");
    }

    @Test
    void aPageSavedWithoutItsCheckpointIsDeliveredOnce() throws Exception {
        rig.open(url).turn();
        Path obstacle = Files.createDirectory(dir.resolve("state/harvest/.h.json.new.part"));
        assertThat(rig.fail()).contains(".h.json");
        assertThat(DurableFiles.list(dir.resolve("inbox"), ".harvest-*")).hasSize(1);
        Files.delete(obstacle);

        assertThat(rig.open(url).finish()).containsExactly("a", "b", "c");
        assertThat(dir.resolve("inbox")).isEmptyDirectory();
    }

    @Test
    void aPageWhoseCheckpointCameJustBeforeACrashIsDeliveredOnce() throws Exception {
        rig.open(url).turn();
        String id = Json.MAPPER
                .readTree(dir.resolve("state/harvest/h.json").toFile())
                .get("id")
                .asText();
        Files.move(rig.pages().get(0), dir.resolve("inbox/.harvest-" + id + "-1.part"));

        assertThat(rig.open(url).finish()).containsExactly("a", "b", "c");
        assertThat(repository.asked("metadataPrefix")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"version\": 2}|a later release", "{\"vers|is damaged", "''|is damaged"})
    void leavesACheckpointThatItCannotReadAlone(String content, String cause) throws Exception {
        Path file = Files.createDirectories(dir.resolve("state/harvest")).resolve("h.json");
        Files.writeString(file, content);
        assertThat(rig.open(url).fail()).contains(cause);
        assertThat(file).hasContent(content);
        assertThat(repository.requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "metadataPrefx=x|Did you mean 'marc.harvest.h.metadataPrefix'",
                "url=|'marc.harvest.h.url': it is missing",
                "url=file:/tmp/oai|give the server's base URL",
                "url=http://me:secret@example.org/oai|as 'user' and 'password'",
                "url=http://example.org/oai?verb=Identify|leave out 'verb'",
                "from=yesterday|Write 2026-01-31",
                "every=0|without a break",
                "source=vendor|there is no source 'vendor'",
                "query=maps|Set 'protocol' to sru",
                "protocol=sru|'marc.harvest.h.query': it is missing"
            })
    void refusesAWrongSettingAtTheStart(String setting, String message) {
        assertThatThrownBy(() -> rig.open(url, setting))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("secret");
    }
}
