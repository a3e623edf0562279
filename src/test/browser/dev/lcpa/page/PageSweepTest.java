package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The Sweep view. */
class PageSweepTest extends BrowserContract {

    @Test
    void sweepsValueByValueToTheSameResultAsOneCall() throws IOException {
        openAShortSweep();

        JsonNode error = runTheCurlCommand().at("/points/1/results/0/summary/worstError");
        assertThat(at("tbody tr:last-child td:nth-child(2)"))
                .hasText("%s %s to %s"
                        .formatted(percent(error.get("mean")), percent(error.get("low")), percent(error.get("high"))));
        assertThat(at(".subject")).hasText("Each value has 2 draws of nr-macro, seed 1.");
        assertThat(at(".notes li:has-text('ignores interference')")).containsText("Seen at every value");
    }

    @Test
    void saysWhichSolverWinsAndByHowMuch() throws IOException {
        openAShortSweep();
        at("[name=solvers] [value=auto]").uncheck();
        at("[name=solvers] [value=max-min-fair]").uncheck();
        at("[name=solvers] [value=sum-rate]").uncheck();
        submit("values", "10 60");
        // With no budget, both send at the cap.
        assertThat(at(".headline")).hasText("On the same random channels, water-filling and equal tie at every value.");

        at("[name=solvers] [value=auto]").check();
        submit("values", "60");

        JsonNode results = runTheCurlCommand().at("/points/0/results");
        double ratio = results.at("/0/summary/worstError/mean").asDouble()
                / results.at("/1/summary/worstError/mean").asDouble();
        assertThat(at(".headline"))
                .containsText(String.format(
                        Locale.ROOT,
                        "auto wins at 60. The winning mean worst error is %.1f%% below",
                        100 * (1 - ratio)));
    }

    @Test
    void aRefusedRunKeepsTheLastGoodSweep() {
        openAShortSweep();
        String table = at(".figures").textContent();

        submit("draws", "1");
        assertThat(at(".figures")).hasText(table);

        // Only the second value is at fault, and it is refused before the first has run.
        control("draws").fill("2");
        choose("parameter", "efficiency");
        submit("values", "0.5 7");
        assertThat(faultAt("values")).isVisible();
        assertThat(at(".figures")).hasText(table);
        assertThat(at(".notice")).isVisible();

        choose("parameter", "antennas");
        submit("values", "4 5000");
        assertThat(faultAt("values")).containsText("past the limit");
        assertThat(at(".figures")).hasText(table);

        choose("parameter", "durationSeconds");
        assertThat(control("values")).hasValue("10 60");
    }

    @Test
    void aLaterValueThatFailsLeavesThoseBeforeIt() {
        openAShortSweep();
        List<Route> third = hold("simulations", "[7]");
        control("values").fill("2 5 7 20");
        page.keyboard().press("Enter");
        page.waitForCondition(() -> !third.isEmpty());

        third.get(0).abort();

        assertThat(at(".fault")).containsText("The value 7 did not run");
        assertThat(at(".figures td:first-child")).hasText(new String[] {"2", "5"});
        assertThat(at(".notice")).isHidden();
    }

    @Test
    void aCommaWithinTheValuesIsNotGuessedAt() {
        openAShortSweep();

        for (String unclear : List.of("10,20", "0,5", "1,000")) {
            submit("values", "2 " + unclear);
            assertThat(faultAt("values")).containsText("The comma in '" + unclear + "'");
        }

        submit("values", "10, 20,");
        assertThat(at(".figures td:first-child")).hasText(new String[] {"10", "20"});
    }

    @Test
    void runsAgainAfterTheLegendHasHiddenASolver() {
        openAShortSweep();
        Locator bands = at(".chart path[fill-opacity='0.16']");
        at(".chart text:text-is('equal')").click(new Locator.ClickOptions().setForce(true));
        assertThat(bands).hasCount(4);

        submit("values", "5 20");

        assertThat(at(".fault")).hasCount(0);
        assertThat(bands).hasCount(5);
    }

    @Test
    void cancelKeepsTheValuesSoFar() {
        openAShortSweep();
        hold("simulations", "[10]");
        control("values").fill("2 5 10 20");
        page.keyboard().press("Enter");
        assertThat(at(".activity")).containsText("Value 3 of 4");

        control("cancel").click();

        assertThat(at(".activity")).isHidden();
        assertThat(at(".headline"))
                .containsText("Only 2 of 4 values have run. On the same random channels, auto wins at every value.");
        assertThat(at(".figures tbody tr")).hasCount(2);
    }
}
