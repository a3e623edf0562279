package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The TPC loop view. */
class PageLoopTest extends BrowserContract {

    @Test
    void theLoopSettlesOnTheLinesThatItDraws() throws IOException {
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.NO_PREFERENCE));
        open("loop");

        submit("start", "23");

        JsonNode run = runTheCurlCommand();
        assertThat(at(".headline"))
                .containsText("Settled at the commanded powers after " + run.get("slotsToSettle") + " slots");
        assertThat(warningCodes(run.get("allocation"))).doesNotContain("feedback-starts-outside-limits");
        assertThat(at(".figures td:nth-child(4)").allTextContents())
                .isEqualTo(at(".figures td:nth-child(5)").allTextContents())
                .isNotEqualTo(at(".figures td:nth-child(3)").allTextContents());
        page.waitForFunction("""
                () => {
                  const ends = lines => [...document.querySelectorAll(`[data-chart=loop] path${lines}`)]
                    .map(path => Math.round(path.getPointAtLength(path.getTotalLength()).y));
                  const [commanded, played] = [ends('[stroke-dasharray]'), ends('[fill=none][stroke-width="2"]')];
                  return commanded.length > 0 && commanded.length === played.length
                    && commanded.every((y, k) => Math.abs(y - played[k]) <= 1);
                }""");
    }

    @Test
    void showsTheStartTheMissesAndTheSlotsOverTheBudget() throws IOException {
        open("loop");
        assertThat(at(".headline")).not().containsText("budget");
        choose("preset", "cnn-svm-4");

        submit("start", "12");

        JsonNode run = runTheCurlCommand();
        int slotsOver = run.get("slotsOverBudget").asInt();
        assertThat(slotsOver).isGreaterThan(1);
        assertThat(at(".headline"))
                .containsText(
                        "started at 12.0 dBm, and missed %s commands. They were over the budget of 20 mW in %s slots"
                                .formatted(run.get("missedMessages"), slotsOver));
        assertThat(at(".chart [fill='#b3261e']")).hasCount(slotsOver);
        assertThat(at(".chart")).containsText("start");
        assertThat(at(".figures td:nth-child(2)").allTextContents()).containsOnly("12.0");
    }
}
