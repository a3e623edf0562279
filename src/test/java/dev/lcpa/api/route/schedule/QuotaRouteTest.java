package dev.lcpa.api.route.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class QuotaRouteTest extends HttpContract {
    private static final ObjectNode REQUEST = example("quotas-first-guess");

    @Test
    void reportsGiveAFirstGuessAndNoPromise() {
        JsonNode answer = ok(post("quotas", edited(REQUEST, "/bandPercent", "70")));

        assertThat(answer.propertyNames()).containsExactly("slices", "warnings");
        assertThat(answer.get("slices").findValuesAsString("id")).containsExactly("cnn", "svm");
        assertThat(answer.at("/slices/0/percent").asInt()
                        + answer.at("/slices/1/percent").asInt())
                .isBetween(50, 70);
        assertThat(warningCodes(answer)).isEmpty();
        assertThat(new String(get("/actuator/prometheus").body(), StandardCharsets.UTF_8))
                .containsPattern("lcpa_quota_users_count\\{solver=\"auto\"} [1-9]");
    }

    @Test
    void usersMayNameTheirSlicesAndAChannelServesAsWell() {
        ObjectNode request = edited(edited(example("shared-band"), "/sharing", null), "/maxLayers", null);

        assertThat(ok(post("quotas", edited(request, "/users/3/slice", "\"gold\"")))
                        .get("slices")
                        .findValuesAsString("id"))
                .containsExactly("gold", "cnn", "svm");
    }

    @Test
    void aTaskWhoseLastDeviceLeftHasNoSlice() {
        JsonNode answer = ok(post("quotas", edited(REQUEST, "/tasks/1/users", "[]")));

        assertThat(answer.get("slices").findValuesAsString("id")).containsExactly("cnn");
        assertThat(warningCodes(answer)).contains("task-out-of-coverage");
    }

    @Test
    void floorsThatNoPercentagesMeetNameTheirUsers() {
        assertThat(refused(422, post("quotas", edited(REQUEST, "/users/1/minSamples", "1e6")))
                        .get("users")
                        .toString())
                .isEqualTo("[\"ue-2\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /minPercent                    | 51                   | /minPercent                    | at most 45
            /link/resourceBlocks           |                      | /link/resourceBlocks           | is required
            /maxLayers                     | 1                    | /maxLayers                     | not a field
            /channel                       | {"directGains": [1, 1, 1, 1]} | /channel              | keep one
            /users/2/report                |                      | /users/2/report                | since /users/0 has one
            /users/0/report/snrDb          | []                   | /users/0/report/snrDb          | at least one
            /users/0/report/snrDb          | [7, 700]             | /users/0/report/snrDb/1        | -150 to 150
            /users/0/report/resourceBlocks | 52                   | /users/0/report/resourceBlocks | which is 51
            /users/0/report/blockErrorRate | 10                   | /users/0/report/blockErrorRate | 10% is 0.1
            /users/0/maxPowerWatts         | 0                    | /users/0/maxPowerWatts         | silent user
            /users/0/headroom              | {"phCode": 9, "pcmaxCode": 9} | /users/0/headroom     | headroomDb
            /solver                        | {"name": "mm"}       | /solver/name                   | auto
            """)
    void aBadRequestIsToldWhatToSend(String pointer, String json, String fault, String advice) {
        JsonNode problem = refused(400, post("quotas", edited(REQUEST, pointer, json)));

        assertThat(pointers(problem)).containsExactly(fault);
        assertThat(problem.at("/errors/0/detail").asString()).contains(advice);
    }

    @Test
    void reportsElsewhereNameTheRoutesThatTakeThem() {
        for (String route : List.of("allocations", "comparisons", "schedules")) {
            JsonNode problem =
                    refused(400, post(route, route.equals("schedules") ? edited(REQUEST, "/maxLayers", "2") : REQUEST));

            assertThat(problem.get("detail").asString())
                    .contains("/users/0/report", "/api/v1/schedules", "/api/v1/quotas");
        }
    }
}
