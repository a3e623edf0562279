package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Every view shows the cell that the controls describe, and nothing typed is lost. */
class PageStateTest extends BrowserContract {

    @Test
    void enterAndAChangeOfViewBothWaitForTheNewCell() {
        open("compare");
        choose("preset", "cnn-svm-4");

        control("snapshots").fill("3");
        page.keyboard().press("Enter");
        assertThat(at(".subject")).containsText("cnn-svm-4, seed 1, 3 fading snapshots");
        assertThat(at(".curl")).containsText("\"snapshots\"");

        List<Route> draws = hold("scenarios", "\"seed\":7");
        control("channelSeed").fill("7");
        page.getByText("TPC loop").click();
        page.waitForCondition(() -> page.url().endsWith("#loop") && !draws.isEmpty());
        assertThat(page.locator("[data-view=loop] .activity")).isVisible();
        assertThat(at(".headline")).isHidden();
        release("scenarios", draws);

        assertThat(at(".subject")).containsText("seed 7");
        JsonNode cell =
                ok(post("scenarios", JSON.readTree("{\"preset\": \"cnn-svm-4\", \"seed\": 7, \"snapshots\": 3}")));
        assertThat(JSON.readTree(control("request").inputValue()).get("channel"))
                .isEqualTo(cell.get("channel"));
        page.goBack();
        awaitTheView("compare");
        assertThat(at(".subject")).containsText("seed 7");
    }

    @Test
    void aRefusedOrFailedDrawNeverFallsBackOnTheOldCell() {
        open("compare");

        change("snapshots", "0");
        assertThat(at(".notice")).containsText("an earlier result");
        assertThat(at(".notice")).isVisible();
        open("loop");
        assertThat(faultAt("snapshots")).containsText("“Fading snapshots” must be");
        assertThat(at(".headline")).isHidden();

        page.route("**/api/v1/scenarios", Route::abort);
        submit("snapshots", "2");
        assertThat(at(".fault")).containsText("did not answer");
        assertThat(at(".headline")).isHidden();
    }

    @Test
    void whatWasTypedOrChosenSurvivesAReloadAndBack() {
        String table = "n,error\n100,0.2\n400,0.1";
        String own = example("paper-four-users").toString();
        open("fit");
        submit("table", table);
        choose("sizeColumn", "n");
        open("compare");
        choose("preset", "cnn-svm-2");
        at("[name=solvers] [value=equal]").uncheck();
        submit("request", own);
        control("target").first().fill("5");
        control("target").last().fill("10");

        page.reload();
        page.navigate("/api/v1/solvers");
        page.goBack();

        assertThat(at(".headline")).containsText("× target");
        assertThat(at(".subject")).containsText("your own request");
        assertThat(at(".figures tbody tr")).hasCount(4);
        assertThat(control("request")).hasValue(own);
        assertThat(control("preset")).hasValue("cnn-svm-2");
        open("fit");
        assertThat(control("table")).hasValue(table);
        assertThat(control("sizeColumn")).hasValue("n");
    }

    @Test
    void anOwnRequestStaysUntilItsOwnerReplacesIt() {
        String own = example("paper-four-users").toString();
        open("compare");
        List<Route> draws = hold("scenarios", "\"seed\":2");
        control("channelSeed").fill("2");
        control("request").focus();
        page.waitForCondition(() -> !draws.isEmpty());
        control("request").fill(own);
        release("scenarios", draws);
        awaitTheView();

        assertThat(control("request")).hasValue(own);
        assertThat(control("channelSeed")).isDisabled();

        control("replace").click();
        assertThat(at(".subject")).containsText("nr-macro, seed 2");
        page.reload();
        assertThat(at(".subject")).containsText("nr-macro, seed 2");
        assertThat(at(".kept")).isHidden();
    }

    @Test
    void targetsStayWithTheCellThatTheyWereTypedFor() {
        open("compare");
        choose("preset", "cnn-svm-4");
        control("target").first().fill("3");
        submit("channelSeed", "2");
        assertThat(at(".curl")).containsText("\"targetError\": 0.03");

        // Each of these cells has tasks of the same names.
        choose("preset", "cnn-svm-2");
        assertThat(at(".curl")).not().containsText("targetError");
        paste(example("paper-four-users"));
        assertThat(at(".curl")).not().containsText("targetError");
        control("target").first().fill("4");
        paste(edited(example("paper-four-users"), "/tasks/0/curve/a", "9"));
        assertThat(at(".curl")).not().containsText("targetError");

        control("replace").click();
        choose("preset", "cnn-svm-4");
        assertThat(control("target").first()).hasValue("3");
    }

    @Test
    void anOutdatedResultIsFadedInAllItsParts() {
        open("compare");
        String isFaded = """
                part => {
                  const faded = node => node && (getComputedStyle(node).opacity < 1 && node.getClientRects().length > 0
                    || faded(node.parentElement));
                  return Boolean(faded(part));
                }""";
        assertThat(at(".figures").evaluate(isFaded)).isEqualTo(false);

        control("channelSeed").fill("5");

        for (String part : List.of(".headline", "[data-chart=powers]", ".figures", ".notes", ".users")) {
            assertThat(at(part).evaluate(isFaded)).as(part).isEqualTo(true);
        }
    }

    @Test
    void pastedTextIsSentAsItWasTyped() {
        String own = example("paper-four-users").toString();
        open("compare");

        submit("request", own.replace("180000", "1e999"));
        assertThat(faultAt("request")).containsText("link.bandwidthHz must be a finite number");
        submit("request", own.replace("\"sampleBits\":324", "\"sampleBits\":1,\"sampleBits\":324"));
        assertThat(faultAt("request")).containsText("sampleBits of task 2 ('svm') is given twice");

        submit("request", own.replace("180000", "1.80e5").replace("ue-1", "a\\\"},{[b"));
        for (String view : List.of("compare", "schedule", "loop")) {
            open(view);
            assertThat(at(".curl")).containsText("\"bandwidthHz\":1.80e5");
            assertThat(at(".result")).containsText("a\"},{[b");
        }
    }

    @Test
    void aPastedSettingWinsOverItsControlAndIsNeverDroppedInSilence() throws IOException {
        ObjectNode request = example("paper-four-users").put("maxLayers", 3);
        request.putArray("solvers").add("mm").add("equal");
        request.putObject("feedback").put("mode", "absolute");
        open("compare");

        paste(request);
        assertThat(at(".figures tbody td:first-child")).hasText(new String[] {"mm", "equal"});
        assertThat(control("solvers")).containsText("The request sets solvers");
        assertThat(at(".notes")).containsText("no use for the request's feedback and maxLayers");

        open("schedule");
        assertThat(control("maxLayers")).isHidden();
        assertThat(at("form")).containsText("The request sets maxLayers to 3");
        assertThat(at(".curl")).containsText("\"maxLayers\":3");

        open("loop");
        assertThat(at("form")).containsText("The request sets mode to \"absolute\"");
        assertThat(runTheCurlCommand().at("/allocation/feedback/slots").asInt()).isOne();
    }
}
