package dev.lcpa.ops.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import dev.lcpa.api.LargeRequests;
import dev.lcpa.api.RawCall;
import dev.lcpa.ops.GuardedService;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

@ExtendWith(OutputCaptureExtension.class)
class UploadTest extends GuardedService {

    private static final String PROBLEM = "Content-Type: application/problem+json";
    private static final String CHUNKED = "Transfer-Encoding: chunked";

    @Test
    void aDeclaredLengthPastTheLimitIsRefusedBeforeTheBodyIsSent() throws IOException {
        try (RawCall call = new RawCall(port)) {
            call.startPost(ALLOCATIONS, AUTHORIZATION, "Content-Length: 1048577");
            assertThat(call.readAnswer())
                    .startsWith("HTTP/1.1 413")
                    .contains(PROBLEM, "lcpa.limits.body-size", "1048576");
        }
    }

    @Test
    void aChunkedBodyIsRefusedBeforeItEnds() throws IOException {
        try (RawCall call = new RawCall(port)) {
            call.startPost(ALLOCATIONS, AUTHORIZATION, CHUNKED);
            call.send("100001\r\n" + " ".repeat(0x100001));
            assertThat(call.readAnswer()).startsWith("HTTP/1.1 413").contains("lcpa.limits.body-size");
        }
    }

    /** Far more than the sockets' buffers hold. */
    @ParameterizedTest
    @CsvSource({"Bearer new-key, 413", "Bearer other, 401"})
    void aRefusalReachesAClientThatSendsEverythingFirst(String header, int status) throws IOException {
        String body = " ".repeat(24 << 20);
        try (RawCall call = new RawCall(port)) {
            call.startPost(ALLOCATIONS, "Authorization: " + header, "Content-Length: " + body.length());
            call.send(body);
            assertThat(call.readAnswer()).startsWith("HTTP/1.1 " + status).contains(PROBLEM);
        }
    }

    @Test
    void aSmallBodyThatWouldFillTheHeapIsRefused() {
        byte[] body = ("{\"users\":" + LargeRequests.list(20_000, k -> "{}") + "}").getBytes(UTF_8);
        JsonNode problem = refused(413, post("allocations", "application/json", body));
        assertThat(problem.get("setting").asString()).isEqualTo("lcpa.limits.request-memory");
    }

    @Test
    void sendersThatStallOrDripLoseTheirThread() throws Exception {
        try (RawCall stalled = new RawCall(port);
                RawCall dripping = new RawCall(port);
                RawCall keyless = new RawCall(port)) {
            stalled.startPost(ALLOCATIONS, AUTHORIZATION, "Content-Length: 100000");
            stalled.send("{");
            dripping.startPost(ALLOCATIONS, AUTHORIZATION, "Content-Length: 100000");
            keyless.startPost(ALLOCATIONS, "Content-Length: 100000");
            assertThat(keyless.readAnswer()).startsWith("HTTP/1.1 401");

            await().atMost(Duration.ofMinutes(1)).until(() -> {
                boolean answered = dripping.hasAnswer() || !takesAByte(dripping);
                return !takesAByte(keyless) && answered;
            });
            assertThat(dripping.readAnswer()).startsWith("HTTP/1.1 408").contains(PROBLEM);
            assertThat(stalled.readAnswer()).startsWith("HTTP/1.1 408").contains(PROBLEM, "stopped arriving");
            assertThatIOException().isThrownBy(stalled::readHead);
        }
    }

    @Test
    void theLastThreadsAreKeptForTheProbes(@Autowired Traffic traffic) {
        IntStream.range(0, THREADS - THREADS / 8).forEach(thread -> traffic.threadStarts());
        try {
            assertThat(refused(503, get("/api/v1/solvers")).get("type").asString())
                    .endsWith("too-many-calls");
            ok(get("/actuator/health/liveness"));
        } finally {
            IntStream.range(0, THREADS - THREADS / 8).forEach(thread -> traffic.threadEnds());
        }
        ok(get("/api/v1/solvers"));
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/{}, Content-Length: 0, '', 400",
        "/api/v1/allocations, Content-Length: many, '', 400",
        "/api/v1/allocations, Transfer-Encoding: chunked, not-a-size, 400",
        "/api/v1/allocations, Transfer-Encoding: gzip, '', 501",
        "/api/v1/allocations, Expect: more, '', 417"
    })
    void whatTomcatRefusesIsAProblemToo(String path, String header, String body, int status, CapturedOutput log)
            throws IOException {
        try (RawCall call = new RawCall(port)) {
            call.startPost(path, AUTHORIZATION, header);
            call.send(body);
            assertThat(call.readAnswer())
                    .startsWith("HTTP/1.1 " + status)
                    .contains(PROBLEM, "urn:lcpa:problem:")
                    .doesNotContain("null");
            assertThatIOException().isThrownBy(call::readHead);
        }
        assertThat(log).doesNotContain("ERROR");
    }

    @Test
    void aCallersRequestIdIsKeptOnlyIfItIsPlain() {
        assertThat(idFor("slot-17.a")).isEqualTo("slot-17.a");
        assertThat(idFor("a\" \"admin\":\"${x}")).matches("[0-9a-f]{16}");
        assertThat(idFor("a".repeat(65))).hasSize(16);
    }

    private String idFor(String offered) {
        return send(withNoKey(ALLOCATIONS).header("X-Request-Id", offered))
                .headers()
                .firstValue("X-Request-Id")
                .orElseThrow();
    }

    private static boolean takesAByte(RawCall call) {
        try {
            call.send(" ");
            return true;
        } catch (IOException closed) {
            return false;
        }
    }
}
