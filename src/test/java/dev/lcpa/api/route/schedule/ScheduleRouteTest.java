package dev.lcpa.api.route.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.api.HttpContract;
import dev.lcpa.api.LargeRequests;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ScheduleRouteTest extends HttpContract {
    private static final ObjectNode REQUEST = example("schedule");

    @Test
    void theFiguresFollowFromThePatterns() {
        JsonNode answer = ok(post("schedules", edited(REQUEST, "/maxLayers", "2")));
        ObjectNode cell = example("real-link");
        double[] rates = new double[3];
        for (JsonNode pattern : answer.get("patterns")) {
            double[] watts = new double[3];
            pattern.get("users")
                    .forEach(user -> watts[user.get("id").asString().charAt(3) - '1'] =
                            user.get("powerWatts").asDouble());
            JsonNode scored = ok(post("evaluations", edited(cell, "/powersWatts", Arrays.toString(watts))))
                    .get("users");
            Arrays.setAll(
                    rates,
                    k -> rates[k]
                            + pattern.get("share").asDouble()
                                    * scored.get(k).get("rateBitsPerSecond").asDouble());
            assertThat(pattern.get("users"))
                    .allMatch(user -> user.has("mcs")
                            && user.get("targetSnrDb").asDouble()
                                    >= user.get("sinrDb").asDouble() - 1e-9);
        }

        assertThat(answer.get("users")
                        .valueStream()
                        .mapToDouble(user -> user.get("rateBitsPerSecond").asDouble())
                        .toArray())
                .containsExactly(rates, within(1e-3));
        assertThat(answer.get("slots")).hasSize(20);
        assertThat(warningCodes(answer)).isEmpty();
        assertThat(new String(get("/actuator/prometheus").body(), java.nio.charset.StandardCharsets.UTF_8))
                .containsPattern("lcpa_schedule_users_count\\{solver=\"auto\"} [1-9]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /maxLayers |                | /maxLayers   | such as 1
            /maxLayers | 0              | /maxLayers   | at least 1
            /slots     | 0              | /slots       | leave it out
            /feedback  | {}             | /feedback    | leave it out
            /solver    | {"name": "mm"} | /solver/name | round-robin
            """)
    void aBadRequestIsToldWhatToSend(String pointer, String json, String fault, String advice) {
        JsonNode problem = refused(400, post("schedules", edited(REQUEST, pointer, json)));

        assertThat(pointers(problem)).containsExactly(fault);
        assertThat(problem.at("/errors/0/detail").asString()).contains(advice);
    }

    @Test
    void floorsThatDoNotFitNameTheUsersAndTheDuration() {
        JsonNode problem = refused(422, post("schedules", edited(REQUEST, "/users/1/minSamples", "1e5")));

        assertThat(problem.get("users").toString()).isEqualTo("[\"ue-2\"]");
        assertThat(problem.get("requiredDurationSeconds").asDouble()).isGreaterThan(60);
    }

    @Test
    void tooManySlotsOrUsersNameTheirLimit() {
        ObjectNode large = (ObjectNode) JSON.readTree(LargeRequests.withDirectGains(514, "{}"));

        assertThat(refused(413, post("schedules", edited(REQUEST, "/slots", "10001")))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.limits.slots");
        assertThat(refused(413, post("schedules", edited(large, "/maxLayers", "2")))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.limits.users-with-layers");
        assertThat(ok(post("schedules", edited(large, "/maxLayers", "1")))
                        .get("status")
                        .asString())
                .isEqualTo("optimal");
    }

    @Test
    void aSweepShowsWhatEachLayerBuys() {
        ObjectNode sweep = (ObjectNode)
                JSON.readTree("{\"draws\": 3, \"sweep\": {\"parameter\": \"maxLayers\", \"values\": [1, 2]}}");
        JsonNode points = ok(post("simulations", sweep)).get("points");
        ObjectNode setting =
                edited(edited(sweep, "/maxLayers", "2"), "/sweep", "{\"parameter\": \"antennas\", \"values\": [20]}");

        assertThat(points.at("/0/results").findValuesAsString("solver"))
                .containsExactly("auto", "round-robin", "proportional-fair");
        assertThat(points.at("/1/results/0/summary/worstError/mean").asDouble())
                .isLessThan(points.at("/0/results/0/summary/worstError/mean").asDouble());
        assertThat(ok(post("simulations", setting)).at("/points/0/results")).isEqualTo(points.at("/1/results"));
        assertThat(pointers(refused(400, post("simulations", edited(sweep, "/maxLayers", "2")))))
                .containsExactly("/maxLayers");
        assertThat(pointers(refused(400, post("simulations", edited(sweep, "/solvers", "[\"mm\"]")))))
                .containsExactly("/solvers/0");
    }
}
