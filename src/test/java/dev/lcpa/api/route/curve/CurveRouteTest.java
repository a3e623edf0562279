package dev.lcpa.api.route.curve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CurveRouteTest extends HttpContract {

    private static final ObjectNode CELL = example("curves-by-name-and-points");

    @Test
    void anEntryIsListedAndCanBeLookedUp() {
        JsonNode entry = ok(get("/api/v1/curves/resnet110-cifar10"));
        assertThat(entry.get("sampleBits").asDouble()).isEqualTo(24_584);
        assertThat(ok(get("/api/v1/curves")).get("curves")).contains(entry);
        assertThat(refused(404, get("/api/v1/curves/resnet")).get("detail").asString())
                .contains("resnet110-cifar10");
    }

    @Test
    void matchesComeNearestFirstAndAMismatchIsWarnedOf() {
        JsonNode answer = ok(post("curves/matches", example("curve-matches")));
        assertThat(answer.get("matches")
                        .valueStream()
                        .map(match -> match.get("distance").asDouble())
                        .toList())
                .hasSize(3)
                .isSorted();
        assertThat(warningCodes(answer)).isEmpty();
        assertThat(warningCodes(ok(post("curves/matches", edited(example("curve-matches"), "/points/2/error", "0.9")))))
                .containsExactly("no-close-match");
    }

    @Test
    void namesAndPointsGiveThePowersOfTheCurvesThatTheAnswerShows() {
        JsonNode answer = ok(post("allocations", CELL));
        JsonNode fit = ok(post("fits", CELL.at("/tasks/1/curve")));
        assertThat(answer.at("/tasks/0/curve"))
                .isEqualTo(ok(get("/api/v1/curves/cnn-mnist")).get("curve"));
        assertThat(answer.at("/tasks/1/curve")).isEqualTo(fit.get("curve"));
        assertThat(answer.at("/tasks/1/safetyFactor")).isEqualTo(fit.get("safetyFactor"));

        ObjectNode spelledOut = CELL;
        for (String pointer : List.of("/tasks/0/curve", "/tasks/1/curve", "/tasks/1/safetyFactor")) {
            spelledOut = edited(spelledOut, pointer, answer.at(pointer).toString());
        }
        assertThat(ok(post("allocations", spelledOut)).get("users")).isEqualTo(answer.get("users"));
    }

    @Test
    void aTasksOwnSafetyFactorReplacesTheFits() {
        JsonNode answer = ok(post("allocations", edited(CELL, "/tasks/1/safetyFactor", "1")));
        assertThat(answer.at("/tasks/1/safetyFactor").asDouble()).isOne();
    }

    @Test
    void aCurveUsedFarFromItsMeasurementsIsWarnedOf() {
        assertThat(warningCodes(ok(post("allocations", edited(CELL, "/link/durationSeconds", "2000")))))
                .contains("outside-valid-range", "far-extrapolation");
    }

    @Test
    void aMissedPointIsWarnedOfOnlyIfTheTaskPassesIt() {
        ObjectNode slowStart = edited(CELL, "/tasks/1/curve", """
                {"points": [{"samples": 10, "error": 0.4}, {"samples": 100, "error": 0.4}, {"samples": 200, "error": 0.283},
                            {"samples": 400, "error": 0.2}, {"samples": 800, "error": 0.141}]}""");
        assertThat(warningCodes(ok(post("allocations", slowStart)))).doesNotContain("misses-points");
        assertThat(warningCodes(ok(post("allocations", edited(slowStart, "/tasks/1/historicalSamples", "10")))))
                .contains("misses-points");
    }

    @Test
    void onlyErrorRatesAreMatched() {
        assertThat(pointers(
                        refused(400, post("curves/matches", edited(example("curve-matches"), "/points/2/error", "9")))))
                .containsExactly("/points/2/error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"name": "cnn-mnits"}                        | name   | nearest names are cnn-mnist,
            {"name": "cnn-mnist", "a": 1, "b": 1}        | name   | cannot stand beside a
            {"name": "cnn-mnist", "c": 0.1}              | c      | cannot stand beside name
            {"name": "cnn-mnist", "model": "power"}      | model  | only to points
            {"points": [{"samples": 9, "error": 0.1}]}   | points | at least 2 distinct sizes
            {"a": 1, "b": 1, "c": 2}                     | c      | must be at most 1
            {"points": [{"samples": 9, "error": 2}, {"samples": 90, "error": 1}]} | points/0/error | must be at most 1
            {"a": 1}                                     | b      | is required
            {}                                           | a      | name or points
            """)
    void aCurveInNoOneFormIsPointedAt(String curve, String field, String words) {
        JsonNode problem = refused(400, post("allocations", edited(CELL, "/tasks/0/curve", curve)));
        assertThat(pointers(problem)).containsExactly("/tasks/0/curve/" + field);
        assertThat(problem.get("detail").asString()).contains(words);
    }
}
