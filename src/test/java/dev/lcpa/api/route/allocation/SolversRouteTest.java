package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SolversRouteTest extends HttpContract {

    @Test
    void listsEverySolverWithWhatAUserNeedsToChoose() {
        JsonNode solvers = ok(get("/api/v1/solvers")).get("solvers");
        assertThat(solvers.valueStream().map(solver -> solver.get("name").asString()))
                .containsExactly(
                        "auto",
                        "global",
                        "mm",
                        "analytical",
                        "mirror-prox",
                        "sum-rate",
                        "max-min-fair",
                        "water-filling",
                        "equal");
        for (String field : List.of("summary", "assumptions", "guarantee", "cost")) {
            assertThat(solvers.valueStream().map(solver -> solver.get(field).asString()))
                    .noneMatch(String::isBlank);
        }
    }
}
