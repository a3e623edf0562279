package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

/** A message stands beside its control, in view and in the page's words. */
class PageMessageTest extends BrowserContract {

    @Test
    void aFaultNamesItsPlaceInWords() {
        open("compare");
        submit("snapshots", "99999");
        assertThat(faultAt("snapshots")).containsText("past the limit");
        submit("snapshots", "10,000");
        assertThat(faultAt("snapshots")).containsText("past the limit");
        control("snapshots").fill("");
        submit("slack", "1,000");
        assertThat(faultAt("slack")).containsText("must be a plain number");
        control("slack").fill("");

        submit("request", "{\n\"link\":,");
        assertThat(faultAt("request")).containsText("The request is malformed at line 2");
        paste(edited(example("paper-four-users"), "/channel/gains/1/0", "-1"));
        assertThat(faultAt("request")).containsText("channel.gains (row 2, column 1) must be from 0");
        paste(example("reports"));
        assertThat(faultAt("request")).containsText("applies only to the Schedule view");

        open("fit");
        submit("table", "samples,error 100,0.3 200,0.2 300,0.1");
        assertThat(faultAt("table"))
                .hasText(
                        "The table is one line of text with its rows run together; put each row on a line of its own.");
    }

    @Test
    void oneSlipForEveryUserIsOneAlert() {
        open("loop");
        submit("start", "999");
        assertThat(at(".fault")).hasText("“Start at (dBm)” must be from -100 to 60, but is 999.");

        submit("request", control("request").inputValue().replace("maxPowerWatts", "maxPower"));
        assertThat(faultAt("request").first()).containsText("and 11 more like it");
    }

    @Test
    void oneViewKeepsItsMessageWhileAnotherRuns() {
        openAShortSweep();
        submit("draws", "1");

        open("compare");
        assertThat(at(".fault")).hasCount(0);
        open("sweep");

        assertThat(faultAt("draws")).containsText("“Draws” must be at least 2");
    }

    @Test
    void aMessageGoesWhenTheNextRunStartsOrAnotherViewMendsItsCause() {
        openAShortSweep();
        submit("antennas", "0");
        open("compare");
        submit("antennas", "4");
        open("sweep");
        assertThat(at(".fault")).hasCount(0);

        submit("draws", "1");
        hold("simulations", "");
        control("draws").fill("3");
        page.keyboard().press("Enter");

        assertThat(at(".activity")).isVisible();
        assertThat(at(".fault")).hasCount(0);
    }

    @Test
    void onAPhoneTheMessageAndThenTheResultComeIntoView() {
        page.setViewportSize(360, 640);
        open("compare");

        submit("userCount", "1");
        assertThat(faultAt("userCount")).isInViewport();

        submit("userCount", "3");
        assertThat(at(".headline")).isInViewport();
    }

    @Test
    void aCallThatHangsSaysSoAndCanBeCancelled() {
        page.clock().install();
        hold("comparisons", "");
        page.navigate("/");
        assertThat(at(".activity")).isInViewport();

        page.clock().fastForward("00:10");
        assertThat(at(".activity")).containsText("no answer after");
        control("cancel").click();

        assertThat(at(".fault")).hasText("The run was cancelled.");
        assertThat(at(".activity")).isHidden();
    }
}
