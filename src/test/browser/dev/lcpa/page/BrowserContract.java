package dev.lcpa.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.lcpa.api.HttpContract;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import tools.jackson.databind.JsonNode;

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
        photograph(test.getTestMethod().orElseThrow().getName());
        page.close();
        assertThat(faults).isEmpty();
    }

    /** Within the view that is open. */
    protected Locator at(String selector) {
        return page.locator("section:not([hidden])").locator(selector);
    }

    protected void open(String view) {
        page.navigate("/#" + view);
        PlaywrightAssertions.assertThat(page.locator("[data-view=" + view + "]"))
                .hasAttribute("aria-busy", "false");
    }

    protected void submit(String field, String value) {
        at("[name=" + field + "]").fill(value);
        at(".actions button").first().click();
    }

    protected Locator faultAt(String field) {
        return at("label:has([name=" + field + "]) .fault");
    }

    protected JsonNode runTheCurlCommand() throws IOException {
        Process curl = new ProcessBuilder("sh", "-c", at("pre").textContent()).start();
        return JSON.readTree(curl.getInputStream().readAllBytes());
    }

    protected static String percent(JsonNode share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share.asDouble());
    }

    /** Types into a control, leaves it, and waits for whatever that starts. */
    protected void change(String field, String value) {
        at("[name=" + field + "]").fill(value);
        at("[name=" + field + "]").blur();
        awaitTheView();
    }

    protected void choose(String field, String value) {
        at("[name=" + field + "]").selectOption(value);
        awaitTheView();
    }

    protected void awaitTheView() {
        PlaywrightAssertions.assertThat(page.locator("section:not([hidden])")).hasAttribute("aria-busy", "false");
    }

    protected void photograph(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }
}
