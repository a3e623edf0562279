package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.io.IOException;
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
    void aRefusedRunKeepsTheLastGoodSweep() {
        openAShortSweep();
        String table = at(".figures").textContent();

        submit("draws", "1");
        assertThat(at(".figures")).hasText(table);

        // The first value runs, and only the second is refused.
        control("draws").fill("2");
        choose("parameter", "efficiency");
        submit("values", "0.5 7");
        assertThat(faultAt("values")).isVisible();
        assertThat(at(".figures")).hasText(table);
        assertThat(at(".notice")).isVisible();

        choose("parameter", "durationSeconds");
        assertThat(control("values")).hasValue("10 60");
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
        assertThat(at(".headline")).hasText("Only 2 of 4 values have run.");
        assertThat(at(".figures tbody tr")).hasCount(2);
    }
}
