package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The Schedule view: a shared band, turns on the whole band, and slice quotas. */
class PageScheduleTest extends BrowserContract {

    /** The colour of a cell's first task. */
    private static final String FIRST_TASK = "#0b62c4";

    @Test
    void drawsEachGrantAsATileOfTimeAndBlocks() throws IOException {
        open("schedule");
        paste(example("shared-band"));

        JsonNode schedule = runTheCurlCommand();
        assertThat(at(".headline")).containsText(percent(schedule.get("worstError")) + " with auto");
        Locator tiles = at("[data-chart=auto] path[stroke=white]");
        assertThat(tiles).hasCount(schedule.findValues("firstBlock").size());
        double firstTaskShare = schedule.at("/users/0/share").asDouble()
                + schedule.at("/users/1/share").asDouble();
        double usedShare = schedule.get("users").findValues("share").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
        assertThat(areaOf(tiles.and(at("[fill='" + FIRST_TASK + "']"))) / areaOf(tiles))
                .isCloseTo(firstTaskShare / usedShare, within(0.01));
        assertThat(at("[data-chart=proportional-fair]")).containsText("ue-4");
    }

    private static double areaOf(Locator tiles) {
        return ((Number)
                        tiles.evaluateAll(
                                "tiles => tiles.map(tile => tile.getBBox()).reduce((sum, box) => sum + box.width * box.height, 0)"))
                .doubleValue();
    }

    @Test
    void showsAFirstGuessAtQuotasAndPromisesNothingForIt() throws IOException {
        open("schedule");
        paste(example("quotas-first-guess"));
        JsonNode quotas = runTheCurlCommands().get(1);
        assertThat(at(".quotas"))
                .containsText("start with %s%% for cnn and %s%% for svm. That is a first guess"
                        .formatted(quotas.at("/slices/0/percent"), quotas.at("/slices/1/percent")));
        assertThat(at("[data-chart=scheduled-errors]")).not().containsText("quotas");
    }

    @Test
    void theControlsSetTheLayersAndTheSharing() {
        open("schedule");
        submit("maxLayers", "0");
        assertThat(faultAt("maxLayers")).containsText("at least 1");
        submit("maxLayers", "2");
        assertThat(at("[data-chart=auto]")).containsText("ue-1 + ue-");

        choose("sharing", "time");
        submit("resourceBlocks", "");

        assertThat(at("figure:has([data-chart=auto])")).containsText("Who sends when");
        assertThat(at("[data-chart=proportional-fair]")).containsText("ue-12");
        assertThat(at(".quotas")).containsText("no slice quotas for this cell. “Resource blocks” is required");
    }
}
