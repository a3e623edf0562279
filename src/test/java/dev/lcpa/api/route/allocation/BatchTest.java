package dev.lcpa.api.route.allocation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import dev.lcpa.api.LargeRequests;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORMapper;

class BatchTest extends HttpContract {

    private static final String ROUTE = "allocations/batch";
    private static final ObjectNode CELL = example("paper-four-users");

    static Stream<JsonNode> badCells() {
        return Stream.of(
                edited(CELL, "/link/bandwidthHz", "-1"),
                edited(CELL, "/channel/gains/1/0", "{\"a\": [[]]}"),
                edited(CELL, "/link/a~1b", "[1, {}]"),
                edited(CELL, "/tasks/1/users/0", "\"nobody\""),
                edited(CELL, "/channel/gains/0", LargeRequests.list(300, k -> "null")),
                edited(CELL, "/channel/gains/0", LargeRequests.list(1025, k -> "0")),
                edited(CELL, "/solver", "{\"timeLimitMs\": 60001}"),
                edited(CELL, "/users/0/minSamples", "1e9"),
                JSON.readTree("null"),
                JSON.readTree("[{}]"),
                JSON.readTree("{}"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("badCells")
    void aBadCellGetsTheProblemThatItWouldGetAlone(JsonNode bad) {
        JsonNode alone = JSON.readTree(post("allocations", bad).body());
        ObjectNode batch = batchOf(List.of(CELL, bad, CELL));
        byte[] cbor = new CBORMapper().writeValueAsBytes(batch);
        for (JsonNode answer : List.of(ok(post(ROUTE, batch)), ok(post(ROUTE, "application/cbor", cbor)))) {
            assertThat(answer.get("results"))
                    .extracting(result -> String.join(",", result.propertyNames()))
                    .containsExactly("allocation", "problem", "allocation");
            assertThat(answer.at("/results/1/problem")).isEqualTo(alone);
        }
    }

    @Test
    void aFullBatchKeepsItsOrderAndGivesTheAnswersOfSingleCalls() {
        List<ObjectNode> cells = IntStream.range(0, 1000)
                .mapToObj(i -> edited(CELL, "/tasks/0/id", "\"cell-" + i + "\""))
                .toList();
        JsonNode results = ok(post(ROUTE, batchOf(cells))).get("results");
        assertThat(results)
                .extracting(result -> result.at("/allocation/tasks/0/id"))
                .isEqualTo(cells.stream().map(cell -> cell.at("/tasks/0/id")).toList());
        assertThat(results.at("/999/allocation/users"))
                .isEqualTo(ok(post("allocations", CELL)).get("users"));
    }

    @Test
    void cellsThatTheBatchHadNoTimeForSaySo() {
        JsonNode results =
                ok(post(ROUTE, batchOf(List.of(CELL)).put("timeLimitMs", 1e-6))).get("results");
        assertThat(results.at("/0/problem/type").asString()).endsWith("queue-timeout");
    }

    @Test
    void aFaultOfTheBatchItselfRefusesAllOfIt() {
        assertThat(pointers(refused(400, post(ROUTE, batchOf(List.of()))))).containsExactly("/requests");
        assertThat(refused(413, post(ROUTE, batchOf(Collections.nCopies(1001, CELL))))
                        .get("setting")
                        .asString())
                .isEqualTo("lcpa.limits.batch-requests");
        byte[] cutShort = "{\"requests\": [{\"link\": {\"x\": [".getBytes(UTF_8);
        assertThat(refused(400, post(ROUTE, "application/json", cutShort)).toString())
                .contains("cut short");
    }

    @Test
    void theDocumentShowsEachItemAsAnAllocationRequest() {
        assertThat(ok(get("/v3/api-docs"))
                        .at("/components/schemas/BatchRequest/properties/requests/items/$ref")
                        .asString())
                .endsWith("/AllocationRequest");
    }

    private static ObjectNode batchOf(List<? extends JsonNode> cells) {
        ObjectNode batch = JSON.createObjectNode();
        batch.putArray("requests").addAll(cells);
        return batch;
    }
}
