package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.api.HttpContract;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORMapper;

class AllocationRouteTest extends HttpContract {

    private static final ObjectNode CELL = example("paper-four-users");

    private JsonNode allocate(ObjectNode request) {
        return ok(post("allocations", request));
    }

    private double worstErrorWith(Map<String, Object> channel) {
        return allocate(edited(CELL, "/channel", JSON.writeValueAsString(channel)))
                .get("worstError")
                .asDouble();
    }

    private static double[] decibels(double[] ratios) {
        return Arrays.stream(ratios).map(Units::ratioToDb).toArray();
    }

    @Test
    void answersThePapersCell() {
        JsonNode answer = allocate(CELL);
        assertThat(answer.get("status").asString()).isEqualTo("converged");
        assertThat(answer.get("totalPowerWatts").asDouble()).isCloseTo(Units.dbmToWatts(13), within(1e-12));
        assertThat(answer.get("lowerBound").asDouble())
                .isBetween(
                        0.9 * answer.get("worstError").asDouble(),
                        answer.get("worstError").asDouble());
        assertThat(answer.at("/users/0/powerDbm").asDouble()).isBetween(12.9, 13.0);
        assertThat(answer.get("users")
                        .valueStream()
                        .filter(user -> user.get("powerWatts").asDouble() == 0))
                .hasSize(2)
                .allSatisfy(user -> assertThat(user.propertyNames())
                        .containsExactly("id", "powerWatts", "rateBitsPerSecond", "samples"));
        assertThat(answer.at("/tasks/1/weightedError").asDouble())
                .isCloseTo(answer.at("/tasks/0/error").asDouble(), withinPercentage(1e-3));
        assertThat(answer.get("solver").propertyNames()).containsExactly("name", "method", "iterations", "solveMicros");
        assertThat(warningCodes(answer)).containsExactly("below-lowest-mcs");
    }

    @Test
    void everyFormOfOneChannelGetsTheSameAnswer() {
        double[][][] h = TestCells.rayleighVectors(new Random(1), 4, 8, -100, -95);
        Map<String, Object> vectors = Map.of("re", h[0], "im", h[1]);
        double[][] gains = TestCells.matrixOf(Channel.maximalRatio(h[0], h[1]));
        double combined = worstErrorWith(Map.of("gains", gains));
        assertThat(worstErrorWith(Map.of("vectors", vectors))).isCloseTo(combined, withinPercentage(1e-4));
        assertThat(worstErrorWith(Map.of(
                        "gainsDb",
                        Arrays.stream(gains).map(AllocationRouteTest::decibels).toList())))
                .isCloseTo(combined, withinPercentage(1e-4));

        double[] direct = new double[4];
        Arrays.setAll(direct, Receiver.ZERO_FORCING.of(h[0], h[1])::directGain);
        double separated =
                worstErrorWith(Map.of("vectors", vectors, "receiver", "zero-forcing", "estimateErrorDb", -300));
        assertThat(worstErrorWith(Map.of("directGains", direct))).isCloseTo(separated, withinPercentage(1e-4));
        assertThat(worstErrorWith(Map.of("directGainsDb", decibels(direct))))
                .isCloseTo(separated, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, ''",
        "UTF-16LE, true, ''",
        "UTF-16BE, true, ''",
        "UTF-16LE, false, ''",
        "windows-1252, false, ;charset=windows-1252"
    })
    void anyEncodingReadsLikeCleanJson(String charset, boolean marked, String parameter) {
        ObjectNode request = edited(CELL, "/tasks/0/id", "\"<b>caméra</b>\"");
        String text = (marked ? "\uFEFF" : "") + request.toPrettyString().replace("\n", "\r\n");
        JsonNode answer =
                ok(post("allocations", "application/json" + parameter, text.getBytes(Charset.forName(charset))));
        assertThat(answer.at("/tasks/0/id").asString()).isEqualTo("<b>caméra</b>");
        assertThat(answer.get("users")).isEqualTo(allocate(CELL).get("users"));
    }

    @Test
    void readsAndWritesCbor() {
        CBORMapper cbor = new CBORMapper();
        HttpResponse<byte[]> response = send(request("/api/v1/allocations")
                .headers("Content-Type", "application/cbor", "Accept", "application/cbor")
                .POST(HttpRequest.BodyPublishers.ofByteArray(cbor.writeValueAsBytes(CELL))));
        assertThat(response.headers().firstValue("Content-Type")).contains("application/cbor");
        assertThat(cbor.readTree(response.body()).get("users"))
                .isEqualTo(allocate(CELL).get("users"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /link/noisePowerDbm | 0
            /link/bandwidthHz   | 180
            """)
    void aValueThatLooksLikeAnotherUnitDrawsAWarning(String pointer, String value) {
        assertThat(warningCodes(allocate(edited(CELL, pointer, value)))).contains("suspect-unit");
    }

    @Test
    void boundsThatCannotBeMetSayWhoAndWhatWould() {
        ObjectNode request = edited(CELL, "/users/0/minSamples", "4000");
        JsonNode problem = refused(422, post("allocations", request));
        assertThat(problem.get("type").asString()).endsWith("infeasible-bounds");
        assertThat(problem.get("users")).extracting(JsonNode::asString).containsExactly("ue-1");
        request = edited(
                edited(request, "/link/totalPowerDbm", null),
                "/link/totalPowerWatts",
                problem.get("requiredPowerWatts").toString());
        assertThat(allocate(request).at("/users/0/samples").asDouble()).isCloseTo(4000, within(1e-3));
    }

    @Test
    void solverSettingsReachTheSolver() {
        JsonNode answer =
                allocate(edited(CELL, "/solver", "{\"maxIterations\": 1, \"trace\": true, \"tolerance\": null}"));
        assertThat(answer.get("status").asString()).isEqualTo("stopped");
        assertThat(answer.at("/solver/trace")).hasSize(1);
        assertThat(refused(413, post("allocations", edited(CELL, "/solver", "{\"timeLimitMs\": 60001}")))
                        .get("limit")
                        .asInt())
                .isEqualTo(60_000);
    }
}
