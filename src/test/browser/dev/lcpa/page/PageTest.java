package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PageTest extends BrowserContract {

    private static final String MARKUP = "<img src=x>";

    @Test
    void opensOnAComparisonThatItsCurlCommandRepeats() throws IOException {
        open("compare");

        assertThat(at(".headline"))
                .containsText(percent(runTheCurlCommand().at("/results/0/allocation/worstError")) + " with auto");
        assertThat(at(".figures tbody tr")).hasCount(5);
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

        assertThat(at(".figures thead")).containsText(MARKUP + " samples");
        at("[data-chart=errors]").hover(new Locator.HoverOptions().setPosition(100, 100));
        assertThat(at("[data-chart=errors] text:text-is('" + MARKUP + "')")).hasCount(2);
        open("loop");
        assertThat(at(".figures tbody")).containsText(MARKUP);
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
    void oneSlipForEveryUserIsOneAlert() {
        open("compare");
        change("userCount", "100");
        open("loop");
        submit("start", "999");
        assertThat(at(".fault").first()).containsText("and 99 more like it");
        assertThat(at(".fault").count()).isLessThanOrEqualTo(2);
        open("compare");

        submit("request", at("[name=request]").inputValue().replace("maxPowerWatts", "maxPower"));

        // The second alert says that, with no caps, the cell needs a budget.
        assertThat(at(".fault")).hasCount(2);
        assertThat(at(".fault").first()).containsText("and 99 more like it");
    }

    @Test
    void anEditedRequestStaysUntilItsOwnerReplacesIt() {
        open("compare");
        String own = example("paper-four-users").toString();
        submit("request", own);

        change("seed", "2");
        assertThat(at(".kept")).isVisible();
        assertThat(at("[name=request]")).hasValue(own);

        at("[name=replace]").click();
        assertThat(at(".users")).containsText("ue-12");
        assertThat(at(".kept")).isHidden();
    }

    @Test
    void fitsTheChosenColumnsAndCurve() {
        open("fit");
        submit("table", "net,budget,val_error,test_error\na,100,0.9,0.2\na,400,0.8,0.1\nb,100,0.7,0.4\nb,400,0.6,0.3");
        assertThat(at(".fault").first()).containsText("Column");

        at("[name=sizeColumn]").fill("budget");
        submit("errorColumn", "test_error");
        assertThat(at("#curves option")).hasCount(2);
        submit("curve", "net:a");

        assertThat(at(".headline")).containsText("At 2,000 samples the curve predicts an error of 4.47%");
        assertThat(at(".notes")).containsText("'test_error'");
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
        assertThat(at(".figures tbody tr")).hasCount(2);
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
