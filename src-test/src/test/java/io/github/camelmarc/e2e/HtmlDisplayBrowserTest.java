package io.github.camelmarc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.testing.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Opens the html format in a real browser. */
class HtmlDisplayBrowserTest {

    private static final String RECORD = """
            =LDR  00000nam a2200000 a 4500
            =245  10$6880-01$aha-Yam :$bshirim
            =500  \\\\$a<img src=x onerror="document.title='run'"><script>document.title='run'</script>
            =856  40$ujavascript:document.title='run'
            =856  40$uhttps://example.org/sea
            =880  10$6245-01/(2/r$aהים :$bשירים
            """;

    @Test
    void showsMarkupAsTextAndHebrewFromTheRight(@TempDir Path folder) throws Exception {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Product.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--window-size=1000,800");
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Product.require("chromedriver").toFile())
                .build();
        Path page = folder.resolve("page.html");
        Path input = Files.writeString(folder.resolve("record.mrk"), RECORD);
        assertThat(Product.marc("convert", input, "--to", "html", "-o", page).status())
                .isZero();

        ChromeDriver browser = new ChromeDriver(service, options);
        try {
            browser.get(page.toUri().toString());
            assertThat(browser.getTitle()).isEqualTo("Catalogue records");
            assertThat(browser.findElements(By.cssSelector("img, script"))).isEmpty();
            assertThat(browser.findElement(By.tagName("dl")).getText()).contains("<script>", "javascript:");
            assertThat(browser.findElements(By.tagName("a")))
                    .extracting(link -> link.getDomProperty("href"))
                    .containsExactly("https://example.org/sea");
            assertThat(browser.findElements(By.cssSelector("h2 span")))
                    .extracting(heading -> heading.getCssValue("direction"))
                    .containsExactly("ltr", "rtl");
            assertThat(browser.findElements(By.cssSelector("td[dir=rtl] abbr")))
                    .extracting(code -> -code.getRect().getX())
                    .hasSize(3)
                    .isSorted();
        } finally {
            browser.quit();
        }
    }
}
