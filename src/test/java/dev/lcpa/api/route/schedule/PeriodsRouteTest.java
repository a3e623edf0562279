package dev.lcpa.api.route.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.util.Collections;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORMapper;

class PeriodsRouteTest extends HttpContract {

    private static final ObjectNode REQUEST = example("quotas");

    @Test
    void periodsGiveQuotasAndAForecastInEitherEncoding() {
        JsonNode answer = ok(post("quotas", REQUEST));

        assertThat(answer.get("slices").findValuesAsString("id")).containsExactly("cnn", "svm");
        assertThat(answer.at("/tasks/0/samples").asDouble()).isBetween(1120 + 56 * 250.0, 1120 + 56 * 350.0);
        assertThat(answer.get("worstError")).isEqualTo(answer.at("/tasks/0/weightedError"));
        assertThat(ok(post("quotas", "application/cbor", CBORMapper.shared().writeValueAsBytes(REQUEST))))
                .isEqualTo(answer);
    }

    @Test
    void theFirstCallGetsEqualSharesOfAnyUplinkAndNoForecast() {
        JsonNode answer = ok(post("quotas", edited(edited(REQUEST, "/periods", "[]"), "/link/resourceBlocks", null)));

        assertThat(answer.propertyNames()).containsExactly("slices", "warnings");
        assertThat(answer.findValuesAsString("percent")).containsExactly("50", "50");
    }

    @Test
    void targetsGiveARatioATimeAndTheWarningOfOneOutOfReach() {
        ObjectNode aimed = edited(edited(REQUEST, "/tasks/0/targetError", "0.01"), "/tasks/1/targetError", "0.01");
        JsonNode answer = ok(post("quotas", aimed));

        assertThat(answer.get("worstRatio").asDouble()).isLessThan(1);
        assertThat(answer.get("secondsToTargets").asDouble()).isBetween(35.0, 56.0);
        assertThat(answer.findValuesAsString("targetMet")).containsExactly("true", "true");
        assertThat(warningCodes(ok(post("quotas", edited(aimed, "/tasks/1/curve/c", "0.02")))))
                .contains("target-out-of-reach");
    }

    @Test
    void aDayOfPeriodsIsTakenAndTooManyAreRefused() {
        IntFunction<String> periods = count ->
                String.join(",", Collections.nCopies(count, "{\"seconds\":1,\"percents\":[4,4],\"samples\":[1,1]}"));

        assertThat(ok(post("quotas", edited(REQUEST, "/periods", "[" + periods.apply(86_400) + "]"))))
                .isEqualTo(ok(post("quotas", edited(REQUEST, "/periods", "[" + periods.apply(600) + "]"))));
        assertThat(refused(413, post("quotas", edited(REQUEST, "/periods", "[" + periods.apply(250_001) + "]")))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.limits.periods");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /periods               |           | /periods               | empty list on the first call
            /periods/1/percents    | [90]      | /periods/1/percents    | 2 entries, one for each slice
            /periods/1/percents    | [101, 0]  | /periods/1/percents/0  | from 0 to 100
            /periods/1/percents    | [60, 60]  | /periods/1/percents    | add up to 120
            /periods/1/percents    | [6.5, 6]  | /periods/1/percents/0  | whole number
            /periods/2/samples     | [1, 2, 3] | /periods/2/samples     | one for each task
            /periods/2/samples     | [1, -2]   | /periods/2/samples/1   | but is -2
            /periods/0/seconds     | 0         | /periods/0/seconds     | from 1e-6
            /periods/0/seconds     |           | /periods/0/seconds     | is required
            /periods/0             | null      | /periods/0             | an object
            /users                 | []        | /users                 | not a field
            /link/bandwidthHz      | 1e6       | /link/bandwidthHz      | not a field
            /link/resourceBlocks   | 0         | /link/resourceBlocks   | at least 1
            /tasks/0/sampleBits    | 8         | /tasks/0/sampleBits    | not a field
            /tasks/0/safetyFactor  | 0.5       | /tasks/0/safetyFactor  | but is 0.5
            /tasks/0/targetError   | 3         | /tasks/0/targetError   | at most 1
            /tasks/0/curve         |           | /tasks/0/curve         | is required
            /minPercent            | 46        | /minPercent            | at most 45
            /bandPercent           | 101       | /bandPercent           | 100
            """)
    void aBadRequestIsToldWhatToSend(String pointer, String json, String fault, String advice) {
        JsonNode problem = refused(400, post("quotas", edited(REQUEST, pointer, json)));

        assertThat(pointers(problem)).containsExactly(fault);
        assertThat(problem.at("/errors/0/detail").asString()).contains(advice);
    }
}
