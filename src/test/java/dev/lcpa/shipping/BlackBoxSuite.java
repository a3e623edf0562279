package dev.lcpa.shipping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lcpa.api.LargeRequests;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Probe;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What must hold for the service as shipped, started with the environment that the chart renders. */
abstract class BlackBoxSuite {

    static final Chart CHART = Chart.render("logging.calls=true");
    static final Map<String, String> ENVIRONMENT = CHART.environmentOf(CHART.server());
    static final String KEY = ENVIRONMENT.get("LCPA_API_KEYS");

    private static final JsonMapper JSON = JsonMapper.shared();
    private static final int BODY_LIMIT = 64 << 20;

    abstract Caller caller();

    abstract String log() throws Exception;

    @Test
    void theChartsProbesAnswerWithNoKey() throws Exception {
        Container server = CHART.server();
        for (Probe probe : List.of(server.getStartupProbe(), server.getReadinessProbe(), server.getLivenessProbe())) {
            assertThat(caller().get(probe.getHttpGet().getPath()).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void onlyHealthInfoAndMetricsAreExposed() throws Exception {
        assertThat(JSON.readTree(caller().get("/actuator").body()).get("_links").propertyNames())
                .containsExactlyInAnyOrder("self", "health", "health-path", "info", "prometheus");
    }

    @Test
    void theChartDeploysThisVersion() throws Exception {
        String version = JSON.readTree(caller().get("/actuator/info").body())
                .at("/build/version")
                .asString();
        assertThat(CHART.server().getImage())
                .as("Change the version with scripts/set-version")
                .isEqualTo("lcpa:" + version);
    }

    @Test
    void theGeneratedKeyOpensTheApi() throws Exception {
        String cell = Caller.example("paper-four-users");
        assertThat(JSON.readTree(caller().post("allocations", cell).body()).get("users"))
                .hasSize(4);
        assertThat(caller().withKey("other").post("allocations", cell).statusCode())
                .isEqualTo(401);
    }

    @Test
    void logsAreJsonWithTheRequestIdAndNoKeyOrBody() throws Exception {
        caller().withKey("a-wrong-key").post("allocations", "{}");
        HttpResponse<String> answer = caller().post("allocations", "{\"private-text\": 1}");
        String id = answer.headers().firstValue("X-Request-Id").orElseThrow();
        await().atMost(JarProcess.PATIENCE).until(() -> log().contains(id));

        JsonNode line = JSON.readTree(
                log().lines().filter(text -> text.contains(id)).findFirst().orElseThrow());
        assertThat(line.get("requestId").asString()).isEqualTo(id);
        assertThat(line.get("status").asInt()).isEqualTo(400);
        assertThat(log()).doesNotContain(KEY, "a-wrong-key", "private-text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/monitoring/dashboard.json", "helm/lcpa/files/alerts.yaml"})
    void everyMetricThatIsWatchedExists(Path file) throws Exception {
        caller().post("allocations", Caller.example("paper-four-users"));
        caller().post("fits", Caller.example("fit-cnn"));
        List<String> names = Pattern.compile("\\b(lcpa|http|jvm)_\\w+")
                .matcher(Files.readString(file))
                .results()
                .map(MatchResult::group)
                .toList();
        String metrics = caller().get("/actuator/prometheus").body();
        assertThat(names).isNotEmpty().allSatisfy(name -> assertThat(metrics).containsPattern("\n" + name + "[{ ]"));
    }

    @Test
    void theLargestCellsAreSolvedAndLargerOnesRefused() throws Exception {
        assertThat(statusOf(LargeRequests.withDirectGains(100_000, "{}"))).isEqualTo(200);
        assertThat(statusOf(LargeRequests.withDirectGains(100_002, "{}"))).isEqualTo(413);
        assertThat(statusOf(LargeRequests.withMatrix(1024, "{}"))).isEqualTo(200);
        assertThat(statusOf(LargeRequests.withMatrix(1026, "{}"))).isEqualTo(413);
    }

    @Test
    void aChunkedBodyMayReachTheLimitAndNotPassIt() throws Exception {
        byte[] cell = Caller.example("paper-four-users").getBytes(UTF_8);
        byte[] padded = Arrays.copyOf(cell, BODY_LIMIT + 1);
        Arrays.fill(padded, cell.length, padded.length, (byte) ' ');
        for (int length : new int[] {BODY_LIMIT, BODY_LIMIT + 1}) {
            BodyPublisher chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(padded, 0, length));
            assertThat(caller().post("allocations", "application/json", chunked).statusCode())
                    .isEqualTo(length == BODY_LIMIT ? 200 : 413);
        }
    }

    @Test
    void manyLargeRequestsAtOnceCannotExhaustTheHeap() throws Exception {
        String manyUsers = LargeRequests.withDirectGains(100_000, "{\"timeLimitMs\": 60000}");
        String ids = LargeRequests.list(100_000, k -> "\"a\"");
        String manyIds = "{\"tasks\":" + LargeRequests.list(100, task -> "{\"users\":" + ids + "}") + "}";
        List<Callable<Integer>> calls = new ArrayList<>();
        for (String body : List.of(manyUsers, manyIds)) {
            byte[] bytes = body.getBytes(UTF_8);
            BodyPublisher chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes));
            for (int i = 0; i < 6; i++) {
                calls.add(() -> caller().post("allocations", "application/json", chunked)
                        .statusCode());
            }
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Integer> status : threads.invokeAll(calls)) {
                assertThat(status.get()).isIn(200, 413, 503);
            }
        } finally {
            threads.shutdown();
        }
        await().atMost(JarProcess.PATIENCE).until(() -> caller().metric("lcpa_request_memory_used_bytes") == 0);
        assertThat(statusOf(manyUsers)).isEqualTo(200);
    }

    private int statusOf(String cell) throws Exception {
        return caller().post("allocations", cell).statusCode();
    }
}
