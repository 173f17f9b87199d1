package io.github.camelmarc.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The installed Chromium, headless and with its own traffic off. A test that asks for it is skipped without it. */
public final class Browser {

    private Browser() {}

    /** Starts a browser with a fresh profile inside {@code folder}. The caller ends it with {@code quit()}. */
    public static ChromeDriver open(Path folder) throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Product.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,1000",
                        "--user-data-dir=" + Files.createTempDirectory(folder, "profile"));
        // Chromium refuses to start its sandbox as root, as in a container.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        // Naming the driver keeps Selenium from looking for one on the network.
        ChromeDriverService driver = new ChromeDriverService.Builder()
                .usingDriverExecutable(Product.require("chromedriver").toFile())
                .build();
        return new ChromeDriver(driver, options);
    }
}
