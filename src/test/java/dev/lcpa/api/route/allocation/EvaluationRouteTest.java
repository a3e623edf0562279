package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.api.HttpContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class EvaluationRouteTest extends HttpContract {

    private static final ObjectNode REQUEST = example("evaluate-equal-powers");

    @Test
    void scoresPowersAsAnAllocationDoes() {
        JsonNode scored = ok(post("evaluations", REQUEST));
        ObjectNode equal = edited(edited(REQUEST, "/powersWatts", null), "/solver", "{\"name\": \"equal\"}");
        assertThat(scored.get("worstError").asDouble())
                .isCloseTo(ok(post("allocations", equal)).get("worstError").asDouble(), within(1e-12));
        assertThat(warningCodes(scored)).isEmpty();
    }

    @Test
    void warnsOfEachConstraintThatThePowersBreak() {
        ObjectNode request = edited(edited(REQUEST, "/powersWatts", "[0.03, 0]"), "/users", """
                [{"id": "ue-1", "maxPowerWatts": 0.01, "maxSamples": 5}, {"id": "ue-2", "minSamples": 5}]""");
        assertThat(warningCodes(ok(post("evaluations", request))))
                .containsExactly(
                        "budget-exceeded", "power-cap-exceeded", "max-samples-exceeded", "min-samples-not-met");
    }

    @ParameterizedTest
    @CsvSource({"/powersWatts,", "/powersWatts,[0.01]", "/powersWatts/1,-3", "/solver,{}"})
    void pointsAtBadPowersAndAtASolver(String pointer, String json) {
        assertThat(pointers(refused(400, post("evaluations", edited(REQUEST, pointer, json)))))
                .containsExactly(pointer);
    }
}
