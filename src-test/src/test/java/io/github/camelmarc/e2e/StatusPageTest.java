package io.github.camelmarc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.testing.Browser;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.RunningGateway;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

/** The status page of a real gateway, over HTTP and in a real browser. */
class StatusPageTest {

    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String NAME = MARKUP + " \"a&b\" #1 100%+.xml";
    private static final int OLD_FILES = 5000;
    private static final int BROKEN_RECORDS = 60;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    static Path dir;

    private static RunningGateway gateway;
    private static URI page;
    private static ChromeDriver browser;

    @BeforeAll
    static void runAGateway() throws Exception {
        Path inbox = Files.createDirectories(dir.resolve("inbox"));
        Files.writeString(inbox.resolve("notes.txt"), "Dear colleague");
        Files.writeString(
                inbox.resolve(NAME),
                "<collection xmlns='http://www.loc.gov/MARC21/slim'>" + record("good", "The sea")
                        + record("long", "x".repeat(10_000))
                        + record(MARKUP.replace("<", "&lt;"), "<script>alert(2)</script>")
                                .repeat(BROKEN_RECORDS)
                        + "</collection>");
        Files.writeString(dir.resolve("blocked"), "a file in the way of a destination's folder");
        Files.writeString(dir.resolve("secret.json"), "{\"finished\": \"top secret\"}");
        Files.createSymbolicLink(
                Files.createDirectories(dir.resolve("reports")).resolve("link.json"), dir.resolve("secret.json"));
        Files.createSymbolicLink(
                Files.createDirectories(dir.resolve("rejects")).resolve("link"), dir.resolve("secret.json"));
        Files.writeString(dir.resolve("gateway.properties"), """
                marc.source.inbox.quietPeriod=0
                marc.source.inbox.strict=true
                marc.status.allowedHosts=status.example.org
                marc.destination.koha.uri=file:koha
                marc.destination.koha.to=iso2709
                marc.destination.down.uri=file:blocked/down
                marc.destination.hopeless.uri=file:blocked/hopeless?autoCreate=false
                marc.destination.hopeless.retries=0
                """);
        gateway = new RunningGateway(dir);
        page = gateway.statusPage();
        gateway.await(
                "all destinations",
                () -> get("/metrics")
                        .body()
                        .lines()
                        .toList()
                        .containsAll(List.of(
                                "marc_files_total{outcome=\"done\"} 1",
                                "marc_files_total{outcome=\"failed\"} 1",
                                "marc_destination_up{destination=\"down\"} 0",
                                "marc_destination_dead_letters{destination=\"hopeless\"} 2",
                                "marc_destination_records_total{destination=\"koha\",outcome=\"delivered\"} 1",
                                "marc_destination_records_total{destination=\"koha\",outcome=\"rejected\"} 1")));
    }

    private static String record(String id, String title) {
        return "\n<record><leader>00000nam a2200000 a 4500</leader><controlfield tag='001'>" + id
                + "</controlfield><datafield tag='245' ind1='0' ind2='0'><subfield code='a'>" + title
                + "</subfield></datafield></record>";
    }

    @AfterAll
    static void stop() {
        try (RunningGateway running = gateway) {
            if (browser != null) {
                browser.quit();
            }
        }
    }

    private static HttpResponse<String> get(String path) throws Exception {
        return HTTP.send(HttpRequest.newBuilder(page.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Returns the status line for a request that HttpClient would not send as it is. */
    private static String statusOf(String requestLine, String host) throws IOException {
        try (Socket socket = new Socket(page.getHost(), page.getPort())) {
            String request = requestLine + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8);
        }
    }

    private static void open() throws IOException {
        browser = browser == null ? Browser.open(dir) : browser;
        browser.get("about:blank");
        browser.get(page.toString());
    }

    private static List<String> texts(String selector) {
        Object texts = browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(it => it.innerText.replace(/\\s+/g, ' '))",
                selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    /** Waits until an element shows a text, and returns the texts of all that match the selector. */
    private static List<String> shown(String selector, String text) throws Exception {
        gateway.await(text, () -> texts(selector).stream().anyMatch(found -> found.contains(text)));
        return texts(selector);
    }

    private static void follow(String link) throws Exception {
        gateway.await(link, () -> texts("main a").contains(link));
        browser.findElement(By.linkText(link)).click();
    }

    private static void assertNoMarkupCameAlive() {
        assertThat(browser.findElements(By.cssSelector("main img, main script, #troubles img")))
                .isEmpty();
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    @Test
    void leadsFromAFileToItsRejectedRecordsAndShowsMarkupAsText() throws Exception {
        open();
        assertThat(shown("#files tr", NAME)).anyMatch(row -> row.endsWith("Rejects 62 2 0 60 0"));
        assertThat(browser.findElements(By.cssSelector("#throughput rect"))).isNotEmpty();
        assertNoMarkupCameAlive();

        follow(NAME);
        assertThat(shown("#problems tbody tr", MARKUP))
                .hasSize(50)
                .first()
                .asString()
                .startsWith("3 line 4 " + MARKUP);
        assertThat(texts("h1")).containsExactly(NAME);
        follow("Next");
        assertThat(shown("#problems tbody tr", "62 line 63")).hasSize(10);
        assertNoMarkupCameAlive();

        follow("view");
        shown("pre", "<script>alert(2)</script>");
        assertNoMarkupCameAlive();
        HttpResponse<String> file =
                get(browser.findElement(By.linkText("Download")).getDomProperty("href"));
        assertThat(dir.resolve("rejects").resolve(NAME)).hasContent(file.body());
        assertThat(file.headers().firstValue("Content-Type")).hasValue("application/octet-stream");
        assertThat(file.headers().firstValue("Content-Disposition").orElseThrow())
                .matches("attachment; filename\\*=UTF-8''[\\w%.-]+");
    }

    @Test
    void showsEachDestinationsBacklogDeadLettersAndRejections() throws Exception {
        open();
        assertThat(shown("#destinations tbody tr", "koha"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("down Held up 2 0"),
                        row -> assertThat(row).startsWith("hopeless").contains(" 0 2 "),
                        row -> assertThat(row).isEqualTo("koha Up to date 0 0 1 0 1"));
        shown("#troubles", "blocked");
        follow("koha");
        assertThat(shown("#problems tbody tr", "long"))
                .singleElement()
                .asString()
                .contains(NAME, "9999");
        follow("view");
        shown("pre", "xxxxxxxx");
        assertNoMarkupCameAlive();
    }

    @Test
    void findsOneFileAmongThousandsWhileItRefreshes() throws Exception {
        byte[] report = Files.readAllBytes(dir.resolve("reports/notes.txt.json"));
        for (int number = 0; number < OLD_FILES; number++) {
            Path file = Files.write(dir.resolve("reports/old-" + number + ".json"), report);
            Files.setLastModifiedTime(file, FileTime.fromMillis(1000L * number));
        }
        open();
        shown("#files .pager", "1 to 25 of 5,002");
        follow("Next");
        assertThat(shown("#files tbody tr", "old-4976 ")).hasSize(25);

        browser.findElement(By.id("find")).sendKeys("OLD-12");
        shown("#files .pager", "of 111");
        browser.switchTo().activeElement().sendKeys("34");
        gateway.await("one match", () -> texts("#files tbody tr").size() == 1);
        follow("old-1234");
        shown("main .notice", "");
        assertThat(texts("h1")).containsExactly("old-1234");
    }

    @Test
    void isUnhealthyButAliveWhileADestinationIsHeldUp() throws Exception {
        HttpResponse<String> health = get("/health");
        assertThat(health.statusCode()).isEqualTo(503);
        assertThat(health.body()).contains("DOWN", "blocked");
        assertThat(get("/health/live").statusCode()).isEqualTo(200);
        assertThat(get("/metrics").body())
                .contains(
                        "marc_healthy 0\n",
                        "marc_broker_up 1\n",
                        "# TYPE marc_records_total counter\nmarc_records_total{outcome=\"delivered\"} 2\n",
                        "marc_destination_backlog{destination=\"down\"} 2\n");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:9, 200",
        "[::1], 200",
        "Status.example.org:443, 200",
        "other.example.org, 403",
        "127.0.0.1.example.org, 403",
        "localhost@example.org, 403"
    })
    void answersOnlyToItsOwnNames(String host, int status) throws IOException {
        assertThat(statusOf("GET /api/status", host)).isEqualTo("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @CsvSource({
        "GET /download/report?name=notes.txt, 200",
        "HEAD /, 200",
        "GET /download/report?name=../secret, 404",
        "GET /download/report?name=DIR/secret, 404",
        "GET /download/report?name=link, 404",
        "GET /api/file?name=%2E%2E%2Fsecret, 404",
        "GET /api/file?name=a%00b, 404",
        "GET /api/rejects?name=link, 404",
        "GET /download/rejects?name=destinations, 404",
        "GET /download/rejects?name=secret.json&destination=../.., 404",
        "GET /api/destination?name=../.., 404",
        "GET /../gateway.properties, 404",
        "GET /api/files?page=-1, 400",
        "GET /api/files?find=%zz, 400",
        "DELETE /download/report?name=notes.txt, 405"
    })
    void servesOnlyReportsAndRejects(String request, int status) throws IOException {
        assertThat(statusOf(request.replace("DIR", dir.toString()), "localhost"))
                .isEqualTo("HTTP/1.1 " + status);
    }

    @Test
    void allowsNothingFromElsewhere() throws Exception {
        assertThat(page.getHost()).isEqualTo("127.0.0.1");
        assertThat(get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void aSecondGatewayFindsAPortOfItsOwn(@TempDir Path other) throws Exception {
        try (RunningGateway second = new RunningGateway(other)) {
            URI address = second.statusPage();
            assertThat(address.getPort()).isNotEqualTo(page.getPort());
            second.await("health", () -> get(address + "health").statusCode() == 200);
        }
    }

    @Test
    void aChosenPortThatIsInUseStopsTheStart(@TempDir Path other) throws Exception {
        Files.writeString(other.resolve("gateway.properties"), "marc.status.port=" + page.getPort());
        Product.Result result = Product.marc("run", "--dir", other, "--once");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("'marc.status.port'", "port " + page.getPort(), "Choose another");
    }
}
