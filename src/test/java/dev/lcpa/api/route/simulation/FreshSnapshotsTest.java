package dev.lcpa.api.route.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class FreshSnapshotsTest extends HttpContract {

    @ParameterizedTest
    @CsvSource({
        "4, 1025, 2, lcpa.limits.snapshots, true",
        "64, 1000, 2, lcpa.limits.snapshot-size, true",
        "4, 1000, 40000, lcpa.simulations.gains, true",
        "2000, 2, 2, lcpa.limits.users-with-interference, false"
    })
    void aRefusalNamesItsSettingAndThemIfTheyCount(int users, int fresh, int draws, String setting, boolean named) {
        ObjectNode request = edited(example("sweep-snapshots"), "/scenario/userCount", String.valueOf(users))
                .put("freshSnapshots", fresh)
                .put("draws", draws);
        JsonNode problem = refused(413, post("simulations", request));
        assertThat(problem.get("setting").asString()).isEqualTo(setting);
        assertThat(problem.get("detail").asString()).contains(setting);
        assertThat(problem.get("detail").asString().contains("freshSnapshots")).isEqualTo(named);
    }
}
