package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The page keeps its user's place, on a phone and at the keyboard. */
class PageFocusTest extends BrowserContract {

    @Test
    void onAPhoneTheAnswerComesFirstAndLeadsToTheControls() {
        page.setViewportSize(360, 640);

        for (String view : List.of("fit", "loop", "schedule", "compare")) {
            open(view);
            assertThat(at(".headline")).isInViewport();
            assertThat(at(".result").boundingBox().y).isLessThan(at("form").boundingBox().y);
        }

        at(".to-form").click();
        assertThat(control("preset")).isInViewport();
    }

    @Test
    void theFocusGoesBackFromCancel() {
        open("compare");
        hold("comparisons", "");
        control("slack").press("Enter");
        assertThat(control("cancel")).isVisible();

        control("cancel").press("Enter");

        assertThat(at(".activity")).isHidden();
        assertThat(control("slack")).isFocused();
    }

    @Test
    void theFocusStaysInATableThatGetsNewRows() {
        openAShortSweep();
        List<Route> last = hold("simulations", "[20]");
        control("values").fill("2 20");
        page.keyboard().press("Enter");
        assertThat(at(".figures tbody tr")).hasCount(1);
        at(".figures .scrolls").focus();

        release("simulations", last);

        assertThat(at(".figures tbody tr")).hasCount(2);
        assertThat(at(".figures .scrolls")).isFocused();
    }

    @Test
    void theFocusStaysAmongControlsThatAreMadeAnew() {
        open("compare");
        control("request").fill(example("paper-four-users").toString());

        page.keyboard().press("Tab");

        assertThat(control("target")).hasCount(2);
        assertThat(control("target").first()).isFocused();

        control("replace").press("Enter");
        assertThat(control("preset")).isFocused();
    }
}
