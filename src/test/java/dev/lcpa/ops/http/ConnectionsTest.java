package dev.lcpa.ops.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lcpa.api.HttpContract;
import dev.lcpa.api.LargeRequests;
import dev.lcpa.api.RawCall;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import okhttp3.Call;
import okhttp3.Connection;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.apache.catalina.connector.Connector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.servlet.context.ServletWebServerApplicationContext;
import org.springframework.test.context.TestPropertySource;

/** No timeout frees a connection or a permit here, so whatever frees one is the service's own doing. */
@TestPropertySource(
        properties = {
            "server.http2.enabled=true",
            "server.tomcat.max-connections=" + ConnectionsTest.LIMIT,
            "server.tomcat.connection-timeout=1h",
            "server.tomcat.keep-alive-timeout=1h",
            "lcpa.admission.long-slots=2",
            "lcpa.admission.long-queue=30",
            "lcpa.limits.max-time-limit-ms=600000"
        })
class ConnectionsTest extends HttpContract {

    static final int LIMIT = 20;

    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String SMALL = example("paper-four-users").toString();
    private static final String ENDLESS =
            LargeRequests.withMatrix(40, "{\"name\": \"global\", \"timeLimitMs\": 600000}");

    /** The preface and an empty SETTINGS frame (RFC 9113 §3.4). */
    private static final String HTTP2_GREETING = "PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n\0\0\0\4\0\0\0\0\0";

    private final List<RawCall> sockets = new ArrayList<>();
    private final List<Connection> used = new CopyOnWriteArrayList<>();
    private final OkHttpClient http2 = new OkHttpClient.Builder()
            .protocols(List.of(Protocol.H2_PRIOR_KNOWLEDGE))
            .readTimeout(PATIENCE)
            .retryOnConnectionFailure(false)
            .addNetworkInterceptor(chain -> {
                used.add(chain.connection());
                return chain.proceed(chain.request());
            })
            .build();

    @Autowired
    private MeterRegistry meters;

    @Autowired
    private Traffic traffic;

    @AfterEach
    void hangUp() throws IOException {
        traffic.open();
        for (RawCall socket : sockets) {
            socket.close();
        }
        for (Connection connection : used) {
            connection.socket().close();
        }
        awaitGauge("lcpa.slots.busy", 0);
        await().atMost(PATIENCE)
                .until(() -> meters.get("lcpa.connections.open").gauge().value() == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "POST /api/v1/allocations HTTP/1.1\r\nHost", HTTP2_GREETING})
    void silentConnectionsMakeRoomForANewCallerAndRunningCallsDoNot(String lastWords) throws IOException {
        RawCall running = postRaw(ENDLESS);
        start(post(ENDLESS));
        awaitGauge("lcpa.slots.busy", 2);
        for (int i = 0; i < 2 * LIMIT; i++) {
            connect().send(lastWords);
        }

        assertThat(postRaw(SMALL).readAnswer()).startsWith("HTTP/1.1 200");
        assertThat(running.hasAnswer()).isFalse();
        await().during(Duration.ofMillis(500)).until(() -> gauge("lcpa.slots.busy") == 2);
    }

    @Test
    void aLeavingReplicaSendsAnHttp2CallerAwayAndFinishesItsCalls() throws IOException {
        assertServed(SMALL);
        CompletableFuture<Integer> accepted = start(post(ENDLESS.replace("600000", "2000")));
        await().atMost(PATIENCE).until(() -> used.size() == 2);
        assertServed(SMALL);
        assertThat(used).containsOnly(used.get(0));

        traffic.startLeaving();
        await().atMost(PATIENCE).ignoreException(IOException.class).until(() -> {
            assertServed(SMALL);
            return !used.get(used.size() - 1).equals(used.get(0));
        });
        assertThat(accepted).succeedsWithin(PATIENCE).isEqualTo(200);
    }

    @Test
    void workEndsWhenItsStreamIsResetOrItsConnectionCloses() throws IOException {
        Call reset = post(ENDLESS);
        start(reset);
        awaitGauge("lcpa.slots.busy", 1);
        start(post(ENDLESS));
        awaitGauge("lcpa.slots.busy", 2);
        assertThat(used).containsOnly(used.get(0));

        reset.cancel();
        awaitGauge("lcpa.slots.busy", 1);
        used.get(0).socket().close();
        awaitGauge("lcpa.slots.busy", 0);

        await().atMost(PATIENCE).until(() -> traffic.acceptedCalls() == 0);
        assertThat(meters.find("lcpa.refusals").tag("status", "500").counters())
                .filteredOn(counter -> counter.count() > 0)
                .isEmpty();
    }

    @Test
    void theStreamsOfOneConnectionWaitInTheServicesOwnQueue() throws IOException {
        assertServed(SMALL);
        for (int i = 0; i < 25; i++) {
            start(post(ENDLESS));
        }
        awaitGauge("lcpa.queue.depth", 23);
        assertServed(SMALL);
    }

    /** Far more than a stream's window holds. */
    @Test
    void aLargeBodyIsServedOrRefusedOverHttp2() throws IOException {
        String padding = " ".repeat(4 << 20);
        assertServed(padding + SMALL);
        try (Response refusal = post("]" + padding).execute()) {
            assertThat(refusal.code()).isEqualTo(400);
            assertThat(refusal.body().string()).contains("malformed");
        }
    }

    @Test
    void onlyARequestWithNoBodyIsUpgraded() throws IOException {
        String upgrade = "Connection: Upgrade, HTTP2-Settings\r\nUpgrade: h2c\r\nHTTP2-Settings: AAMAAABk";
        RawCall call = connect();
        call.startPost("/api/v1/allocations", upgrade, "Content-Length: " + (SMALL.length() + 10_000));
        call.send(SMALL + " ".repeat(10_000));
        assertThat(call.readAnswer()).startsWith("HTTP/1.1 200");

        call.send("GET /api/v1/solvers HTTP/1.1\r\nHost: test\r\n" + upgrade + "\r\n\r\n");
        assertThat(call.readHead()).startsWith("HTTP/1.1 101");
    }

    @Test
    void streamsHaveTheTimeoutsOfConnections(@Autowired ServletWebServerApplicationContext context) {
        Connector port = ((TomcatWebServer) context.getWebServer()).getTomcat().getConnector();
        assertThat(port.findUpgradeProtocols())
                .singleElement()
                .extracting("streamReadTimeout", "streamWriteTimeout", "keepAliveTimeout")
                .containsOnly(Duration.ofHours(1).toMillis());
    }

    private void assertServed(String cell) throws IOException {
        try (Response answer = post(cell).execute()) {
            assertThat(answer.body().string()).contains("worstError");
            assertThat(answer.header("Connection")).isNull();
        }
    }

    private Call post(String cell) {
        return http2.newCall(new Request.Builder()
                .url("http://127.0.0.1:" + port + "/api/v1/allocations")
                .post(RequestBody.create(cell, MediaType.get("application/json")))
                .build());
    }

    private static CompletableFuture<Integer> start(Call call) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (Response answer = call.execute()) {
                        return answer.code();
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                },
                task -> new Thread(task).start());
    }

    private RawCall connect() throws IOException {
        RawCall socket = new RawCall(port);
        sockets.add(socket);
        return socket;
    }

    private RawCall postRaw(String cell) throws IOException {
        RawCall call = connect();
        call.startPost("/api/v1/allocations", "Content-Length: " + cell.length());
        call.send(cell);
        return call;
    }

    private double gauge(String name) {
        return meters.get(name).tag("lane", "long").gauge().value();
    }

    private void awaitGauge(String name, int value) {
        await().atMost(PATIENCE).until(() -> gauge(name) == value);
    }
}
