package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        assertThat(at(".headline")).containsText("cnn misses its target of 2.00%");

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

    @ParameterizedTest
    @CsvSource({"compare, /results/0/allocation", "schedule, ''"})
    void oneTargetIsMetOrMissedAtACostToTheOthers(String view, String answer) throws IOException {
        open(view);
        String before = percent(runTheCurlCommand().at(answer + "/tasks/0/weightedError"));

        control("target").nth(1).fill("1.5");
        page.keyboard().press("Enter");

        assertThat(at(".headline")).containsText("With auto, thumbnails meets its target of 1.50%");
        String after = percent(runTheCurlCommand().at(answer + "/tasks/0/weightedError"));
        assertThat(at(".headline")).containsText("For the other tasks, the curves predict a worst error of " + after);
        assertThat(at(".headline")).containsText("raises their worst error from %s to %s".formatted(before, after));
        assertThat(at(".tasks tbody tr:first-child td:last-child")).containsText(before);

        control("target").nth(1).fill("0.01");
        page.keyboard().press("Enter");
        assertThat(at(".headline")).containsText("With auto, thumbnails misses its target of 0.010%");
    }
}
