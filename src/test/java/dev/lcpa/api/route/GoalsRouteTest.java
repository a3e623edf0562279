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
        JsonNode strict = ok(post("allocations", edited(floored, "/slack", "0")));
        JsonNode eased = ok(post("allocations", edited(floored, "/slack", "0.02")));

        assertThat(eased.at("/feedback/users/0/reachedPowerDbm").asDouble())
                .isLessThan(strict.at("/feedback/users/0/reachedPowerDbm").asDouble() - 3);
    }

    @ParameterizedTest
    @CsvSource({"allocations, real-link", "schedules, reports", "quotas, quotas"})
    void aLossBesideAnotherTaskNeedsATarget(String route, String example) {
        assertThat(pointers(refused(400, post(route, edited(example(example), "/tasks/1/metric", "\"loss\"")))))
                .containsExactly("/tasks/1/targetError");
    }

    @Test
    void aPlanForOneTargetTakesLessTimeThanForBoth() {
        JsonNode one = ok(post("plans", edited(PLAN, "/tasks/1/targetError", null)));

        assertThat(one.at("/schedule/tasks/0/targetMet").asBoolean()).isTrue();
        assertThat(one.get("durationSeconds").asDouble())
                .isLessThan(ok(post("plans", PLAN)).get("durationSeconds").asDouble());
    }

    @ParameterizedTest
    @CsvSource({"0.05", "0.055", "0.06", "0.07", "0.08"})
    void commandsKeepATargetThatIsOnlyJustMet(String target) {
        JsonNode answer = ok(post("allocations", edited(example("feedback"), "/tasks/0/targetError", target)));

        assertThat(answer.get("worstRatio").asDouble()).isBetween(0.98, 1.0);
        assertThat(answer.at("/feedback/reachedWorstRatio").asDouble()).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"allocations, feedback", "schedules, reports"})
    void aTaskWhosePointsAreFlatSoFarIsNotStarved(String route, String example) {
        String atChance = """
            {"points": [{"samples": 10, "error": 0.9}, {"samples": 20, "error": 0.9}, {"samples": 40, "error": 0.9}]}""";
        JsonNode answer = ok(post(route, edited(example(example), "/tasks/0/curve", atChance)));
        JsonNode alike = ok(post(route, edited(example(example), "/tasks/0/curve", "{\"a\": 90, \"b\": 0.1}")));

        assertThat(answer.at("/tasks/0/error").asDouble()).isCloseTo(0.9, withinPercentage(1));
        assertThat(answer.at("/tasks/0/samples").asDouble())
                .isGreaterThan(0.4 * alike.at("/tasks/0/samples").asDouble());
    }

    @Test
    void aLossFarBelowItsSmallestSizeIsHeldButMeetsNoTargetByThat() {
        ObjectNode early = edited(edited(example("reports"), "/tasks/1/metric", "\"loss\""), "/tasks/1/curve", """
            {"points": [{"samples": 1e6, "error": 40}, {"samples": 4e6, "error": 20}, {"samples": 16e6, "error": 10}]}""");
        JsonNode held = ok(post("schedules", edited(early, "/tasks/1/targetError", "15")));
        JsonNode lenient = ok(post("schedules", edited(early, "/tasks/1/targetError", "200")));

        assertThat(held.at("/tasks/1/error").asDouble()).isBetween(40.0, 85.0);
        assertThat(warningCodes(held)).contains("far-extrapolation");
        assertThat(lenient.at("/tasks/1/targetMet").asBoolean()).isFalse();
    }

    @Test
    void aScenarioAndASweepTakeTargetsAndLosses() {
        String scenario = """
            {"tasks": [{"id": "rate", "curve": {"a": 7.3, "b": 0.69}, "sampleBits": 6276, "targetError": 0.1},
                       {"id": "loss", "curve": {"a": 900, "b": 0.5}, "sampleBits": 324, "metric": "loss", "targetError": 20}]}""";
        JsonNode drawn = ok(post("scenarios", JSON.readTree(scenario)));
        JsonNode sweep = ok(post("simulations", JSON.readTree("""
            {"scenario": %s, "draws": 2, "sweep": {"parameter": "antennas", "values": [8]}}""".formatted(scenario))));

        assertThat(drawn.at("/tasks/1/metric").asString()).isEqualTo("loss");
        assertThat(drawn.at("/tasks/1/targetError").asDouble()).isEqualTo(20);
        assertThat(sweep.at("/points/0/results/0/summary/worstError/mean").asDouble())
                .isGreaterThan(1);
        assertThat(sweep.at("/points/0/results/0/summary/worstRatio/mean").asDouble())
                .isBetween(0.1, 1.0);
    }
}
