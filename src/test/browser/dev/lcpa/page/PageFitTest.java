package dev.lcpa.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The Fit view. */
class PageFitTest extends BrowserContract {

    /** The error halves with four times the samples, so five times the largest size gives 0.1 / √5. */
    static final String PREDICTION = "At 2,000 samples the curve predicts an error of 4.47%";

    static final String TWO_NETS = "net,samples,error\na,100,0.2\na,400,0.1\nb,100,0.4\nb,400,0.3";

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

    @ParameterizedTest
    @CsvSource({
        "accuracy, 0.8, 0.9, an accuracy of 99.00%, Accuracy (%)",
        "r2, 0.8, 0.9, an R² of 0.990, R²",
        "val_f1, 0.8, 0.9, a score of 0.990, Score",
        "neg_mean_squared_error, -20, -10, a negated loss of -1, Negated loss",
        "error, 0.0002, 0.0001, an error of 0.0010%, Error (%)",
        "accuracy, 0.9996, 0.9998, an accuracy of 99.9980%, Accuracy (%)"
    })
    void showsAMeasureInItsOwnTerms(String column, String at100, String at400, String predicted, String caption) {
        open("fit");
        control("upTo").fill("40,000");

        submit("table", "samples,%s\n100,%s\n400,%s".formatted(column, at100, at400));

        assertThat(at(".headline")).containsText("At 40,000 samples the curve predicts " + predicted);
        assertThat(at("figcaption").first()).containsText(caption);
    }

    @Test
    void tenfoldSizesAndErrorsAreEvenlySpaced() {
        open("fit");

        submit("table", "samples,accuracy\n100,0.9\n1000,0.99\n10000,0.999");

        List<BoundingBox> dots = at(".chart path[fill='#cc6677'][fill-opacity]").all().stream()
                .map(Locator::boundingBox)
                .toList();
        assertThat(dots.get(2).x - dots.get(1).x).isPositive().isCloseTo(dots.get(1).x - dots.get(0).x, within(1.0));
        assertThat(dots.get(2).y - dots.get(1).y).isNegative().isCloseTo(dots.get(1).y - dots.get(0).y, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"cnn_accuracy, svm_accuracy", "cnn, svm"})
    void offersBothModelsOfATable(String first, String second) {
        open("fit");
        submit("table", "samples,%s,%s\n100,0.8,0.6\n400,0.9,0.8".formatted(first, second));
        assertThat(at("#curves button")).hasText(new String[] {first, second});
        assertThat(faultAt("errorColumn")).hasCount(0);

        at("#curves button").first().click();
        assertThat(at(".headline")).containsText("an accuracy of 95.53%");
        at("#curves button").last().click();
        assertThat(at(".headline")).containsText("an accuracy of 91.06%");
    }

    @Test
    void theFirstClickAfterAnEditChoosesItsCurve() {
        open("fit");
        submit("table", TWO_NETS);
        at("#curves").getByText("net:b").click();
        assertThat(at(".subject")).containsText("for 'net:b'");

        control("table").fill(TWO_NETS.replace("0.3", "0.25"));
        // As slowly as a person, so that a run could end between the press and the release.
        at("#curves").getByText("net:a").click(new Locator.ClickOptions().setDelay(500));

        assertThat(at(".headline")).containsText(PREDICTION);
        assertThat(at("#curves [aria-pressed=true]")).hasText("net:a");
    }

    @Test
    void choicesEndWithTheTableThatTheyWereMadeFor() {
        open("fit");
        submit("table", TWO_NETS);
        choose("metric", "loss");
        submit("curve", "net:b");

        submit("table", "samples,error\n100,0.2\n400,0.1");
        assertThat(at(".headline")).containsText(PREDICTION);

        submit("table", TWO_NETS);
        submit("curve", "net:b");
        submit("table", TWO_NETS.replace("b,", "c,"));
        assertThat(at("#curves button")).hasText(new String[] {"net:a", "net:c"});
    }
}
