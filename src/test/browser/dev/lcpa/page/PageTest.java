package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PageTest extends BrowserContract {

    private static final String MARKUP = "<img src=x>";

    /** Within the view that is open. */
    private Locator at(String selector) {
        return page.locator("section:not([hidden])").locator(selector);
    }

    private void open(String view) {
        page.navigate("/#" + view);
        assertThat(page.locator("[data-view=" + view + "]")).hasAttribute("aria-busy", "false");
    }

    private void submit(String field, String value) {
        at("[name=" + field + "]").fill(value);
        at("button").first().click();
    }

    private Locator faultAt(String field) {
        return at("label:has([name=" + field + "]) .fault");
    }

    private JsonNode runTheCurlCommand() throws IOException {
        Process curl = new ProcessBuilder("sh", "-c", at("pre").textContent()).start();
        return JSON.readTree(curl.getInputStream().readAllBytes());
    }

    private static String percent(JsonNode share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share.asDouble());
    }

    @Test
    void opensOnAComparisonThatItsCurlCommandRepeats() throws IOException {
        open("compare");

        assertThat(at(".headline"))
                .containsText(percent(runTheCurlCommand().at("/results/0/allocation/worstError")) + " with auto");
        assertThat(at("tbody tr")).hasCount(5);
        assertThat(at("[data-chart=powers]")).containsText("ue-4");

        at("[name=preset]").selectOption("resnet-cnn");
        assertThat(at("[data-chart=errors]")).containsText("resnet");
    }

    @Test
    void showsIdsAsText() {
        open("compare");

        submit(
                "request",
                example("paper-four-users").toString().replace("ue-1", MARKUP).replace("cnn", MARKUP));

        assertThat(at("thead")).containsText(MARKUP + " samples");
        at("[data-chart=errors]").hover(new Locator.HoverOptions().setPosition(100, 100));
        assertThat(at("[data-chart=errors] text:text-is('" + MARKUP + "')")).hasCount(2);
        open("loop");
        assertThat(at("tbody")).containsText(MARKUP);
        assertThat(page.locator("img")).hasCount(0);
    }

    @Test
    void showsErrorsAtTheField() {
        open("compare");
        submit("request", "{");
        assertThat(faultAt("request")).containsText("not JSON");
        submit(
                "request",
                edited(example("paper-four-users"), "/channel/gains/1/0", "-1").toString());
        assertThat(faultAt("request")).containsText("/channel/gains/1/0 must be from 0");

        open("sweep");
        submit("draws", "1");
        assertThat(faultAt("draws")).containsText("must be at least 2");
    }

    @Test
    void fitsAChosenOrDroppedFile() throws IOException {
        open("fit");

        at("[name=file]")
                .setInputFiles(
                        new FilePayload("a.csv", "text/csv", "samples,error\n100,0.2\n400,0.1\n".getBytes(UTF_16)));
        assertThat(at(".headline")).containsText("At 2,000 samples the curve predicts an error of 4.47%");
        assertThat(at(".chart path[fill-opacity='0.16']")).hasCount(1);

        Object dropped = page.evaluateHandle("""
                () => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File(['samples,error\\n10,0.4\\n40,0.2\\n'], 'b.csv'));
                  return transfer;
                }""");
        at("[name=table]").dispatchEvent("drop", Map.of("dataTransfer", dropped));
        assertThat(at(".headline")).containsText("At 200 samples");
        assertThat(runTheCurlCommand().at("/curve/b").asDouble()).isBetween(0.499, 0.501);
    }

    @Test
    void sweepsValueByValueToTheSameResultAsOneCall() throws IOException {
        open("sweep");

        assertThat(at("progress")).hasAttribute("value", "6");
        assertThat(at("tbody tr:last-child td:nth-child(2)"))
                .hasText(percent(runTheCurlCommand().at("/points/5/results/0/summary/worstError/mean")));
    }

    @Test
    void cancelKeepsTheValuesSoFar() {
        // The third call is held for ever, so the sweep is certain to be running.
        page.route("**/api/v1/simulations", route -> {
            if (!route.request().postData().contains("[10]")) {
                route.resume();
            }
        });
        page.navigate("/#sweep");
        assertThat(at(".headline")).containsText("Running value 3 of 6");

        at("[name=cancel]").click();

        assertThat(at(".headline")).hasText("Cancelled after 2 of 6 values.");
        assertThat(at("tbody tr")).hasCount(2);
        assertThat(at("[name=cancel]")).isDisabled();
    }

    @Test
    void theLoopSettles() throws IOException {
        open("loop");

        assertThat(at(".headline"))
                .containsText("Settled after " + runTheCurlCommand().get("slotsToSettle") + " slots");
        assertThat(at(".chart")).containsText("ue-1");
    }

    @Test
    void fitsANarrowScreen() {
        page.setViewportSize(360, 740);
        for (String view : List.of("fit", "sweep", "loop", "compare")) {
            open(view);

            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(view)
                    .isEqualTo(360);
        }
    }

    @Test
    void swaggerUiTriesAnExample() {
        page.navigate("/swagger-ui");
        Locator operation = page.locator("#operations-Allocations-allocate");

        operation.locator(".opblock-summary-control").click();
        operation.getByText("Try it out").click();
        operation.locator("button.execute").click();

        assertThat(operation.locator(".live-responses-table tbody .response-col_status"))
                .hasText("200");
        assertThat(operation.locator(".live-responses-table")).containsText("worstError");
    }
}
