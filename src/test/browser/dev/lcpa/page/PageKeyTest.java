package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "lcpa.api-keys=" + PageKeyTest.KEY)
class PageKeyTest extends BrowserContract {

    static final String KEY = "a-key-for-the-page-test";

    @Test
    void asksForAKeyAndKeepsItOutOfTheCurlCommand() {
        page.navigate("/");
        assertThat(page.locator("header .fault")).containsText("needs a valid key");

        page.getByLabel("API key").fill(KEY);
        page.keyboard().press("Enter");

        assertThat(page.locator("[data-view=compare] .figures tbody tr")).hasCount(5);
        assertThat(page.locator(".fault")).hasCount(0);
        assertThat(page.locator("[data-view=compare] .curl")).containsText("Bearer $LCPA_API_KEY");
        assertThat(page.locator("body")).not().containsText(KEY);
        assertThat(page.evaluate("JSON.stringify([sessionStorage, localStorage])")
                        .toString())
                .doesNotContain(KEY);
    }

    @Test
    void aFileThatIsDroppedBeforeTheKeyWaitsForIt() {
        open("fit");
        drop("a.csv", "samples,error\n10,0.4\n40,0.2\n");
        assertThat(at("form")).containsText("'a.csv' is waiting");

        page.getByLabel("API key").fill(KEY);
        page.keyboard().press("Enter");

        assertThat(at(".headline")).containsText("At 200 samples");
        assertThat(at("form")).not().containsText("waiting");
    }
}
