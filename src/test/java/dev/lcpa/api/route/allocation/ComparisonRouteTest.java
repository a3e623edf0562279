package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.registry.Solvers;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ComparisonRouteTest extends HttpContract {

    private static final ObjectNode CELL = edited(example("paper-four-users"), "/solver", "{\"timeLimitMs\": 60000}");

    @Test
    void byDefaultAllButGlobalRunAndOneThatDoesNotApplyFailsAlone() {
        JsonNode results = ok(post("comparisons", CELL)).get("results");
        assertThat(names(results))
                .isEqualTo(Solvers.names().stream()
                        .filter(name -> !name.equals("global"))
                        .toList());
        for (JsonNode result : results) {
            boolean applies = !result.get("solver").asString().equals("analytical");
            assertThat(result.has("allocation")).isEqualTo(applies);
            assertThat(result.at("/problem/type").asString(""))
                    .isEqualTo(applies ? "" : "urn:lcpa:problem:solver-not-applicable");
        }
    }

    @Test
    void resultsKeepTheOrderOfTheRequestAndMatchSingleAllocations() {
        JsonNode results = ok(post("comparisons", edited(CELL, "/solvers", "[\"global\", \"equal\", \"mm\"]")))
                .get("results");
        assertThat(names(results)).containsExactly("global", "equal", "mm");
        for (JsonNode result : results) {
            JsonNode alone = ok(post(
                    "allocations",
                    edited(CELL, "/solver/name", result.get("solver").toString())));
            assertThat(result.at("/allocation/users")).isEqualTo(alone.get("users"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []              | /solvers
            ["mm", "nope"]  | /solvers/1
            ["mm", "mm"]    | /solvers/1
            [null]          | /solvers/0
            """)
    void pointsAtABadListOfSolvers(String json, String pointer) {
        assertThat(pointers(refused(400, post("comparisons", edited(CELL, "/solvers", json)))))
                .containsExactly(pointer);
    }

    private static List<String> names(JsonNode results) {
        return results.valueStream()
                .map(result -> result.get("solver").asString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"60, 4", "160, 2", "1000, 1"})
    void noSolverStartsLongAfterTheLimit(long millisEach, int started) {
        List<Solver> solvers = Stream.of("auto", "equal", "sum-rate", "water-filling")
                .map(Solvers::named)
                .toList();
        AtomicLong nanos = new AtomicLong();
        Deadline deadline = Deadline.after(Duration.ofMillis(100), nanos::get);

        assertThat(SharedTimeLimit.runEach(
                        solvers, deadline, (solver, portion) -> nanos.addAndGet(millisEach * 1_000_000)))
                .containsOnlyKeys(solvers.subList(0, started));
    }
}
