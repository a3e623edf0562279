package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.api.HttpContract;
import dev.lcpa.api.LargeRequests;
import dev.lcpa.cell.Units;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class BaseStationRouteTest extends HttpContract {
    private static final ObjectNode STATION = example("base-station");
    private static final ObjectNode CELL = edited(STATION, "/feedback", null);

    @Test
    void theAnswerRepeatsWhatTheReportsGaveAndNeedsNoRnti() {
        JsonNode answer = ok(post("allocations", STATION));

        assertThat(answer.at("/users/2/currentPowerDbm").asDouble()).isEqualTo(11.5);
        assertThat(answer.at("/users/1/currentPowerDbm").asDouble())
                .isCloseTo(7.5 + Units.ratioToDb(51 / 12.0), within(1e-12));
        assertThat(answer.at("/users/0/maxPowerDbm").asDouble()).isEqualTo(23);
        assertThat(answer.at("/feedback/messages")).isEmpty();
        assertThat(answer.at("/feedback/users")).noneMatch(user -> user.has("tpcRnti"));
        assertThat(answer.at("/feedback/users/0/targetSnrDb").asDouble() - 7.5)
                .isCloseTo(
                        answer.at("/feedback/users/0/reachedPowerDbm").asDouble()
                                - answer.at("/users/0/currentPowerDbm").asDouble(),
                        within(1e-9));
    }

    @Test
    void anSnrAloneIsMeasuredAtTheLowerOfThePowerAndTheCap() {
        ObjectNode request = edited(
                edited(CELL, "/channel", "{\"snrDb\": [3, 4, 5]}"),
                "/users/0/headroom",
                "{\"phCode\": 0, \"pcmaxCode\": 50}");
        JsonNode answer = ok(post("evaluations", edited(request, "/powersWatts", "[0.1, 0, 0]")));

        assertThat(answer.at("/users/0/sinrDb").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(warningCodes(answer)).containsExactly("headroom-open-ended");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            schedules         | {"maxLayers": 2}
            comparisons       | {}
            plans             | {"targetError": 0.08, "minimize": "duration"}
            pdcch/simulations | {"feedback": {"transport": "grant"}, "simulation": {"slots": 50, "falseCommandProbability": 0.1}}
            """)
    void everyRouteThatTakesACellTakesMeasurementsAndSnapshots(String route, String fields) {
        JsonNode answer = ok(post(route, CELL.deepCopy().setAll((ObjectNode) JSON.readTree(fields))));

        assertThat(answer.findValues("currentPowerDbm")).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /users/0/maxPowerDbm             | 23                                | /users/0/maxPowerDbm
            /users/0/currentPowerDbm         | 3                                 | /users/0/currentPowerDbm
            /users/0/headroom/phCode         | 64                                | /users/0/headroom/phCode
            /users/0/headroom/resourceBlocks | 52                                | /users/0/headroom/resourceBlocks
            /link/resourceBlocks             |                                   | /link/resourceBlocks
            /users/1                         | {"id": "ue-2", "maxPowerDbm": 23} | /users/1/currentPowerDbm
            /channel/snrDb                   | [1, 2]                            | /channel/snrDb
            /channel/snrDb                   |                                   | /link/noisePowerDbm
            /channel                         | {"snrDb": [1, 2, 3], "directGains": [1, 1, 1]} | /channel/snrDb
            /channel                         | {"snrDb": [1, 2, 3], "receiver": "mmse"}       | /channel/receiver
            /channel                         | {"snrDb": [1, 2, 3], "vectors": {"re": [[1], [0], [1]], "im": [[0], [0], [0]]}} | /channel/snrDb/1
            /channel/snapshots               | []                                | /channel/snapshots
            /channel/snapshots/1             | {"directGains": [1, 1, 1]}        | /channel/snapshots/1
            /channel/snapshots/2/vectors/re/0 | [1, 2, 3]                        | /channel/snapshots/2/vectors/re/0
            /channel/directGains             | [1, 1, 1]                         | /channel/directGains
            /feedback/reservedRntis          | [0]                               | /feedback/reservedRntis/0
            """)
    void aBadMeasurementIsPointedAt(String pointer, String json, String fault) {
        assertThat(pointers(refused(400, post("allocations", edited(STATION, pointer, json)))))
                .containsExactly(fault);
    }

    @Test
    void snapshotsPastALimitAreRefusedBeforeTheBodyEnds() {
        String small = "{\"directGains\": [1]},";
        String large = "{\"directGains\": " + LargeRequests.list(100_000, user -> "1") + "},";

        assertThat(settingThatRefuses(small.repeat(1026))).isEqualTo("lcpa.limits.snapshots");
        assertThat(settingThatRefuses(large.repeat(22))).isEqualTo("lcpa.limits.snapshot-size");
    }

    private String settingThatRefuses(String snapshots) {
        byte[] cutShort = ("{\"channel\": {\"snapshots\": [" + snapshots).getBytes(StandardCharsets.UTF_8);
        return refused(413, post("allocations", "application/json", cutShort))
                .get("setting")
                .asString();
    }

    @Test
    void p0AdviceWithNoOpenLoopPowerIsWarnedOf() {
        ObjectNode request = example("feedback");

        assertThat(warningCodes(ok(post("allocations", edited(request, "/users/0/openLoopPowerDbm", null)))))
                .contains("feedback-open-loop-assumed");
    }

    @Test
    void aDrawnCellWithSnapshotsIsARequest() {
        JsonNode request = ok(post("scenarios", JSON.readTree("{\"snapshots\": 5, \"receiver\": \"mmse\"}")));

        assertThat(request.at("/channel/snapshots")).hasSize(5).doesNotHaveDuplicates();
        assertThat(request.at("/channel/snapshots/0/vectors"))
                .isEqualTo(ok(post("scenarios", JSON.readTree("{\"receiver\": \"mmse\"}")))
                        .at("/channel/vectors"));
        assertThat(ok(post("allocations", request)).at("/solver/method").asString())
                .isEqualTo("fading-search");
    }

    @Test
    void moreSnapshotsKeepThePromiseBetter() {
        JsonNode points = ok(post("simulations", example("sweep-snapshots"))).get("points");
        double[] surprise = points.valueStream()
                .map(point -> point.at("/results/0/summary"))
                .mapToDouble(summary -> summary.at("/deliveredWorstError/mean").asDouble()
                        / summary.at("/worstError/mean").asDouble())
                .toArray();

        assertThat(surprise[0]).isGreaterThan(1.04);
        assertThat(surprise[1]).isCloseTo(1, within(0.03));
    }

    @Test
    void aSolverThatIgnoresTheLinkShowsWhatItPromised() {
        ObjectNode blind = edited(example("paper-four-users"), "/solver", "{\"name\": \"mm\"}");
        JsonNode onATable = ok(post("allocations", edited(blind, "/link/mcs", "{\"table\": \"qam64\"}")));
        assertThat(onATable.get("promisedWorstError"))
                .isEqualTo(ok(post("allocations", blind)).get("worstError"));
        assertThat(ok(post("allocations", example("real-link"))).has("promisedWorstError"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            allocations | {}                                   | true
            comparisons | {}                                   | true
            evaluations | {"powersWatts": [0.1, 0.1, 0]}       | true
            schedules   | {"maxLayers": 2}                     | true
            evaluations | {"powersWatts": [0.1, 0, 0]}         | false
            schedules   | {"maxLayers": 1, "sharing": "band"}  | false
            quotas      | {}                                   | false
            """)
    void snrsAloneAreRefusedWhereUsersAreGivenTheSameBlocks(String route, String fields, boolean isRefused) {
        ObjectNode request = CELL.deepCopy().setAll((ObjectNode) JSON.readTree(fields));
        HttpResponse<byte[]> alone = post(route, edited(request, "/channel", "{\"snrDb\": [13, 14, 15]}"));

        ok(post(route, request));
        if (isRefused) {
            assertThat(pointers(refused(400, alone))).containsExactly("/channel/snrDb");
        } else {
            ok(alone);
        }
    }

    @Test
    void aHeadroomThatNoDeviceCanHaveIsPointedAt() {
        assertThat(pointers(refused(
                        400, post("allocations", edited(STATION, "/users/2/headroom/commandedSinceDb", "-115")))))
                .singleElement()
                .asString()
                .startsWith("/users/2/headroom");
    }

    @Test
    void commandsSentSinceAHeadroomReportMoveTheCurrentPower() {
        assertThat(ok(post("allocations", edited(STATION, "/users/2/headroom/commandedSinceDb", "3")))
                        .at("/users/2/currentPowerDbm")
                        .asDouble())
                .isEqualTo(14.5);
    }
}
