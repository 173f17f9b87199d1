package io.github.camelmarc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Browser;
import io.github.camelmarc.testing.Product;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

class HtmlReportTest {

    private static final String MARKUP =
            "\"'></td></mark><img src=x onerror=alert(1)><script>document.title='x'</script>&amp;";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    @BeforeAll
    static void openBrowser() throws IOException {
        browser = Browser.open(folder);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private static MarcRecord.Builder book(String id, String language) {
        return MarcRecord.builder()
                .control("001", id)
                .control("008", "240229s2024    enk           000 0 " + language + " d");
    }

    private static byte[] iso2709(MarcRecord.Builder... records) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(bytes, MarcOptions.defaults().with(MarcOption.TO, "iso2709"))) {
            for (MarcRecord.Builder record : records) {
                writer.write(record.build());
            }
        }
        return bytes.toByteArray();
    }

    private static Path show(Path input) throws Exception {
        Path page = Files.createTempFile(folder, "report", ".html");
        Product.Result result =
                Product.run(Product.command(List.of("-Xmx64m"), "validate", input, "--report", "html", "-o", page));
        assertThat(result.status()).as(result.err()).isEqualTo(1);
        browser.get(page.toUri().toString());
        return page;
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(element -> element.getDomProperty("textContent"))
                .toList();
    }

    @Test
    void chartsTheFindingsMarksTheirSpotsAndNarrowsTheRecords() throws Exception {
        show(Files.write(
                folder.resolve("three.mrc"),
                iso2709(
                        book("good", "eng").data("245", "10", "a", "Tides"),
                        book("first", "qqq").data("245", "50", "a", "Tides"),
                        book("second", "eng")
                                .data("020", "  ", "a", "0306406152", "x", "stray")
                                .data("650", "  ", "a", "Mud"))));

        assertThat(texts(".totals dd")).containsExactly("3", "1", "2", "0", "5", "0");
        assertThat(texts("#by-rule .name b"))
                .containsExactly("invalidIndicator", "missingField", "undefinedCode", "undefinedSubfield");
        assertThat(texts("#by-field .count")).containsExactly("2", "1", "1", "1");
        List<Integer> widths = browser.findElements(By.cssSelector("#by-rule .track i")).stream()
                .map(bar -> bar.getSize().getWidth())
                .toList();
        assertThat(widths.get(0)).isGreaterThan(100).isBetween(2 * widths.get(1) - 2, 2 * widths.get(1) + 2);
        assertThat(texts("mark")).containsExactly("qqq", "5", "$xstray", "_", "245");

        browser.findElement(By.cssSelector(".bar[data-rule=undefinedCode]")).click();
        assertThat(texts("article:not([hidden]) h3")).singleElement().asString().contains("record 2 (001 first)");

        browser.findElement(By.cssSelector("#filter button")).click();
        browser.findElement(By.cssSelector("#filter input")).sendKeys("mud");
        assertThat(texts("article:not([hidden]) h3")).singleElement().asString().contains("001 second");
    }

    @Test
    void keepsMarkupInRecordsAndFileNamesAsText() throws Exception {
        MarcRecord.Builder record =
                book(MARKUP, "<b>").data("245", "<\"", "a", MARKUP, "<", MARKUP).data("<i>", "  ", "a", "x");
        show(Files.write(folder.resolve("<img src=x>&\".mrc"), iso2709(record)));

        assertThat(texts("img, article script, article i")).isEmpty();
        assertThat(texts("script")).hasSize(1);
        assertThat(browser.getTitle()).endsWith("<img src=x>&\".mrc");
        assertThat(texts("bdi")).contains(MARKUP);
        assertThat(texts("h3").get(0)).contains(MARKUP);
        assertThat(texts("mark")).contains("<b>");
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void staysSmallForAMillionRecordsAndShowsTheRareFaultAtTheirEnd() throws Exception {
        Path input = folder.resolve("million.mrc");
        byte[] common = iso2709(MarcRecord.builder().data("245", "10", "a", "Tides"));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(input))) {
            for (int i = 1; i < 1_000_000; i++) {
                out.write(common);
            }
            out.write(iso2709(
                    book("last", "eng").data("020", "  ", "a", "0306406153").data("245", "10", "a", "Tides")));
        }

        assertThat(Files.size(show(input))).isLessThan(1 << 20);
        assertThat(texts("#read")).containsExactly("1,000,000");
        assertThat(texts("#by-rule .count")).containsExactly("999,999", "1");
        browser.findElement(By.cssSelector(".bar[data-rule=invalidIsbn]")).click();
        assertThat(texts("article:not([hidden]) h3")).singleElement().asString().contains("record 1000000 (001 last)");
    }
}
