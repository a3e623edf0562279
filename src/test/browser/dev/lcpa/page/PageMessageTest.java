package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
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
    void aCellWithNoAnswerSaysWhyAtTheControlThatCausedIt() {
        open("compare");
        choose("receiver", "zero-forcing");
        assertThat(faultAt("receiver")).containsText("12 of them and 8 antennas");
        open("loop");
        assertThat(faultAt("receiver")).containsText("12 of them and 8 antennas");

        open("schedule");
        submit("slots", "20000");
        assertThat(faultAt("slots")).containsText("This is past the limit");

        control("slots").fill("");
        paste(edited(example("paper-four-users"), "/users/0/minSamples", "1000000"));
        for (String view : List.of("schedule", "compare")) {
            open(view);
            assertThat(faultAt("request")).containsText("The minSamples of 'ue-1' cannot be met");
        }
    }

    @Test
    void adviceNamesAControlOrSaysThatItsFieldIsInTheRequest() {
        open("schedule");
        submit("slots", "0");
        assertThat(faultAt("slots")).containsText("leave it empty");
        choose("sharing", "time");
        submit("slots", "1");
        assertThat(at(".notes")).containsText("With “Slots” at 1, none is left");

        open("loop");
        choose("preset", "cnn-svm-4");
        choose("mode", "absolute");
        assertThat(at(".notes")).containsText("The commands end short");
        assertThat(at(".notes")).not().containsText("remainingDb");

        open("compare");
        at("[name=solvers] input").all().forEach(Locator::uncheck);
        assertThat(at("[name=solvers] .fault")).hasText("“Solvers” must have at least one ticked.");
        at("[name=solvers] [value=auto]").check();
        paste(edited(example("paper-four-users"), "/link/totalPowerDbm", "40"));
        assertThat(at(".notes")).containsText("In the request, set users[].maxPowerDbm.");

        openAShortSweep();
        choose("parameter", "totalPowerDbm");
        submit("values", "40");
        assertThat(at(".notes")).containsText("is over 23 dBm");
        assertThat(at(".notes")).not().containsText("maxPowerDbm");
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
