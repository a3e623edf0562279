package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.dataformat.cbor.CBORMapper;

/** Each kind of body that Swagger UI offers can be run. */
class SwaggerUiTest extends BrowserContract {

    private Locator operation;

    @BeforeEach
    void tryAllocations() {
        page.navigate("/swagger-ui");
        operation = page.locator("#operations-Allocations-allocate");
        operation.locator(".opblock-summary-control").click();
        operation.getByText("Try it out").click();
    }

    @Test
    void runsAJsonExample() {
        assertThatItRuns();
    }

    @Test
    void takesCborAsAFile() {
        byte[] cbor = new CBORMapper().writeValueAsBytes(example("paper-four-users"));

        operation.getByLabel("Request content type").selectOption("application/cbor");
        operation.locator("input[type=file]").setInputFiles(new FilePayload("cell.cbor", "application/cbor", cbor));

        assertThat(operation.locator("textarea")).hasCount(0);
        assertThatItRuns();
    }

    private void assertThatItRuns() {
        operation.locator("button.execute").click();

        assertThat(operation.locator(".live-responses-table tbody .response-col_status"))
                .hasText("200");
        assertThat(operation.locator(".live-responses-table")).containsText("worstError");
    }
}
