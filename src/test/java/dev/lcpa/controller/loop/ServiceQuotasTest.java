package dev.lcpa.controller.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.lcpa.api.HttpContract;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Task;
import dev.lcpa.quota.Period;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.SlicedTask;
import dev.lcpa.quota.Uplink;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceQuotasTest extends HttpContract {
    private static final QuotaSource.Question QUESTION = new QuotaSource.Question(
            new QuotaPlanner(new Uplink(51, 80, 2), 0.02, false),
            List.of(
                    new SlicedTask(Task.of("a", new Curve(7.3, 0.69, 0.01), 100).withTargetError(0.03), "x", false),
                    new SlicedTask(
                            Task.of("b", Curve.of(520, 0.72), 100)
                                    .withMetric(Metric.LOSS)
                                    .withTargetError(2),
                            "y",
                            false),
                    new SlicedTask(Task.of("c", Curve.of(1, 0), 0).withTargetError(0.1), "y", true)),
            List.of(new Period(1, new int[] {40, 40}, new double[] {90, 300, 4})),
            60);

    @Test
    void theServiceAnswersAsThisProcessDoes() throws Exception {
        QuotaSource.Answer local = QuotaSource.LOCAL.solve(QUESTION);

        assertThat(new ServiceQuotas("http://127.0.0.1:" + port + "/", null).solve(QUESTION))
                .isEqualTo(local);
        assertThat(local.samples()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | {"detail": "Send a key."}                                              | answered 401: Send a key
            502 | <html>                                                                 | answered 502, but not with quotas
            200 | {"slices": [{"id": "x", "percent": 60}, {"id": "y", "percent": 60}]}   | not with percentages
            200 | {"slices": [{"id": "x", "percent": 60}]}                               | not with percentages
            200 | {"slices": [{"id": "x", "percent": "all"}, {"id": "y", "percent": 1}]} | not with quotas
            """)
    void itSendsTheKeyAndTakesNoUnsafeAnswer(int status, String body, String message) throws Exception {
        List<String> keys = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/api/v1/quotas", exchange -> {
            keys.add(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            QuotaSource source =
                    new ServiceQuotas("http://127.0.0.1:" + server.getAddress().getPort(), "secret");

            assertThatThrownBy(() -> source.solve(QUESTION))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(message);
            assertThat(keys).containsExactly("Bearer secret");
        } finally {
            server.stop(0);
        }
    }
}
