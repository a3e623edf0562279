package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A headline says what the answer holds. */
class PageHeadlineTest extends BrowserContract {

    @Test
    void namesTheBestBaselineWithOrWithoutAuto() throws IOException {
        open("compare");
        String best = percent(runTheCurlCommand().at("/results/2/allocation/worstError"))
                + " with max-min-fair, the best baseline.";
        assertThat(at(".headline")).containsText("with auto, and " + best);

        at("[name=solvers] [value=auto]").uncheck();

        assertThat(at(".headline")).hasText("The curves predict a worst error of " + best);
    }

    @Test
    void saysWhenABoundIsBrokenOrALimitCutTheSolve() {
        ObjectNode request = edited(example("paper-four-users"), "/users/0/minSamples", "1500");
        request.putArray("solvers").add("auto").add("equal");
        open("compare");

        paste(request);
        assertThat(at(".headline")).containsText("The answer of equal breaks minSamples.");
        assertThat(at(".figures tbody tr").last()).containsText("breaks minSamples");

        request = example("paper-four-users");
        request.putArray("solvers").add("mm");
        request.putObject("solver").put("maxIterations", 1);
        paste(request);
        assertThat(at(".headline")).containsText("A time or iteration limit cut mm short.");
    }

    @Test
    void aBaselineThatBreaksABoundIsNotTheBest() {
        ObjectNode request = edited(example("paper-four-users"), "/users/2/minSamples", "23000");
        request.putArray("solvers").add("auto").add("max-min-fair").add("equal");
        open("compare");

        paste(request);

        assertThat(at(".headline"))
                .containsText(
                        "with equal, the best baseline that keeps the bounds. The answer of max-min-fair breaks minSamples.");
    }

    @Test
    void targetsAndSlackAreGivenInPercentAndJudgedByTheRatio() throws IOException {
        open("compare");
        choose("preset", "cnn-svm-4");
        control("target").first().fill("2");
        submit("slack", "2,5");
        assertThat(at(".headline")).containsText("× target with auto");

        control("target").last().fill("0.5");
        page.keyboard().press("Enter");

        assertThat(at(".subject")).containsText("a slack of 2.5%");
        assertThat(at(".curl")).containsText("\"targetError\": 0.005");
        assertThat(at(".curl")).containsText("\"slack\": 0.025");
        double ratio =
                runTheCurlCommand().at("/results/0/allocation/worstRatio").asDouble();
        assertThat(at(".headline")).containsText(String.format(Locale.ROOT, "%.3f × target with auto", ratio));
        assertThat(at(".tasks tbody tr:first-child td:nth-child(2)")).containsText("missed");
        assertThat(at(".notes li:has-text('worst ratio')").first()).not().containsText("%");
    }

    @Test
    void aLossIsNoPercentage() throws IOException {
        open("compare");
        ObjectNode request =
                edited(edited(example("paper-four-users"), "/tasks/0/metric", "\"loss\""), "/tasks/0/curve/c", "12");
        request.withArray("tasks").remove(1);

        paste(request);

        assertThat(runTheCurlCommand().at("/results/0/allocation/worstError").asDouble())
                .isBetween(12.0, 12.1);
        assertThat(at(".headline")).containsText("a worst error of 12.0");
        assertThat(at(".headline")).not().containsText("%");
    }

    @Test
    void theLoopSettlesOnTheLinesThatItDraws() throws IOException {
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.NO_PREFERENCE));
        open("loop");

        submit("start", "23");

        JsonNode run = runTheCurlCommand();
        assertThat(at(".headline"))
                .containsText("Settled at the commanded powers after " + run.get("slotsToSettle") + " slots");
        assertThat(warningCodes(run.get("allocation"))).doesNotContain("feedback-starts-outside-limits");
        assertThat(at(".figures td:nth-child(3)").allTextContents())
                .isEqualTo(at(".figures td:nth-child(4)").allTextContents())
                .isNotEqualTo(at(".figures td:nth-child(2)").allTextContents());
        page.waitForFunction("""
                () => {
                  const ends = lines => [...document.querySelectorAll(`[data-chart=loop] path${lines}`)]
                    .map(path => Math.round(path.getPointAtLength(path.getTotalLength()).y));
                  const [commanded, played] = [ends('[stroke-dasharray]'), ends('[fill=none][stroke-width="2"]')];
                  return commanded.length > 0 && commanded.length === played.length
                    && commanded.every((y, k) => Math.abs(y - played[k]) <= 1);
                }""");
    }
}
