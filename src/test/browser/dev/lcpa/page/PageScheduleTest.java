package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
        assertThat(at("[data-chart=baseline]")).containsText("ue-4");
    }

    @Test
    void saysWhichBlocksADeviceGetsInEachSlot() throws IOException {
        open("schedule");
        submit("slots", "20");

        JsonNode schedule = runTheCurlCommand();
        List<String> granted = new ArrayList<>();
        for (int slot = 0; slot < 20; slot++) {
            for (JsonNode user :
                    schedule.at("/patterns/" + schedule.get("slots").get(slot) + "/users")) {
                int first = user.get("firstBlock").asInt();
                granted.add(grant(
                        user.get("id").asString(),
                        slot,
                        first,
                        first + user.get("blocks").asInt() - 1));
            }
        }
        assertThat(grantsInTheTable()).isNotEmpty().containsExactlyInAnyOrderElementsOf(granted);
        assertThat(at(".grants tr:has-text('ue-12')")).containsText("never");

        at("[data-chart=auto]").hover(new Locator.HoverOptions().setPosition(100, 300));
        List<String> first = at(".grants tbody tr:first-child td").allTextContents();
        assertThat(at(".tip")).hasText(first.get(0) + ": " + String.join(", ", first.subList(1, 4)));
    }

    private List<String> grantsInTheTable() {
        List<String> grants = new ArrayList<>();
        for (Locator row : at(".grants tbody tr:has-text('slot')").all()) {
            List<String> cells = row.locator("td").allTextContents();
            int[] slots = endsOf(cells.get(1));
            int[] blocks = endsOf(cells.get(2));
            IntStream.rangeClosed(slots[0], slots[1])
                    .forEach(slot -> grants.add(grant(cells.get(0), slot, blocks[0], blocks[1])));
        }
        return grants;
    }

    private static String grant(String user, int slot, int firstBlock, int lastBlock) {
        return "%s in %s on %s-%s".formatted(user, slot, firstBlock, lastBlock);
    }

    /** Of "slot 3" or "slots 3 to 7". */
    private static int[] endsOf(String range) {
        List<String> words = List.of(range.split(" "));
        return new int[] {Integer.parseInt(words.get(1)), Integer.parseInt(words.get(words.size() - 1))};
    }

    @Test
    void drawsTheBaselineThatTheHeadlineNamesWithANameOnEveryTile() {
        open("schedule");
        assertThat(at(".headline")).containsText("with round-robin, the best baseline");
        assertThat(at("figure:has([data-chart=baseline]) figcaption")).containsText("round-robin");
        assertThat(at("[data-chart] text[fill=white]"))
                .hasCount(at("[data-chart] path[stroke=white]").count());

        control("target").nth(1).fill("1.5");
        page.keyboard().press("Enter");
        assertThat(at(".headline")).containsText("with proportional-fair, the best baseline");
        assertThat(at("figure:has([data-chart=baseline]) figcaption")).containsText("proportional-fair");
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
        assertThat(at("[data-chart=baseline]")).containsText("ue-12");
        assertThat(at(".quotas")).containsText("no slice quotas for this cell. “Resource blocks” is required");
    }
}
