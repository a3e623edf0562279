package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lcpa.api.LargeRequests;
import dev.lcpa.api.RawCall;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShutdownIT {

    private static final Map<String, String> SETTINGS = Map.of(
            "LCPA_WARMUP_DURATION", "0s",
            "LCPA_SHUTDOWN_DELAY", "200ms",
            "LCPA_ADMISSION_LONGSLOTS", "1",
            "LCPA_LIMITS_BODYTIMEOUT", "2m",
            "SERVER_TOMCAT_CONNECTIONTIMEOUT", "2m");

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @Test
    void sigtermUnderLoadLosesNoAcceptedCall(@TempDir Path folder) throws Exception {
        String cell = Caller.example("paper-four-users");
        try (JarProcess jar = JarProcess.start(folder, SETTINGS);
                RawCall upload = new RawCall(jar.ports().get(0))) {
            Caller caller = new Caller("http://127.0.0.1:" + jar.ports().get(0), "none");
            caller.awaitReadiness();

            // An accepted call whose body is held back keeps the drain going for as long as the test needs.
            upload.startPost("/api/v1/allocations", "Content-Length: " + cell.length(), "Expect: 100-continue");
            assertThat(upload.readHead()).startsWith("HTTP/1.1 100");
            List<Future<HttpResponse<String>>> streams = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                streams.add(threads.submit(() -> callUntilRefused(caller, cell)));
            }
            String proof = LargeRequests.withMatrix(40, "{\"name\": \"global\", \"timeLimitMs\": 3000}");
            Future<HttpResponse<String>> longCall = threads.submit(() -> caller.post("allocations", proof));
            await().atMost(JarProcess.PATIENCE)
                    .until(() -> longCall.isDone() || caller.metric("lcpa_slots_busy{lane=\"long\"}") == 1);

            jar.process().destroy();

            for (Future<HttpResponse<String>> stream : streams) {
                assertThat(stream.get().statusCode()).isEqualTo(503);
                assertThat(stream.get().body()).contains("shutting-down");
            }
            assertThat(longCall.get().statusCode()).isEqualTo(200);
            assertThat(caller.get(Caller.READINESS).statusCode()).isEqualTo(503);
            assertThat(caller.get(Caller.LIVENESS).statusCode()).isEqualTo(200);
            upload.send(cell);
            assertThat(upload.readAnswer()).startsWith("HTTP/1.1 200").contains("worstError");
            assertThat(jar.process().waitFor(JarProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(jar.log()).doesNotContain("ERROR", "did not finish");
        }
    }

    /** A lost call ends this with an exception. */
    private static HttpResponse<String> callUntilRefused(Caller caller, String cell) throws Exception {
        HttpResponse<String> answer = caller.post("allocations", cell);
        for (int calls = 1; answer.statusCode() == 200 && calls < 100_000; calls++) {
            answer = caller.post("allocations", cell);
        }
        return answer;
    }
}
