package dev.lcpa.api.route.curve;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.api.HttpContract;
import dev.lcpa.cell.Curve;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class FitRouteTest extends HttpContract {

    private static final ObjectNode FIT = example("fit-cnn");
    private static final String TABLE = "samples,error\n100,0.3\n200,0.2\n";

    private HttpResponse<byte[]> postCsv(String query, String table) {
        return post("fits" + query, "text/csv", table.getBytes(UTF_8));
    }

    @Test
    void predictionsAndTheTargetFollowFromTheCurve() {
        JsonNode answer = ok(post("fits", FIT));
        Curve curve = JSON.treeToValue(answer.get("curve"), Curve.class);
        assertThat(answer.get("model").asString()).isEqualTo("extrapolating");
        assertThat(answer.at("/predictions/1/error").asDouble())
                .isEqualTo(curve.error(1000))
                .isStrictlyBetween(
                        answer.at("/predictions/1/low").asDouble(),
                        answer.at("/predictions/1/high").asDouble());
        assertThat(answer.get("samplesForTarget").asDouble()).isEqualTo(Math.ceil(curve.samplesFor(0.05)));
    }

    @Test
    void aTargetOutOfReachGetsAWarningAndNoCount() {
        JsonNode answer = ok(post("fits", edited(FIT, "/targetError", "0")));
        assertThat(answer.has("samplesForTarget")).isFalse();
        assertThat(warningCodes(answer)).containsExactly("target-out-of-reach");
    }

    @Test
    void aLossIsNotCappedAtOne() {
        JsonNode answer = ok(post("fits", JSON.readTree("""
                {"metric": "loss", "predictAt": [25], "targetError": 3.001,
                 "points": [{"samples": 100, "error": 30}, {"samples": 400, "error": 15}]}""")));
        assertThat(answer.get("metric").asString()).isEqualTo("loss");
        assertThat(answer.at("/predictions/0/error").asDouble()).isCloseTo(60, within(1e-4));
        assertThat(answer.get("samplesForTarget").asInt()).isEqualTo(9994);
    }

    @Test
    void aTableGetsTheSameAnswerAsJson() throws IOException {
        JsonNode wanted = ok(post("fits", edited(FIT, "/model", "\"power-floor\"")));
        String options = "?model=power-floor&targetError=0.05&predictAt=500";
        assertThat(edited(
                        (ObjectNode) ok(postCsv(options + ",1000", Files.readString(Path.of("examples/fit-cnn.csv")))),
                        "/table",
                        null))
                .isEqualTo(wanted);
        byte[] saved = "Messung\r\nBilder;Treffer\r\n100;70%\r\n150;0,8e2%\r\n200;86%\r\n300;88,0%".getBytes(UTF_16);
        String columns = "&predictAt=1000&sizeColumn=bilder&accuracyColumn=Treffer";
        ObjectNode answer = (ObjectNode) ok(post("fits" + options + columns, "text/csv", saved));
        assertThat(answer.remove("table").toString())
                .contains("\"sizeColumn\":\"Bilder\",\"valueColumns\":[\"Treffer\"],\"readAs\":\"accuracy\"");
        assertThat(answer).isEqualTo(wanted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /points/0/error   | 12.5                               | 12.5% is 0.125
            /points/0/samples | 0                                  | no value at 0
            /points/1         | null                               | must be an object
            /points           | [{"samples": 9, "error": 0.1}]     | at least 2 distinct sizes
            /points           | [{"samples": 9, "error": 0.7}, {"samples": 90, "error": 0.9}] | as accuracies do
            /points           |                                    | is required
            /model            | "cubic"                            | power, power-floor, extrapolating
            /predictAt/1      | -5                                 | from 1 to
            /targetError      | 5                                  | 12.5% is 0.125
            /targetError      | -1                                 | at least 0
            /metric           | "rmse"                             | errorRate, loss
            """)
    void aBadValueIsPointedAt(String pointer, String value, String words) {
        JsonNode problem = refused(400, post("fits", edited(FIT, pointer, value)));
        assertThat(pointers(problem)).containsExactly(pointer);
        assertThat(problem.get("detail").asString()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "?modle=power, /modle",
        "?metric=rmse, /metric",
        "?model=cubic, /model",
        "?model=power&model=power, /model",
        "?model=power-floor, /points",
        "?predictAt=NaN, /predictAt",
        "?predictAt=1e999, /predictAt/0",
        "?targetError=2, /targetError",
        "?sizeColumn=x, ''"
    })
    void aBadOptionIsPointedAt(String query, String pointer) {
        assertThat(pointers(refused(400, postCsv(query, TABLE)))).containsExactly(pointer);
    }

    @Test
    void aTableOfLossesIsFittedAsOneAndSaysSo() {
        JsonNode answer = ok(postCsv("?predictAt=25", "n,test_neg_mean_absolute_error\n100,-30\n400,-15\n"));
        assertThat(answer.get("metric").asString()).isEqualTo("loss");
        assertThat(answer.at("/table/readAs").asString()).isEqualTo("negated loss");
        assertThat(answer.at("/predictions/0/error").asDouble()).isCloseTo(60, within(1e-4));
        assertThat(ok(postCsv("?metric=loss", TABLE + "50,7\n")).get("metric").asString())
                .isEqualTo("loss");
    }

    @Test
    void aRefusedTableComesWithItsColumns() {
        assertThat(refused(400, postCsv("", "x,y\n100,0.3\n")).get("columns").toString())
                .isEqualTo("[\"x\",\"y\"]");
    }

    @Test
    void aTableOfSeveralCurvesIsRefusedWithTheirLabels() {
        String table = "net,n,error\na,10,0.4\na,20,0.3\nb,10,0.2\nb,20,0.1\n";
        assertThat(refused(400, postCsv("", table)).get("curves").toString()).isEqualTo("[\"net:a\",\"net:b\"]");
        assertThat(ok(postCsv("?curve=net:b", table)).at("/points/0/error").asDouble())
                .isEqualTo(0.2);
    }

    @Test
    void aListOfRecordsIsRefusedWithTheFormsThatAreRead() {
        JsonNode problem = refused(400, post("fits", JSON.readTree("[{\"n\": 100, \"val_acc\": 0.6}]")));
        assertThat(problem.get("detail").asString()).contains("{\"points\": [", "text/csv");
    }

    @Test
    void everyUnclearCellIsListed() {
        assertThat(pointers(refused(400, postCsv("", TABLE + "1.000,0.1\n2000,9\n"))))
                .containsExactly("/rows/4/1", "/rows/5/2");
    }

    @Test
    void optionsInTheQueryOfAJsonFitAreNotIgnored() {
        assertThat(refused(400, post("fits?model=power", FIT)).get("detail").asString())
                .contains("only a CSV file's options");
    }

    @Test
    void aTablePastALimitIsRefusedWithItsSetting() {
        assertThat(refused(413, postCsv("", TABLE + "300,0.1\n".repeat(9999)))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.limits.fit-points");
        assertThat(refused(413, postCsv("", TABLE + "\n".repeat(4 << 20)))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.fits.csv-bytes");
    }
}
