package dev.lcpa.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ReducedMotion;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import tools.jackson.databind.JsonNode;

/** The base of tests in headless Chromium. Each leaves a picture in target/screenshots. */
abstract class BrowserContract extends HttpContract {

    /** Only a failing test waits this long, so it can be generous to a busy machine. */
    private static final int PATIENCE_MS = 60_000;

    /** One for all test classes, since it takes seconds to start. */
    private static final Browser BROWSER = launch();

    protected Page page;
    private final List<String> faults = new ArrayList<>();

    private static Browser launch() {
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        return playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium())
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-quic",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync")));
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

    @BeforeEach
    void openPage() {
        String origin = "http://127.0.0.1:" + port;
        page = BROWSER.newPage(new Browser.NewPageOptions()
                .setBaseURL(origin)
                .setViewportSize(1280, 800)
                .setReducedMotion(ReducedMotion.REDUCE));
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(faults::add);
        page.route(Pattern.compile("^(?!" + origin.replace(".", "\\.") + "/)"), route -> {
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
        awaitTheView(view);
    }

    protected void awaitTheView(String view) {
        PlaywrightAssertions.assertThat(page.locator("[data-view=" + view + "]"))
                .isVisible();
        awaitTheView();
    }

    /** Two values of two draws, in place of the long sweep that the view starts with. */
    protected void openAShortSweep() {
        hold("simulations", "\"draws\": 20");
        page.navigate("/#sweep");
        PlaywrightAssertions.assertThat(at(".activity")).containsText("Value 1 of");
        page.locator("[name=values]").fill("10 60");
        submit("draws", "2");
    }

    /** Unfolds the cell's controls, if the control is one of them. */
    protected Locator control(String name) {
        Locator control = at("[name=" + name + "]");
        if (at("details:not([open]) [name=" + name + "]").count() > 0) {
            at("#cell > summary").click();
        }
        return control;
    }

    protected void submit(String field, String value) {
        control(field).fill(value);
        at(".actions button").click();
        awaitTheView();
    }

    protected void paste(JsonNode request) {
        submit("request", request.toString());
    }

    /** Leaves the matching calls with no answer, until the test lets them go. */
    protected List<Route> hold(String route, String bodyPart) {
        List<Route> held = new ArrayList<>();
        page.route("**/api/v1/" + route, call -> {
            if (String.valueOf(call.request().postData()).contains(bodyPart)) {
                held.add(call);
            } else {
                call.resume();
            }
        });
        return held;
    }

    /** Lets the calls that {@link #hold} has held go on, and holds no more. */
    protected void release(String route, List<Route> held) {
        page.waitForCondition(() -> !held.isEmpty());
        page.unroute("**/api/v1/" + route);
        held.forEach(Route::resume);
    }

    protected void drop(String name, String text) {
        Object dropped = page.evaluateHandle("""
                ([name, text]) => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([text], name));
                  return transfer;
                }""", List.of(name, text));
        control("table").dispatchEvent("drop", Map.of("dataTransfer", dropped));
        awaitTheView();
    }

    protected Locator faultAt(String field) {
        return at("label:has([name=" + field + "]) .fault");
    }

    protected JsonNode runTheCurlCommand() throws IOException {
        return runTheCurlCommands().get(0);
    }

    protected List<JsonNode> runTheCurlCommands() throws IOException {
        Process curl = new ProcessBuilder("sh", "-c", at(".curl").textContent()).start();
        return JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(curl.getInputStream().readAllBytes())
                .readAll();
    }

    protected static String percent(JsonNode share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share.asDouble());
    }

    /** Types into a control, leaves it, and waits for whatever that starts. */
    protected void change(String field, String value) {
        control(field).fill(value);
        control(field).blur();
        awaitTheView();
    }

    protected void choose(String field, String value) {
        control(field).selectOption(value);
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
