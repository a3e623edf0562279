package dev.lcpa.api.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.api.HttpContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class GoalsRouteTest extends HttpContract {

    private static final ObjectNode PLAN = example("plan-targets");
    private static final ObjectNode AIMED =
            edited(edited(example("real-link"), "/tasks/0/targetError", "0.06"), "/tasks/1/targetError", "0.01");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /tasks/1/targetError |                    | /tasks/1/targetError
        /tasks/0/targetError | 3                  | /tasks/0/targetError
        /tasks/0/targetError | 0                  | /tasks/0/targetError
        /tasks/1/metric      |                    | /tasks/1/curve/c
        /tasks/1/metric      | "rmse"             | /tasks/1/metric
        /tasks/1/curve       | {"name": "cnn"}    | /tasks/1/curve/name
        /targetError         | 0.1                | /targetError
        /slack               | 0.02               | /slack
        /solver              | {"name": "mm"}     | /solver/name
        """)
    void aBadPlanIsPointedAt(String pointer, String json, String fault) {
        assertThat(pointers(refused(400, post("plans", edited(PLAN, pointer, json)))))
                .contains(fault);
    }

    @Test
    void aPlanNeedsATargetAndASharingNeedsLayers() {
        assertThat(pointers(refused(400, post("plans", edited(example("plan-air-time"), "/targetError", null)))))
                .containsExactly("/targetError");
        assertThat(pointers(refused(400, post("plans", edited(example("plan-air-time"), "/sharing", "\"time\"")))))
                .containsExactly("/maxLayers");
        assertThat(pointers(refused(400, post("schedules", edited(example("slack"), "/slack", "2")))))
                .containsExactly("/slack");
    }

    @Test
    void aPlanWithLayersHoldsAScheduleThatMeetsEveryTarget() {
        JsonNode plan = ok(post("plans", PLAN));

        assertThat(plan.has("allocation")).isFalse();
        assertThat(plan.at("/schedule/tasks"))
                .hasSize(2)
                .allMatch(task -> task.get("targetMet").asBoolean());
        assertThat(plan.at("/schedule/worstRatio").asDouble()).isBetween(0.999, 1.0);
        assertThat(refused(422, post("plans", edited(PLAN, "/link/durationSeconds", "5")))
                        .get("bestRatio")
                        .asDouble())
                .isGreaterThan(1);
    }

    @Test
    void aPlanThatHistoryMeetsHasAnEmptySchedule() {
        ObjectNode known =
                edited(edited(PLAN, "/tasks/0/historicalSamples", "1e6"), "/tasks/1/historicalSamples", "1e6");

        assertThat(ok(post("plans", edited(known, "/slots", "10")))
                        .at("/schedule/patterns")
                        .isEmpty())
                .isTrue();
    }

    @Test
    void targetsReplaceTheBoundByRatios() {
        JsonNode answer = ok(post("allocations", AIMED));

        assertThat(answer.has("lowerBound")).isFalse();
        assertThat(answer.get("worstRatioBound").asDouble())
                .isCloseTo(answer.get("worstRatio").asDouble(), withinPercentage(1e-4));
        assertThat(answer.get("worstRatio").asDouble())
                .isEqualTo(Math.max(
                        answer.at("/tasks/0/weightedError").asDouble() / 0.06,
                        answer.at("/tasks/1/weightedError").asDouble() / 0.01));
        assertThat(ok(post("allocations", example("real-link"))).findValues("targetMet"))
                .isEmpty();
    }

    @Test
    void commandsDoNotTakeBackWhatASlackHasSpent() {
        ObjectNode floored = edited(example("feedback"), "/tasks/0/curve", "{\"a\": 2, \"b\": 0.9, \"c\": 0.3}");
        JsonNode strict = ok(post("allocations", floored));
        JsonNode eased = ok(post("allocations", edited(floored, "/slack", "0.02")));

        assertThat(eased.at("/feedback/users/0/reachedPowerDbm").asDouble())
                .isLessThan(strict.at("/feedback/users/0/reachedPowerDbm").asDouble() - 3);
    }
}
