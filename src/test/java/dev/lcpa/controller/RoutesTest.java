package dev.lcpa.controller;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RoutesTest {

    private static final String MEASURED = """
            {"samples": 400, "curve": {"points": [{"samples": 100, "error": 80}, {"samples": 200, "error": 60}, {"samples": 400, "error": 45}]}}""";

    private ServedUpload served;

    @BeforeEach
    void serve() throws Exception {
        served = new ServedUpload();
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private static JsonNode json(int status, HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type"))
                .contains(status == 200 ? "application/json" : "application/problem+json");
        return JsonMapper.shared().readTree(response.body());
    }

    @Test
    void aCountAndItsPointsShowInTheStatusAndTheMetricsAndTwiceIsHarmless() throws Exception {
        JsonNode status = json(200, served.call("PUT", "/tasks/prices", MEASURED));

        assertThat(json(200, served.call("PUT", "/tasks/prices", MEASURED)))
                .isEqualTo(status)
                .isEqualTo(json(200, served.call("GET", "/status", "")));
        assertThat(status.at("/tasks/1/error").asDouble()).isCloseTo(45, within(0.5));
        assertThat(status.findValuesAsString("targetMet")).containsExactly("false", "true");
        assertThat(served.call("GET", "/metrics", "").body())
                .contains(
                        "task_samples{task=\"prices\"} 400.0",
                        "task_measured_error{task=\"prices\"} 45.0",
                        "task_target_error{task=\"digits\"} 0.02",
                        "task_quota_percent{task=\"digits\"} 50.0",
                        "state{state=\"uploading\"} 1.0");
    }

    @Test
    void theLastTargetEndsTheUploadAndAPostStartsTheNext() throws Exception {
        served.call("PUT", "/tasks/prices", MEASURED);
        JsonNode done = json(
                200, served.call("PUT", "/tasks/digits", "{\"samples\": 9000, \"curve\": {\"a\": 7.3, \"b\": 0.69}}"));
        assertThat(done.get("state").asString()).isEqualTo("done");
        assertThat(served.call("GET", "/metrics", "").body()).contains("task_quota_percent{task=\"digits\"} 0.0");

        JsonNode next = json(200, served.call("POST", "/uploads", "{\"durationSeconds\": 30}"));
        assertThat(next.get("state").asString()).isEqualTo("uploading");
        assertThat(next.get("timeLeftSeconds").asDouble()).isEqualTo(30);
        assertThat(next.at("/tasks/0/samples").asDouble()).isEqualTo(9000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUT  | /tasks/digits     | {"samples": -1}                                   | 400 | /samples must be
            PUT  | /tasks/digits     | {"sample": 1}                                     | 400 | Did you mean samples?
            PUT  | /tasks/digits     | {"samples": 1, "curve": {"points": [{"samples": 9, "error": 4}]}} | 400 | an error rate is a share
            PUT  | /tasks/digits     | {"samples": 1, "curve": {"name": "nope"}}         | 400 | not in the catalogue
            PUT  | /tasks/digits     | ''                                                | 400 | is empty
            PUT  | /tasks/digits?a=1 | {"samples": 1}                                    | 400 | query
            PUT  | /tasks/a%20b      | {"samples": 1}                                    | 404 | The tasks are
            POST | /tasks/digits     | {"samples": 1}                                    | 405 | only PUT
            POST | /uploads          | {"durationSeconds": 0}                            | 400 | /durationSeconds
            GET  | /nothing          | ''                                                | 404 | /status
            """)
    void aBadCallIsToldWhatToSendAndChangesNothing(String method, String path, String body, int status, String advice)
            throws Exception {
        String before = served.call("GET", "/status", "").body();

        assertThat(json(status, served.call(method, path, body)).get("detail").asString())
                .contains(advice);
        assertThat(served.call("GET", "/status", "").body()).isEqualTo(before);
    }

    @Test
    void aBodyMustBeJsonWithinItsLimit() throws Exception {
        assertThat(json(415, served.call("POST", "/uploads", "{}", "Content-Type", "text/plain"))
                        .get("type")
                        .asString())
                .endsWith("unsupported-media-type");
        assertThat(json(413, served.call("POST", "/uploads", " ".repeat((1 << 20) + 1)))
                        .get("detail")
                        .asString())
                .contains("1 MiB");
    }

    @Test
    void halfSentRequestsHoldUpNoOther() throws Exception {
        List<Socket> stuck = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            stuck.add(new Socket(InetAddress.getLoopbackAddress(), served.port()));
            stuck.get(i).getOutputStream().write("GET /metrics HT".getBytes(UTF_8));
        }

        assertThat(served.call("GET", "/metrics", "").statusCode()).isEqualTo(200);
        for (Socket socket : stuck) {
            // They are still open, so the answer did not wait for their time limit.
            socket.getOutputStream().write("TP/1.0\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 200");
            socket.close();
        }
    }

    @Test
    void keysGuardAllButThePageTheProbeAndTheMetrics() throws Exception {
        try (ServedUpload guarded = new ServedUpload("old", "new")) {
            for (String call : List.of("GET /status", "GET /history", "PUT /tasks/digits", "POST /uploads")) {
                String[] words = call.split(" ");
                String body = words[0].equals("PUT") ? "{\"samples\": 1}" : "{}";
                json(401, guarded.call(words[0], words[1], body));
                json(401, guarded.call(words[0], words[1], body, "Authorization", "Bearer other"));
                json(200, guarded.call(words[0], words[1], body, "Authorization", "Bearer new"));
            }
            for (String path : List.of("/", "/page.js", "/health", "/metrics")) {
                assertThat(guarded.call("GET", path, "").statusCode()).as(path).isEqualTo(200);
            }
        }
    }
}
