package dev.lcpa.api.route.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.api.HttpContract;
import dev.lcpa.simulation.Preset;
import dev.lcpa.solver.registry.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ScenarioRouteTest extends HttpContract {

    private JsonNode draw(String scenario) {
        return ok(post("scenarios", JSON.readTree(scenario)));
    }

    @Test
    void everyListedPresetIsARequestForTheCellThatItDraws() {
        JsonNode presets = ok(get("/api/v1/scenarios")).get("presets");

        assertThat(presets).hasSize(9).allSatisfy(preset -> {
            String name = preset.get("name").asString();
            JsonNode request = draw("{\"preset\": \"" + name + "\", \"seed\": 4, \"link\": {}}");
            JsonNode answer = ok(post("allocations", edited(request.asObject(), "/solver", "{\"name\": \"equal\"}")));
            double expected = Solvers.named("equal")
                    .allocate(Preset.find(name).orElseThrow().scenario().draw(4, 0))
                    .worstError();

            assertThat(request.get("users")).hasSize(preset.get("userCount").asInt());
            assertThat(answer.get("worstError").asDouble()).isCloseTo(expected, withinPercentage(1e-9));
        });
    }

    @Test
    void theSeedAloneDecidesTheChannel() {
        assertThat(draw("{}")).isEqualTo(draw("{\"seed\": 0}")).isNotEqualTo(draw("{\"seed\": 1}"));
    }

    @Test
    void theRequestOverridesThePreset() {
        JsonNode request = ok(post("scenarios", edited(example("scenario-own-tasks"), "/userCount", "9")));

        assertThat(request.at("/link/durationSeconds").asDouble()).isEqualTo(10);
        assertThat(request.at("/link/bandwidthHz").asDouble()).isEqualTo(180e3);
        assertThat(request.at("/tasks/0/users")).isEqualTo(JSON.readTree("[\"ue-1\", \"ue-2\", \"ue-3\"]"));
        assertThat(request.at("/tasks/1/curve/c").asDouble()).isEqualTo(0.01);
        assertThat(request.at("/channel/gains")).hasSize(9);
    }

    @Test
    void aCurveOfPointsIsFitted() {
        String points = "{\"points\": " + example("fit-cnn").get("points") + "}";
        JsonNode fit = ok(post("fits", JSON.readTree(points)));

        JsonNode request = ok(post("scenarios", edited(example("scenario-own-tasks"), "/tasks/0/curve", points)));

        assertThat(request.at("/tasks/0/curve/b")).isEqualTo(fit.at("/curve/b"));
        assertThat(request.at("/tasks/0/safetyFactor")).isEqualTo(fit.get("safetyFactor"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /preset             | "cnn"    | must be one of cnn-svm-4
            /userCount          | 1        | a user for each task
            /antennas           | 0        | 1
            /pathLoss/minDb     | -100     | it is a loss
            /pathLoss/maxDb     | 80       | at least minDb
            /tasks              | []       | at least one entry
            /tasks/1/id         | "camera" | repeats
            /tasks/0/curve/b    |          | is required
            """)
    void namesTheValueAtFault(String pointer, String value, String cause) {
        JsonNode problem = refused(400, post("scenarios", edited(example("scenario-own-tasks"), pointer, value)));

        assertThat(pointers(problem)).containsExactly(pointer);
        assertThat(problem.get("detail").asString()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "/userCount, 2147483647, users-with-interference",
        "/tasks/0/userCount, 2147483647, users-with-interference",
        "/antennas, 1025, antennas"
    })
    void refusesACellPastALimit(String pointer, String value, String setting) {
        JsonNode problem = refused(413, post("scenarios", edited(example("scenario-own-tasks"), pointer, value)));

        assertThat(problem.get("setting").asString()).isEqualTo("lcpa.limits." + setting);
    }
}
