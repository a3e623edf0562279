package dev.lcpa.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.lcpa.api.HttpContract;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** The base of tests in headless Chromium. Each leaves a picture in target/screenshots. */
abstract class BrowserContract extends HttpContract {

    /** Only a failing test waits this long, so it can be generous to a busy machine. */
    private static final int PATIENCE_MS = 60_000;

    private static Playwright playwright;
    private static Browser browser;

    protected Page page;
    private final List<String> faults = new ArrayList<>();

    @BeforeAll
    static void launch() {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium())
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-quic",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync")));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
    }

    private static Path chromium() {
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .map(Path::of)
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, "chromium"))
                        .filter(Files::isExecutable)
                        .findFirst())
                .orElseThrow(() -> new IllegalStateException("Put chromium on PATH, or set CHROMIUM to a browser"));
    }

    @AfterAll
    static void quit() {
        playwright.close();
    }

    @BeforeEach
    void openPage() {
        String origin = "http://127.0.0.1:" + port;
        page = browser.newPage(new Browser.NewPageOptions().setBaseURL(origin).setViewportSize(1280, 800));
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(faults::add);
        page.route(url -> !url.startsWith(origin + "/"), route -> {
            faults.add("A request left the service: " + route.request().url());
            route.abort();
        });
    }

    @AfterEach
    void closePage(TestInfo test) {
        String name = test.getTestMethod().orElseThrow().getName();
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
        page.close();
        assertThat(faults).isEmpty();
    }
}
