package dev.lcpa.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORMapper;

class BadInputTest extends HttpContract {

    private static final ObjectNode CELL = example("paper-four-users");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /channel/gains/1/0         | -87           | use gainsDb
            /channel/gains/1/0         | null          | must be a number, but is null
            /channel/gains/1/0         | "NaN"         | the text 'NaN'
            /channel/gains/1/0         | [1]           | but is a list
            /channel/gains/2           | [1e-9]        | must have 4 entries
            /channel/gains/2           | null          | a list of numbers
            /channel/gains             | [[1]]         | a row for each user
            /channel/gains             |               | is required, or in its place gainsDb
            /channel/directGains       | [1, 1, 1, 1]  | cannot stand beside gains
            /channel/receiver          | "mrc"         | only to vectors
            /channel/receiver          | "zf"          | one of mrc, zero-forcing
            /link                      |               | is required
            /link                      | []            | must be an object
            /link/bandwidthHz          | 0             | greater than 0
            /link/bandwidthHz          | "180000"      | must be a number
            /link/efficiency           | 63            | but is 63; it is a share
            /link/bandwithHz           | 1             | Did you mean bandwidthHz?
            /link/noisePowerDbm        |               | noisePowerWatts
            /link/noisePowerDbm        | true          | but is true
            /link/totalPowerWatts      | 0.02          | cannot stand beside totalPowerDbm
            /users/0/maxPowerWatts     | -3            | use maxPowerDbm
            /users/0/minSamples        | -1            | but is -1
            /tasks                     | []            | at least one
            /tasks/0                   | null          | must be an object
            /tasks/1/id                | "cnn"         | unique
            /tasks/1/id                | 7             | text in quotes
            /tasks/0/users             |               | is required
            /tasks/1/users/0           | "nobody"      | not the id of any user
            /tasks/1/users/1           | "ue-2"        | a second time
            /tasks/0/curve/b           | -0.69         | minus sign
            /tasks/0/sampleBits        | 0             | greater than 0
            /tasks/0/safetyFactor      | 0.5           | but is 0.5
            """)
    void oneBadValueGetsOneErrorAtItsPointer(String pointer, String value, String words) {
        ObjectNode request = edited(CELL, pointer, value);
        JsonNode problem = refused(400, post("allocations", request));
        assertThat(pointers(problem)).containsExactly(pointer);
        assertThat(problem.get("detail").asString()).contains(words);

        byte[] cbor = new CBORMapper().writeValueAsBytes(request);
        assertThat(refused(400, post("allocations", "application/cbor", cbor))).isEqualTo(problem);
    }

    @Test
    void faultsOfEveryKindAreListedTogether() {
        ObjectNode request = edited(CELL, "/link/a~1b", "1");
        request = edited(request, "/link/durationSeconds", "-1");
        request = edited(request, "/channel/gains/3/2", "\"x\"");
        request = edited(request, "/users/0", "{\"id\": \"ue-1\", \"minSamples\": 5, \"maxSamples\": 4}");
        request = edited(request, "/solver", "{\"name\": \"x\", \"maxIterations\": 1.5, \"initialPowersWatts\": [1]}");
        assertThat(pointers(refused(400, post("allocations", request))))
                .containsExactlyInAnyOrder(
                        "/link/a~1b",
                        "/link/durationSeconds",
                        "/channel/gains/3/2",
                        "/users/0/maxSamples",
                        "/solver/name",
                        "/solver/maxIterations",
                        "/solver/initialPowersWatts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                               | is empty
            '  '                             | is empty
            null                             | must be an object
            {"link": {                       | cut short
            {"link": {},}                    | line 1, column 13
            {"link": {"bandwidthHz": NaN}}   | must be finite
            {"link": {"bandwidthHz": 1e999}} | must be a finite number
            {"tasks": [], "tasks": []}       | /tasks is given twice
            {"users": [{"id": "\\ud800"}]}   | surrogate
            {} {}                            | goes on after
            """)
    void malformedBodiesNameTheirFault(String body, String words) {
        JsonNode problem = refused(400, post("allocations", "application/json", body.getBytes(UTF_8)));
        assertThat(problem.get("detail").asString()).contains(words);
    }

    @Test
    void deepNestingAndLegacyEncodingsAreRefused() {
        assertThat(refused(
                                400,
                                post(
                                        "allocations",
                                        "application/json",
                                        "[".repeat(5000).getBytes(UTF_8)))
                        .toString())
                .contains("nested too deeply");
        byte[] latin = "{\"users\": [{\"id\": \"caméra\"}]}".getBytes(ISO_8859_1);
        assertThat(refused(400, post("allocations", "application/json", latin)).toString())
                .contains("not valid UTF-8");
    }

    @Test
    void aFormBodyIsToldWhichHeaderToSet() {
        JsonNode problem =
                refused(415, post("allocations", "application/x-www-form-urlencoded", JSON.writeValueAsBytes(CELL)));
        assertThat(problem.get("detail").asString()).contains("form", "Content-Type: application/json");
    }

    @Test
    void aRequestPastALimitNamesTheLimitAndItsSetting() {
        String row = Collections.nCopies(1025, 0).toString();
        JsonNode problem = refused(413, post("allocations", edited(CELL, "/channel/gains/0", row)));
        assertThat(problem.get("limit").asInt()).isEqualTo(1024);
        assertThat(problem.get("setting").asString()).isEqualTo("lcpa.limits.users-with-interference");
    }

    @Test
    void wrongPathsAndMethodsAreProblemsToo() {
        assertThat(refused(404, get("/api/v1/nothing")).get("type").asString()).endsWith("not-found");
        assertThat(refused(405, get("/api/v1/allocations")).get("detail").asString())
                .contains("GET");
    }
}
