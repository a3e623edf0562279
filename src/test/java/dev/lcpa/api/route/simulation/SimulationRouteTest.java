package dev.lcpa.api.route.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SimulationRouteTest extends HttpContract {

    private static final ObjectNode SMALL = edited(example("sweep-duration"), "/draws", "5");

    private static ObjectNode sweep(String parameter, String values) {
        return edited(SMALL, "/sweep", "{\"parameter\": \"" + parameter + "\", \"values\": " + values + "}");
    }

    private HttpResponse<byte[]> askForCsv(JsonNode body) {
        return send(request("/api/v1/simulations")
                .headers("Content-Type", "application/json", "Accept", "text/csv")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
    }

    private List<CSVRecord> rows(JsonNode body) throws IOException {
        HttpResponse<byte[]> response = askForCsv(body);
        assertThat(response.headers().firstValue("Content-Type")).contains("text/csv;charset=UTF-8");
        return CSVParser.parse(
                        new String(response.body(), UTF_8),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }

    @ParameterizedTest
    @CsvSource({
        "durationSeconds, 5, 20",
        "antennas, 8, 64",
        "userCount, 2, 16",
        "efficiency, 0.25, 1",
        "totalPowerDbm, -10, 10"
    })
    void moreOfAResourceLowersTheError(String parameter, String less, String more) {
        JsonNode answer = ok(post("simulations", sweep(parameter, "[" + less + ", " + more + "]")));

        assertThat(answer.get("parameter").asString()).isEqualTo(parameter);
        assertThat(answer.at("/points/1/results/0/summary/worstError/mean").asDouble())
                .isPositive()
                .isLessThan(
                        answer.at("/points/0/results/0/summary/worstError/mean").asDouble());
    }

    @Test
    void oneValueAtATimeGivesTheSameAsAllAtOnce() {
        assertThat(ok(post("simulations", sweep("durationSeconds", "[15]"))).at("/points/0"))
                .isEqualTo(ok(post("simulations", SMALL)).get("points").get(2));
    }

    @Test
    void theTableHoldsTheSameFiguresAndEachProblem() throws IOException {
        ObjectNode request = edited(sweep("totalPowerDbm", "[-3]"), "/solvers", "[\"auto\", \"analytical\"]");
        JsonNode results = ok(post("simulations", request)).at("/points/0/results");

        List<CSVRecord> rows = rows(request);

        assertThat(rows).hasSize(1 + 2 * 2 + 2 * 4 + 2);
        assertThat(rows.get(13).toList()).containsSequence("warning", "below-lowest-mcs");
        assertThat(rows.get(0).get("totalPowerDbm")).isEqualTo("-3.0");
        assertThat(rows.get(5).toList()).containsSequence("auto", "userPowerWatts", "ue-1");
        assertThat(Double.valueOf(rows.get(5).get("low")))
                .isEqualTo(results.at("/0/summary/users/0/powerWatts/low").asDouble());
        assertThat(rows.get(14).get("note"))
                .isNotBlank()
                .isEqualTo(results.at("/1/problem/detail").asString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1        | '=1+1
            ` @SUM(A1)` | `' @SUM(A1)`
            -2          | '-2
            a;+1        | a;'+1
            größe, "x"  | größe, "x"
            """)
    void anIdIsNeverAFormula(String id, String cell) throws IOException {
        ObjectNode scenario = edited(example("scenario-own-tasks"), "/tasks/0/id", JSON.writeValueAsString(id));

        assertThat(rows(edited(SMALL, "/scenario", scenario.toString())).get(1).get("id"))
                .isEqualTo(cell);
    }

    @Test
    void listsEveryFaultEvenToACallerThatWantsCsv() {
        JsonNode request = JSON.readTree("""
                {"scenario": {"preset": "x", "tasks": [null]}, "sweep": {"parameter": "userCount", "values": [2.5, 0, 4]},
                 "solvers": ["auto", "auto"], "draws": 1}""");

        assertThat(pointers(refused(400, askForCsv(request))))
                .containsExactlyInAnyOrder(
                        "/scenario/preset",
                        "/scenario/tasks/0",
                        "/sweep/values/0",
                        "/sweep/values/1",
                        "/solvers/1",
                        "/draws");
    }

    @Test
    void refusesTooMuchWorkUpFront() {
        assertThat(List.of(
                        sweep("efficiency", Collections.nCopies(101, 1).toString()),
                        edited(SMALL, "/draws", "2147483647"),
                        edited(sweep("userCount", "[1000]"), "/draws", "100"),
                        sweep("antennas", "[4, 2000]")))
                .extracting(request -> refused(413, post("simulations", request))
                        .get("setting")
                        .asString())
                .containsExactly(
                        "lcpa.simulations.values",
                        "lcpa.simulations.solves",
                        "lcpa.simulations.gains",
                        "lcpa.limits.antennas");
    }
}
