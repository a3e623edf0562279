package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.lcpa.page.PageFitTest.PREDICTION;
import static dev.lcpa.page.PageFitTest.TWO_NETS;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The files that the Fit view opens. */
class PageFileTest extends BrowserContract {

    private static final String TABLE = "samples,error,note\n100,0.2,größer €\n400,0.1,größer €\n";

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
        drop("header.csv", "samples,error\n");
        assertThat(faultAt("file")).containsText("'header.csv' must have at least 2 distinct sizes");
        drop("people.csv", "name,age,city\nann,31,Oslo\nbob,45,Rome\n");
        assertThat(faultAt("file")).containsText("'people.csv' has no column whose name");
        drop("run.log", "12:00:00 INFO started 5\n12:00:01 INFO step 6\n12:00:02 WARN slow 7\n");
        assertThat(faultAt("file")).containsText("unchanged, because 'run.log'");
        assertThat(control("table")).hasValue(TABLE);

        drop("b.csv", "samples,error\n10,0.4\n40,0.2\n");
        assertThat(at(".headline")).containsText("At 200 samples");
        assertThat(at(".fault")).hasCount(0);
    }

    @Test
    void aFileWithUnusualNamesOpensOnRequest() {
        open("fit");
        drop("odd.csv", "budget,error\n100,0.2\n400,0.1\n");

        at("form").getByText("Open it anyway").click();
        assertThat(faultAt("sizeColumn")).isVisible();
        choose("sizeColumn", "budget");

        assertThat(at(".headline")).containsText(PREDICTION);
    }

    @Test
    void everyTypedTableCanBeBroughtBack() {
        String edited = "n,error\n10,0.5\n40,0.2";
        open("fit");
        submit("table", TABLE);
        drop("a.csv", "n,error\n10,0.4\n40,0.2\n");
        drop("b.csv", "n,error\n10,0.3\n40,0.2\n");
        submit("table", edited);
        drop("c.csv", TWO_NETS);
        page.reload();
        assertThat(at("#earlier button")).hasText(new String[] {"n,error (3 lines)", "samples,error,note (3 lines)"});

        at("#earlier button").last().click();
        assertThat(control("table")).hasValue(TABLE);
        assertThat(at(".headline")).containsText(PREDICTION);

        at("#earlier").getByText("n,error (3 lines)").click();
        assertThat(control("table")).hasValue(edited);
    }

    @Test
    void theChoicesForOneFileDoNotApplyToTheNext() {
        open("fit");
        drop("a.csv", TWO_NETS);
        choose("metric", "loss");
        submit("curve", "net:b");
        assertThat(at(".headline")).containsText("a loss");

        drop("b.csv", TWO_NETS.replace("0.4", "0.5"));
        at("#curves").getByText("net:a").click();

        assertThat(at(".headline")).containsText(PREDICTION);
    }

    private void chooseFile(String name, byte[] content) {
        control("file").setInputFiles(new FilePayload(name, "text/csv", content));
    }
}
