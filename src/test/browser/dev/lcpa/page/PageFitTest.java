package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The Fit view, and the files that it opens. */
class PageFitTest extends BrowserContract {

    /** The error halves with four times the samples, so five times the largest size gives 0.1 / √5. */
    private static final String TABLE = "samples,error,note\n100,0.2,größer €\n400,0.1,größer €\n";

    private static final String PREDICTION = "At 2,000 samples the curve predicts an error of 4.47%";

    @Test
    void offersTheColumnsAndCurvesOfThisTable() {
        open("fit");
        submit(
                "table",
                "net,budget,val_error,test_error\nR & D,100,0.9,0.2\nR & D,400,0.8,0.1\nb,100,0.7,0.4\nb,400,0.6,0.3");
        assertThat(faultAt("sizeColumn")).containsText("name one under “Column of sizes”");
        assertThat(control("sizeColumn").locator("option"))
                .hasText(new String[] {"found by name", "net", "budget", "val_error", "test_error"});

        choose("sizeColumn", "budget");
        choose("errorColumn", "test_error");
        assertThat(faultAt("curve")).containsText("holds several curves");

        at("#curves").getByText("net:b").click();
        assertThat(at(".subject")).containsText("for 'net:b'");
        at("#curves").getByText("net:R & D").click();
        assertThat(at(".headline")).containsText(PREDICTION);
    }

    @Test
    void givesTheCurveAsARequestTakesIt() throws IOException {
        open("fit");
        choose("model", "power-floor");

        submit("table", "samples,error\n100,0.25\n400,0.15\n1600,0.1\n6400,0.075");

        JsonNode task = JSON.readTree("{" + at("#task-fields pre").textContent() + "}");
        assertThat(task.get("curve")).isEqualTo(JSON.readTree("{\"a\": 2, \"b\": 0.5, \"c\": 0.05}"));
        assertThat(at(".figures td:nth-child(4)")).hasText("0.05");
        assertThat(at(".chart path[fill-opacity='0.16']")).hasCount(1);
        assertThat(runTheCurlCommand().at("/curve/c").asDouble()).isCloseTo(0.05, within(1e-6));

        choose("model", "power");
        submit("table", "samples,rmse\n100,20\n400,10");
        assertThat(at(".headline")).containsText("a loss of 4.472");
        assertThat(at("#task-fields pre")).containsText("\"metric\": \"loss\"");
    }

    @Test
    void readsAFileInEveryEncodingThatTheServiceDoes() {
        open("fit");

        for (String encoding : List.of("windows-1252", "UTF-8", "UTF-16", "X-UTF-16LE-BOM")) {
            submit("table", "samples,error\n10,0.4\n40,0.2");
            chooseFile("a.csv", TABLE.getBytes(Charset.forName(encoding)));

            assertThat(control("table")).hasValue(TABLE);
            assertThat(at(".headline")).containsText(PREDICTION);
            // Only an empty control reports the same file when it is chosen again.
            assertThat(control("file")).hasValue("");
        }
    }

    @Test
    void aFileWithNoTableLeavesTheTypedOne() {
        open("fit");
        submit("table", TABLE);

        chooseFile("book.xlsx", "PK\3\4 sheet".getBytes(UTF_8));
        assertThat(faultAt("file")).containsText("'book.xlsx' is a workbook");
        drop("empty.csv", "");
        assertThat(faultAt("file")).containsText("'empty.csv' is empty");
        drop("notes.txt", "Measure again on Monday.");
        assertThat(faultAt("file")).containsText("'notes.txt' has no header row");
        assertThat(control("table")).hasValue(TABLE);

        drop("b.csv", "samples,error\n10,0.4\n40,0.2\n");
        assertThat(at(".headline")).containsText("At 200 samples");
        assertThat(at(".fault")).hasCount(0);
    }

    private void chooseFile(String name, byte[] content) {
        control("file").setInputFiles(new FilePayload(name, "text/csv", content));
    }

    private void drop(String name, String text) {
        Object dropped = page.evaluateHandle("""
                ([name, text]) => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([text], name));
                  return transfer;
                }""", List.of(name, text));
        control("table").dispatchEvent("drop", Map.of("dataTransfer", dropped));
    }
}
