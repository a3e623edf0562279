package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.api.HttpContract;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class FeedbackRouteTest extends HttpContract {

    private static final ObjectNode CELL = example("feedback");
    private static final ObjectNode LOOP = example("pdcch-simulation");

    @Test
    void feedbackAddsABlockAndLeavesTheAllocationAlone() {
        JsonNode answer = ok(post("allocations", CELL));
        JsonNode plain = ok(post("allocations", edited(CELL, "/feedback", null)));
        assertThat(plain.has("feedback")).isFalse();
        assertThat(answer.get("users")).isEqualTo(plain.get("users"));
        assertThat(answer.at("/feedback/reachedWorstError").asDouble()
                        / answer.get("worstError").asDouble())
                .isBetween(1.0, 1.05);
        assertThat(answer.at("/feedback/users/1/tpcIndex").asInt()).isEqualTo(3);
    }

    @Test
    void theWorkedMessageOfTheManualHolds() {
        JsonNode first = ok(post("allocations", CELL)).at("/feedback/messages/0");
        assertThat(first.get("bits").asString()).isEqualTo("1000" + "0".repeat(35));
        assertThat(first.get("crc").asString()).isEqualTo("000011110110011110011000");
    }

    @Test
    void absoluteModeSaysWhenItAssumesTheOpenLoopPower() {
        ObjectNode absolute = edited(CELL, "/feedback", "{\"mode\": \"absolute\", \"coresetResourceBlocks\": 96}");
        JsonNode answer = ok(post("allocations", absolute));
        assertThat(answer.at("/feedback/messages"))
                .singleElement()
                .satisfies(message -> assertThat(message.get("bits").asString()).hasSize(41));
        assertThat(answer.at("/feedback/users/0/p0OffsetDb").asInt()).isPositive();
        assertThat(warningCodes(answer)).contains("feedback-open-loop-assumed");

        absolute = edited(absolute, "/users/0", "{\"id\": \"ue-1\", \"openLoopPowerDbm\": 8}");
        answer = ok(post("allocations", edited(absolute, "/users/1/openLoopPowerDbm", "-6")));
        assertThat(answer.at("/feedback/users/0/reachedPowerDbm").asDouble()).isEqualTo(12);
        assertThat(warningCodes(answer)).doesNotContain("feedback-open-loop-assumed");
    }

    @Test
    void aLossyLoopSettlesAtTheReachedPowers() {
        JsonNode run = ok(post("pdcch/simulations", LOOP));
        assertThat(run.get("missedMessages").asInt()).isPositive();
        assertThat(run.get("slotsToSettle").asInt())
                .isGreaterThan(run.at("/allocation/feedback/slots").asInt());
        for (int user = 0; user < 2; user++) {
            assertThat(run.at(
                            "/users/" + user + "/powersDbm/" + (run.get("slots").asInt() - 1)))
                    .isEqualTo(run.at("/allocation/feedback/users/" + user + "/reachedPowerDbm"));
        }
        assertThat(run.get("worstError").asDouble())
                .isCloseTo(run.at("/allocation/feedback/reachedWorstError").asDouble(), withinPercentage(0.5));
    }

    @Test
    void aSimulationIsBoundedInUsersTimesSlots() {
        ObjectNode request = edited(LOOP, "/simulation/slots", "100000");
        double[] gains = new double[21];
        request.putObject("channel").set("directGains", JSON.valueToTree(gains));
        IntStream.range(2, gains.length)
                .forEach(user -> request.withArray("users")
                        .addObject()
                        .put("id", "idle-" + user)
                        .put("currentPowerDbm", 0));
        assertThat(refused(413, post("pdcch/simulations", request))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.pdcch.user-slots");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /users/0/currentPowerDbm        |        | required for feedback
            /users/0/currentPowerDbm        | 200    | from -100 to 60
            /users/0/minPowerDbm            | 24     | at most the device's cap
            /users/0/p0Db                   | 16     | from -16 to 15
            /users/0/tpcRnti                | 65523  | from 1 to 65522
            /users/0/tpcRnti                |        | or neither
            /users/0/closedLoopIndex        | 1      | closedLoopBit
            /users/1/tpcIndex               | 16     | from 1 to 15
            /users/1/tpcIndex               | 2      | overlap that of /users/0
            /users/1                        | 7      | must be an object
            /feedback/mode                  | "both" | accumulated, absolute
            /feedback/coresetResourceBlocks | 0      | but is 0
            /feedback/maxSlots              | 0      | but is 0
            /simulation/missProbability     | 10     | 10% is 0.1
            """)
    void aBadValueIsPointedAt(String pointer, String value, String words) {
        JsonNode problem = refused(400, post("pdcch/simulations", edited(LOOP, pointer, value)));
        assertThat(pointers(problem)).contains(pointer);
        assertThat(problem.get("detail").asString()).contains(words);
    }
}
