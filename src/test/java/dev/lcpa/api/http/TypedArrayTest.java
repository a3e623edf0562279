package dev.lcpa.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import dev.lcpa.api.LargeRequests;
import java.net.http.HttpResponse;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class TypedArrayTest extends HttpContract {
    private static final TypedBodies NUMPY = new TypedBodies(86, 40);

    private HttpResponse<byte[]> postCbor(String route, byte[] body) {
        return post(route, "application/cbor", body);
    }

    /** The matrix spans many reads, and is longer than any other token may be. */
    @ParameterizedTest
    @CsvSource({"81, 0", "82, 40", "85, 40", "86, 0", "86, 1040"})
    void everyFormGivesTheAnswerOfJson(int arrayTag, int matrixTag) {
        ObjectNode request = (ObjectNode)
                ok(post("scenarios", JSON.readTree("{\"userCount\": 150, \"antennas\": 130, \"receiver\": \"mmse\"}")));
        for (JsonNode part : request.at("/channel/vectors")) {
            part.forEach(row -> IntStream.range(0, row.size())
                    .forEach(i ->
                            ((ArrayNode) row).set(i, (double) (float) row.get(i).asDouble())));
        }
        request.set(
                "powersWatts", JSON.readTree(LargeRequests.list(150, user -> String.valueOf(Math.scalb(1.0, -20)))));
        assertThat(ok(postCbor("evaluations", new TypedBodies(arrayTag, matrixTag).of(request))))
                .isEqualTo(ok(post("evaluations", request)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 1040})
    void aNumberThatIsNotFiniteIsPointedAt(int matrixTag) {
        ObjectNode request = example("paper-four-users").deepCopy();
        ((ArrayNode) request.at("/channel/gains/1")).set(2, Double.NaN);
        assertThat(pointers(refused(400, postCbor("allocations", new TypedBodies(85, matrixTag).of(request)))))
                .containsExactly("/channel/gains/1/2");
    }

    /** Each is the value of channel.gains. The last ones declare far more than they hold. */
    @ParameterizedTest
    @CsvSource({
        "81d85543000000, 400, left over",
        "81d84c4400000000, 400, tag 76",
        "81d8534400000000, 400, tag 83",
        "814400000000, 400, binary data",
        "d82882820202d8554400000000, 400, 2 × 2 numbers",
        "d828828101d8554400000000, 400, two sizes",
        "d82882821a7fffffff01d85540, 413, users-with-interference",
        "81d8555a7fffffff, 400, cut short"
    })
    void aBadArrayIsRefusedWithItsCause(String hex, int status, String cause) {
        byte[] body = HexFormat.of().parseHex("a1676368616e6e656ca1656761696e73" + hex);
        assertThat(refused(status, postCbor("allocations", body)).toString()).contains(cause);
    }

    @Test
    void aLongArrayPastItsLimitFailsOnlyItsOwnItemOfABatch() {
        ObjectNode good = example("paper-four-users");
        JsonNode bad = edited(good, "/channel", "{\"directGains\": " + LargeRequests.list(150_000, user -> "1") + "}");
        ObjectNode batch = JSON.createObjectNode();
        batch.putArray("requests").add(bad).add(good);
        JsonNode results = ok(postCbor("allocations/batch", NUMPY.of(batch))).get("results");
        assertThat(results.at("/0/problem/setting").asString()).isEqualTo("lcpa.limits.users");
        assertThat(results.get(1).has("allocation")).isTrue();
    }
}
