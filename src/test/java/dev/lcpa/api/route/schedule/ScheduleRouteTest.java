package dev.lcpa.api.route.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.api.HttpContract;
import dev.lcpa.api.LargeRequests;
import dev.lcpa.cell.Units;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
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

    @Test
    void usersLieSideBySideAndTheFiguresFollowFromTheirGrants() {
        ObjectNode request = edited(example("shared-band"), "/link/mcs/marginDb", "0");
        JsonNode answer = ok(post("schedules", request));
        double[] shares = new double[4];
        double[] watts = new double[4];
        for (JsonNode pattern : answer.get("patterns")) {
            BitSet taken = new BitSet();
            for (JsonNode user : pattern.get("users")) {
                int k = user.get("id").asString().charAt(3) - '1';
                int first = user.get("firstBlock").asInt();
                int blocks = user.get("blocks").asInt();
                assertThat(taken.get(first, first + blocks).isEmpty()).isTrue();
                taken.set(first, first + blocks);
                shares[k] += pattern.get("share").asDouble() * blocks / 51;
                watts[k] +=
                        pattern.get("share").asDouble() * user.get("powerWatts").asDouble();
                assertThat(user.get("targetSnrDb").asDouble())
                        .isCloseTo(
                                user.get("powerDbm").asDouble()
                                        + request.at("/channel/directGainsDb/" + k)
                                                .asDouble()
                                        + 96.4
                                        - Units.ratioToDb(blocks / 51.0),
                                within(1e-9));
            }
            assertThat(taken.length()).isLessThanOrEqualTo(51);
        }

        assertThat(answer.get("status").asString()).isEqualTo("optimal");
        assertThat(answer.get("users")
                        .valueStream()
                        .mapToDouble(user -> user.get("share").asDouble())
                        .toArray())
                .containsExactly(shares, within(1e-12));
        assertThat(answer.get("users")
                        .valueStream()
                        .mapToDouble(user -> user.get("meanPowerWatts").asDouble())
                        .toArray())
                .containsExactly(watts, within(1e-12));
        assertThat(answer.get("worstError").asDouble())
                .isLessThan(0.8
                        * ok(post("schedules", edited(request, "/sharing", "\"time\"")))
                                .get("worstError")
                                .asDouble());
        assertThat(ok(post("schedules", edited(request, "/sharing", null))).get("patterns"))
                .isEqualTo(answer.get("patterns"));
        assertThat(new String(get("/actuator/prometheus").body(), java.nio.charset.StandardCharsets.UTF_8))
                .containsPattern("lcpa_schedule_answers_total\\{sharing=\"band\"} [1-9]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /link/resourceBlocks |             | /link/resourceBlocks | required to share the band
            /link/resourceBlocks | 0           | /link/resourceBlocks | at least 1
            /link/resourceBlocks | 100000      | /link/resourceBlocks | at most 275
            /maxUsersPerSlot     | 0           | /maxUsersPerSlot     | leave it out
            /sharing             | "frequency" | /sharing             | band
            /channel             |             | /channel             | report
            """)
    void aBadBandRequestIsToldWhatToSend(String pointer, String json, String fault, String advice) {
        JsonNode problem = refused(400, post("schedules", edited(example("shared-band"), pointer, json)));

        assertThat(pointers(problem)).containsExactly(fault);
        assertThat(problem.at("/errors/0/detail").asString()).contains(advice);
    }

    @Test
    void tooLargeABandNamesItsLimit() {
        ObjectNode many = (ObjectNode) JSON.readTree(LargeRequests.withDirectGains(2050, "{}"));
        ObjectNode faded = (ObjectNode) JSON.readTree(LargeRequests.withDirectGains(1000, "{}"));
        JsonNode steady = faded.get("channel");
        faded.putObject("channel").putArray("snapshots").addAll(Collections.nCopies(80, steady));

        assertThat(List.of(many, faded))
                .map(request ->
                        edited(request.put("maxLayers", 1).put("sharing", "band"), "/link/resourceBlocks", "273"))
                .map(request ->
                        refused(413, post("schedules", request)).get("setting").asString())
                .containsExactly("lcpa.limits.users-with-band", "lcpa.limits.band-size");
    }

    @Test
    void aSweepShowsWhatEachGrantBuysAndNeedsTheBlocks() {
        ObjectNode sweep = example("sweep-band");
        JsonNode points = ok(post("simulations", sweep)).get("points");

        assertThat(points.at("/3/results/0/summary/worstError/mean").asDouble())
                .isLessThan(
                        0.9 * points.at("/0/results/0/summary/worstError/mean").asDouble());
        assertThat(pointers(refused(400, post("simulations", edited(sweep, "/scenario/preset", "\"nr-macro\"")))))
                .containsExactly("/scenario/link/resourceBlocks");
        assertThat(pointers(refused(400, post("simulations", edited(sweep, "/maxUsersPerSlot", "2")))))
                .containsExactly("/maxUsersPerSlot");
        assertThat(ok(post("scenarios", sweep.get("scenario")))
                        .at("/link/resourceBlocks")
                        .asInt())
                .isEqualTo(51);
    }
}
