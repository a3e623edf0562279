package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lcpa.api.LargeRequests;
import dev.lcpa.api.RawCall;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slips in the settings, and callers that stay or leave, against the packaged jar. */
class OperatorIT {
    private static final String BUSY = "lcpa_slots_busy{lane=\"long\"}";
    private static final String ENDLESS =
            LargeRequests.withMatrix(40, "{\"name\": \"global\", \"timeLimitMs\": 600000}");

    @TempDir
    static Path folder;

    private static JarProcess jar;
    private static int port;
    private static Caller caller;

    @BeforeAll
    static void start() throws Exception {
        jar = JarProcess.start(
                folder,
                Map.of(
                        "LCPA_WARMUP_DURATION",
                        "0",
                        "LCPA_API_KEY",
                        "a-secret",
                        "LCPA_SHUTDOWN_TIMEOUT",
                        "90",
                        "LCPA_LIMITS_MAX_TIME_LIMIT_MS",
                        "600000",
                        "LCPA_ADMISSION_QUICK_SLOTS",
                        "16",
                        "LCPA_ADMISSION_LONG_SLOTS",
                        "2",
                        "SERVER_TOMCAT_MAX_CONNECTIONS",
                        "60"));
        port = jar.ports().get(0);
        caller = new Caller("http://127.0.0.1:" + port, "none");
        caller.awaitReadiness();
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @Test
    void anEmptyListOfKeysStopsTheStart(@TempDir Path other) throws Exception {
        try (JarProcess open = JarProcess.tryToStart(other, Map.of("LCPA_API_KEYS", ""))) {
            assertThat(open.process().isAlive()).isFalse();
            assertThat(open.log()).contains("holds no key");
        }
    }

    @Test
    void eachSlipIsNamedWithoutItsSecret() throws Exception {
        assertThat(jar.log()).doesNotContain("a-secret");
        assertThat(jar.log().lines().filter(line -> line.contains("SettingsReview")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("LCPA_API_KEY is not a setting", "lcpa.api-keys"),
                        line -> assertThat(line).contains("lcpa.shutdown.timeout has no unit, so it means 90 ms"),
                        line -> assertThat(line).contains("max-time-limit-ms is above lcpa.shutdown.timeout"));
    }

    @Test
    void idleConnectionsNeverFillThePort() throws Exception {
        String cell = Caller.example("paper-four-users");
        List<RawCall> idle = new ArrayList<>();
        try {
            for (int i = 0; i < 100; i++) {
                idle.add(posted("allocations", cell));
                assertThat(idle.get(i).readAnswer()).startsWith("HTTP/1.1 200");
            }
            assertThat(caller.metric("lcpa_connections_open")).isBetween(40.0, 59.0);
        } finally {
            for (RawCall call : idle) {
                call.close();
            }
        }
    }

    @Test
    void workEndsWhenItsCallerLeaves() throws Exception {
        try (RawCall call = posted("allocations", ENDLESS)) {
            awaitComputingCalls(1);
            assertThat(call.hasAnswer()).isFalse();
        }
        awaitComputingCalls(0);
    }

    @Test
    void aPipelinedRequestIsNoHangUp() throws Exception {
        try (RawCall call = posted("allocations", ENDLESS.replace("600000", "1500"))) {
            awaitComputingCalls(1);
            call.send("GET /api/v1/solvers HTTP/1.1\r\nHost: test\r\n\r\n");
            assertThat(call.readAnswer()).contains("worstError");
            // A solve that was cancelled is not counted.
            assertThat(caller.metric("lcpa_solve_users_count{solver=\"global\"}"))
                    .isEqualTo(1);
        }
    }

    @Test
    void aBatchGivesWayAndEndsWithItsCaller() throws Exception {
        try (RawCall batch = posted("allocations/batch", "{\"requests\": [%1$s, %1$s]}".formatted(ENDLESS))) {
            awaitComputingCalls(2);
            assertThat(caller.post("plans", Caller.example("plan-air-time")).statusCode())
                    .isEqualTo(200);
            assertThat(batch.hasAnswer()).isFalse();
        }
        awaitComputingCalls(0);
    }

    @Test
    void wideRowsCannotExhaustTheHeap() throws Exception {
        Callable<Integer> call = () -> caller.post("fits", "text/csv", BodyPublishers.ofString("a,".repeat(2_000_000)))
                .statusCode();
        ExecutorService threads = Executors.newFixedThreadPool(16);
        try {
            for (Future<Integer> status : threads.invokeAll(Collections.nCopies(32, call))) {
                assertThat(status.get()).isIn(400, 503);
            }
        } finally {
            threads.shutdown();
        }
    }

    private static void awaitComputingCalls(int count) {
        await().atMost(JarProcess.PATIENCE).until(() -> caller.metric(BUSY) == count);
    }

    private static RawCall posted(String route, String json) throws IOException {
        RawCall call = new RawCall(port);
        call.startPost("/api/v1/" + route, "Content-Length: " + json.length());
        call.send(json);
        return call;
    }
}
