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
}
