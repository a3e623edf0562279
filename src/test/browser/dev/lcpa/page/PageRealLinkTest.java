package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class PageRealLinkTest extends BrowserContract {

    @Test
    void theControlsSetTheTableTheReceiverAndTheFading() throws IOException {
        open("compare");
        choose("preset", "cnn-svm-4");
        assertThat(at(".users")).not().containsText("MCS");

        choose("mcsTable", "qam64");
        choose("receiver", "mmse");
        change("snapshots", "3");

        JsonNode request = JSON.readTree(at("[name=request]").inputValue());
        assertThat(request.at("/link/mcs/table").asString()).isEqualTo("qam64");
        assertThat(request.at("/channel/receiver").asString()).isEqualTo("mmse");
        assertThat(request.at("/channel/snapshots").size()).isEqualTo(3);
        assertThat(at(".users tbody tr:first-child td:nth-child(2)"))
                .containsText("MCS "
                        + runTheCurlCommand()
                                .at("/results/0/allocation/users/0/mcs")
                                .asInt());
    }

    @Test
    void aSolverThatIgnoresTheLinkShowsPromisedBesideDeliveredInTableAndNoteAlike() throws IOException {
        open("compare");
        at("[name=solvers] input[value=mm]").check();
        choose("preset", "cnn-svm-4");
        choose("mcsTable", "qam64");

        JsonNode mm = runTheCurlCommand().at("/results/1/allocation");
        String promised = percent(mm.get("promisedWorstError"));
        String delivered = percent(mm.get("worstError"));
        assertThat(promised).isNotEqualTo(delivered);
        assertThat(at(".figures tbody tr:nth-child(2)")).containsText("mm" + delivered + promised);
        assertThat(at(".notes")).containsText("expected a worst error of " + promised + ", and gets " + delivered);
    }

    @Test
    void theEstimateErrorHasItsDefaultUntilTheControlReplacesIt() {
        open("schedule");
        choose("preset", "nr-edge");
        assertThat(at(".curl")).containsText("\"estimateErrorDb\": -15");

        change("estimateErrorDb", "−20");

        assertThat(at(".subject")).containsText("an estimate error of -20 dB");
        assertThat(at(".curl")).containsText("\"estimateErrorDb\": -20");
    }

    @ParameterizedTest
    @CsvSource({"100, 1280", "4, 360", "100, 360"})
    void everyViewFitsTheScreen(int users, int width) {
        page.setViewportSize(width, 800);
        open("compare");
        change("userCount", String.valueOf(users));
        Locator powers = at("[data-chart=powers]");
        assertThat(powers).containsText(users == 4 ? "ue-4" : "from highest to lowest");
        assertThat(at(".users tbody tr")).hasCount(users);

        for (String view : List.of("compare", "schedule", "loop", "fit", "sweep")) {
            if (view.equals("sweep")) {
                openAShortSweep();
            } else {
                open(view);
            }
            photograph("%s-%d-users-%d-px".formatted(view, users, width));

            assertThat(at(".fault")).hasCount(0);
            assertThat(at(".figures tbody tr").first()).isVisible();
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(view)
                    .isEqualTo(width);
        }
    }
}
