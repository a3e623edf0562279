package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.api.HttpContract;
import dev.lcpa.api.route.Lanes;
import dev.lcpa.ops.Lane;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class RealLinkRouteTest extends HttpContract {

    private static final ObjectNode REAL = example("real-link");

    @Test
    void theRealLinkGivesEachSenderAnMcsAndDrawsNoWarning() {
        JsonNode answer = ok(post("allocations", REAL));

        assertThat(answer.get("status").asString()).isEqualTo("optimal");
        assertThat(warningCodes(answer)).isEmpty();
        assertThat(answer.get("users"))
                .anyMatch(user -> user.has("mcs"))
                .allMatch(user -> user.has("mcs") == user.has("powerDbm"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /link/mcs/table   | "qam1024"                                                   | /link/mcs/table
        /link/mcs         | {}                                                          | /link/mcs/table
        /link/mcs/gapDb   | -1                                                          | /link/mcs/gapDb
        /link/mcs         | {"entries": []}                                             | /link/mcs/entries
        /link/mcs/entries | [{"index": 0, "sinrDb": 0, "bitsPerHertz": 1}]              | /link/mcs/entries
        /link/mcs         | {"entries": [{"index": 0, "sinrDb": 0, "bitsPerHertz": 0}]} | /link/mcs/entries/0/bitsPerHertz
        /link/mcs         | {"entries": [{"index": 0, "bitsPerHertz": 1}]}              | /link/mcs/entries/0/sinrDb
        /link/mcs         | {"gapDb": 1, "entries": [{"index": 0, "sinrDb": 0, "bitsPerHertz": 1}]} | /link/mcs/gapDb
        /link/mcs         | {"entries": [{"index": 4, "sinrDb": 0, "bitsPerHertz": 1}, {"index": 4, "sinrDb": 5, "bitsPerHertz": 2}]} | /link/mcs/entries/1/index
        /channel          | {"directGains": [1e-9, 1e-9, 1e-9], "receiver": "mmse"}     | /channel/receiver
        /users/1          | {"id": "ue-2"}                                              | /users/1/maxPowerDbm
        """)
    void aBadLinkIsPointedAt(String pointer, String json, String fault) {
        assertThat(pointers(refused(400, post("allocations", edited(REAL, pointer, json)))))
                .contains(fault);
    }

    @Test
    void tooManyEntriesOrUsersForMmseNameTheirLimit() {
        String entries = IntStream.range(0, 65)
                .mapToObj(i -> "{\"index\": " + i + ", \"sinrDb\": 0, \"bitsPerHertz\": 1}")
                .toList()
                .toString();
        String users = IntStream.rangeClosed(1, 257)
                .mapToObj(k -> "{\"id\": \"ue-" + k + "\", \"maxPowerDbm\": 0}")
                .toList()
                .toString();

        assertThat(refused(413, post("allocations", edited(REAL, "/link/mcs", "{\"entries\": " + entries + "}")))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.limits.mcs-entries");
        assertThat(refused(413, post("allocations", edited(REAL, "/users", users)))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.limits.users-with-mmse");
    }

    @Test
    void vectorsWithNoPathLossAreTooLoudForMmse() {
        assertThat(refused(422, post("allocations", edited(REAL, "/channel/vectors/re/1/0", "1")))
                        .get("detail")
                        .asString())
                .contains("row 1", "100 dB");
    }

    @Test
    void minSamplesBeyondTheHighestMcsCannotBeMet() {
        JsonNode problem = refused(422, post("allocations", edited(REAL, "/users/0/minSamples", "1e6")));

        assertThat(problem.get("type").asString()).endsWith("infeasible-bounds");
        assertThat(problem.get("detail").asString()).contains("'ue-1'", "highest MCS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /link/totalPowerWatts | 1                             | above-device-power
        /link/noisePowerDbm   | -120                          | above-highest-mcs
        /channel              | {"directGains": [1e-9, 0, 0, 0]} | task-out-of-coverage
        """)
    void thePapersModelSaysOnceWhatARealLinkWouldNotDeliver(String pointer, String json, String code) {
        ObjectNode paper = edited(
                edited(example("paper-four-users"), "/link/totalPowerDbm", null), "/link/totalPowerWatts", "0.02");

        assertThat(warningCodes(ok(post("allocations", paper)))).doesNotContain(code);
        assertThat(warningCodes(ok(post("allocations", edited(paper, pointer, json)))))
                .containsOnlyOnce(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        allocations | paper-four-users | /link/noisePowerDbm | -122                                   | /link/noisePowerDbm
        allocations | paper-four-users | /channel            | {"directGainsDb": [100, 98, 101, 99]}  | /channel/directGainsDb
        schedules   | reports          | /link/mcs           |                                        | /link/mcs
        schedules   | reports          | /link/efficiency    |                                        | /link/efficiency
        schedules   | reports          | /link/bandwidthHz   | 18.36                                  | /link/bandwidthHz
        plans       | plan-targets     | /link/efficiency    |                                        | /link/efficiency
        scenarios   | scenario-preset  | /link               | {"noisePowerDbm": -174}                | /link/noisePowerDbm
        """)
    void whatNoRealRadioIsGetsRefused(String route, String example, String pointer, String json, String fault) {
        assertThat(pointers(refused(400, post(route, edited(example(example), pointer, json)))))
                .containsExactly(fault);
    }

    @Test
    void aDrawnScenarioIsTheFirstCellOfASweepOnTheSameLink() {
        String scenario =
                "{\"receiver\": \"mmse\", \"antennas\": 3, \"maxPowerDbm\": 10, \"link\": {\"noTotalBudget\": true, \"mcs\": {\"table\": \"qam64\"}}}";
        JsonNode drawn = ok(post("scenarios", JSON.readTree(scenario)));
        double first = ok(post("allocations", drawn)).get("worstError").asDouble();

        JsonNode error = ok(post(
                        "simulations",
                        JSON.readTree("{\"scenario\": " + scenario
                                + ", \"sweep\": {\"parameter\": \"antennas\", \"values\": [3]}, \"draws\": 2}")))
                .at("/points/0/results/0/summary/worstError");

        assertThat(drawn.get("link").propertyNames()).contains("mcs").doesNotContain("totalPowerWatts");
        assertThat(drawn.at("/channel/receiver").asString()).isEqualTo("mmse");
        // With two draws, the interval reaches 12.7 times as far from the mean as either draw does.
        assertThat(error.get("high").asDouble() - error.get("mean").asDouble())
                .isCloseTo(12.706 * Math.abs(first - error.get("mean").asDouble()), withinPercentage(0.01));
        assertThat(pointers(refused(400, post("scenarios", JSON.readTree("{\"link\": {\"noTotalBudget\": true}}")))))
                .containsExactly("/maxPowerDbm");
    }

    @Test
    void aCellWithHundredsOfBoundsIsALongJob() {
        for (String bound : List.of("", ", \"minSamples\": 1")) {
            String users = IntStream.range(0, 300)
                    .mapToObj(k -> "{\"id\": \"" + k + "\"" + bound + "}")
                    .toList()
                    .toString();
            AllocationRequest request =
                    JSON.treeToValue(edited(example("paper-four-users"), "/users", users), AllocationRequest.class);

            assertThat(Lanes.of(request)).isEqualTo(bound.isEmpty() ? Lane.QUICK : Lane.LONG);
        }
    }
}
