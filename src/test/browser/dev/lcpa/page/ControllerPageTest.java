package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.lcpa.controller.ServedUpload;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The controller's live page. */
class ControllerPageTest extends BrowserContract {

    private static final String MEASURED = """
            {"samples": 800, "curve": {"points": [{"samples": 200, "error": 0.16}, {"samples": 400, "error": 0.08}, {"samples": 800, "error": 0.04}]}}""";

    private ServedUpload served;

    private void open(ServedUpload upload) {
        served = upload;
        page.unrouteAll();
        page.navigate("http://127.0.0.1:" + served.port());
    }

    @AfterEach
    void stop() {
        served.close();
    }

    @Test
    void followsEachModelAgainstItsTargetWithNoReload() throws Exception {
        open(new ServedUpload());
        Locator digits = page.locator("section").first();
        assertThat(digits).containsText("No curve yet");
        assertThat(page.locator("#headline")).containsText("The time to the targets is not known yet");

        served.call("PUT", "/tasks/digits", MEASURED);
        assertThat(digits.locator(".verdict")).hasText("Now 4%, 2 times its target.");
        assertThat(digits.locator("dd")).hasText(new String[] {"800", "4%", "4%", "2%", "50%"});
        assertThat(digits.locator(".errors .point")).hasCount(3);
        assertThat(digits.locator(".errors .goal")).hasCount(1);
        assertThat(digits.locator(".quotas .end")).isVisible();

        served.call("PUT", "/tasks/digits", "{\"samples\": 4000}");
        served.call(
                "PUT",
                "/tasks/prices",
                "{\"samples\": 50, \"curve\": {\"points\": [{\"samples\": 50, \"error\": 55}]}}");
        assertThat(page.locator("section").last().locator(".verdict")).hasText("Now 55, which meets its target.");
        assertThat(page.locator("#headline")).containsText("The upload is done");
        assertThat(page.locator("svg [points*=NaN], svg [cx=NaN], svg [cy=NaN]"))
                .hasCount(0);
    }

    @Test
    void showsAWarningAsTextAndFadesWhenTheControllerIsGone() throws Exception {
        open(new ServedUpload());
        served.outputs.warnings().raise("quota-refused", "the station refused <img src=x>");
        assertThat(page.locator("#warnings li")).hasText("the station refused <img src=x>");

        served.close();
        assertThat(page.locator("#fault")).containsText("these figures are old");
        assertThat(page.locator("main")).hasClass("stale");
    }

    @Test
    void asksForAKeyWhereOneIsNeeded() throws Exception {
        open(new ServedUpload("secret"));
        page.locator("#key input").fill("wrong");
        assertThat(page.locator("#fault")).containsText("does not take this key");

        page.locator("#key input").fill("secret");
        assertThat(page.locator("h2")).hasText(new String[] {"digits", "prices"});
        assertThat(page.locator("#fault")).isHidden();
    }
}
