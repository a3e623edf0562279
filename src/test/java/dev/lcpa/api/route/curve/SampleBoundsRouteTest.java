package dev.lcpa.api.route.curve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import dev.lcpa.cell.TestCells;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SampleBoundsRouteTest extends HttpContract {

    private static final ObjectNode CONFIDENCES = example("sample-bounds");

    @Test
    void thePapersExampleHoldsForConfidencesAndSoftmaxRows() {
        assertThat(ok(post("sample-bounds", CONFIDENCES)).get("users")).isEqualTo(JSON.readTree("""
                [{"id": "ue-1", "score": 0.274, "verdict": "uncertain", "minSamples": 100.0, "maxSamples": 10000.0,
                  "historyShare": 1.0, "fittingSamples": 450.0},
                 {"id": "ue-6", "score": 0.999, "verdict": "confident", "minSamples": 0.0, "maxSamples": 10.0,
                  "historyShare": 0.001, "fittingSamples": 0.45}]"""));
    }

    @Test
    void aNeutralUserHasNoUpperBound() {
        JsonNode user = ok(post("sample-bounds", edited(CONFIDENCES, "/statistic", "\"median\"")))
                .at("/users/0");
        assertThat(user.get("verdict").asString()).isEqualTo("neutral");
        assertThat(user.has("maxSamples")).isFalse();
    }

    /** Section VII-D: user 6 repeats one image, so its uploads teach the CNN nothing. */
    @Test
    void inTheNonIidCaseTheBoundsMovePowerToTheUsefulUser() {
        ObjectNode cell = (ObjectNode) JSON.readTree("""
                {"link": {"bandwidthHz": 180000, "durationSeconds": 10, "noisePowerDbm": -87, "totalPowerWatts": 0.02},
                 "users": [{"id": "ue-1"}, {"id": "ue-2"}, {"id": "ue-3"}, {"id": "ue-4"}, {"id": "ue-5"}, {"id": "ue-6"}],
                 "tasks": [
                   {"id": "cnn", "users": ["ue-1", "ue-6"], "curve": {"a": 9.74, "b": 0.77},
                    "sampleBits": 6276, "historicalSamples": 300},
                   {"id": "svm", "users": ["ue-2", "ue-3", "ue-4", "ue-5"], "curve": {"a": 14.27, "b": 0.85},
                    "sampleBits": 324, "historicalSamples": 200}]}""");
        cell.putObject("channel")
                .set("gains", JSON.valueToTree(TestCells.rayleighGains(new Random(1), 6, 100, -100, -100)));
        JsonNode free = ok(post("allocations", cell));

        JsonNode bounds = ok(post("sample-bounds", CONFIDENCES));
        for (String field : List.of("/minSamples", "/maxSamples")) {
            cell = edited(
                    cell, "/users/0" + field, bounds.at("/users/0" + field).toString());
            cell = edited(
                    cell, "/users/5" + field, bounds.at("/users/1" + field).toString());
        }
        JsonNode bounded = ok(post("allocations", cell));

        assertThat(free.at("/users/5/powerWatts").asDouble()).isGreaterThan(0.005);
        assertThat(bounded.at("/users/5/powerWatts").asDouble()).isLessThan(1e-4);
        assertThat(bounded.at("/users/5/samples").asDouble()).isLessThanOrEqualTo(10 + 1e-6);
        assertThat(bounded.at("/users/0/samples").asDouble())
                .isGreaterThan(1.1 * free.at("/users/0/samples").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /users/0/confidences/1 | -2.3                               | /users/0/confidences/1
            /users/0/confidences   | []                                 | /users/0/confidences
            /users/0/confidences   |                                    | /users/0/confidences
            /users/0/softmax       | [[1]]                              | /users/0/softmax
            /users/1/softmax/0     | [0.5, 0.2]                         | /users/1/softmax/0
            /users/1/softmax/0     | []                                 | /users/1/softmax/0
            /users/1/id            | "ue-1"                             | /users/1/id
            /confidentAbove        | 0.4                                | /confidentAbove
            /confident             | {"minSamples": 5, "maxSamples": 1} | /confident/maxSamples
            """)
    void aBadValueIsPointedAt(String place, String value, String pointer) {
        assertThat(pointers(refused(400, post("sample-bounds", edited(CONFIDENCES, place, value)))))
                .containsExactly(pointer);
    }
}
