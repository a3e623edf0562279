package dev.lcpa.api.route.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PlanRouteTest extends HttpContract {

    private static final ObjectNode REQUEST = example("plan-air-time");

    @Test
    void thePlannedLinkGivesThePlansAllocation() {
        JsonNode plan = ok(post("plans", REQUEST));
        ObjectNode planned = edited(
                REQUEST, "/link/durationSeconds", plan.get("durationSeconds").toString());
        planned.remove(List.of("targetError", "minimize"));
        assertThat(plan.get("status").asString()).isEqualTo("converged");
        assertThat(plan.at("/allocation/worstError").asDouble()).isBetween(0.0449, 0.045);
        assertThat(ok(post("allocations", planned)).get("users")).isEqualTo(plan.at("/allocation/users"));
    }

    @Test
    void saysWhenHistoryIsEnough() {
        JsonNode plan = ok(post("plans", edited(REQUEST, "/targetError", "0.5")));
        assertThat(plan.get("transmissionNeeded").asBoolean()).isFalse();
        assertThat(plan.get("durationSeconds").asDouble()).isZero();
        assertThat(warningCodes(plan)).containsExactly("no-transmission-needed");
    }

    @Test
    void aTargetOutOfReachIsRefusedWithTheBestError() {
        JsonNode problem = refused(422, post("plans", edited(REQUEST, "/targetError", "0.001")));
        assertThat(problem.get("type").asString()).endsWith("target-out-of-reach");
        assertThat(problem.get("bestError").asDouble()).isBetween(0.001, 0.045);
    }

    @ParameterizedTest
    @CsvSource({"/targetError,", "/targetError,0", "/targetError,4.5", "/minimize,", "/minimize,'\"energy\"'"})
    void pointsAtABadGoal(String pointer, String json) {
        assertThat(pointers(refused(400, post("plans", edited(REQUEST, pointer, json)))))
                .containsExactly(pointer);
    }
}
