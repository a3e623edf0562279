package dev.lcpa.controller.internal.quota;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import dev.lcpa.api.HttpContract;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.McsFields;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Report;
import dev.lcpa.cell.Task;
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
            new LinkFields(
                    18.36e6,
                    60.0,
                    0.25,
                    null,
                    null,
                    null,
                    null,
                    new McsFields(McsFields.TableName.QAM64, null, null, null),
                    51),
            List.of(
                    new QuotaSource.Sender("1", new Report(List.of(14.0, 17.0), 1, 0, 0.1), "x"),
                    new QuotaSource.Sender("2", Report.of(1, 30), "y")),
            List.of(
                    new Task("a", List.of("1"), new Curve(7.3, 0.69, 0.01), 96_000, 100, 1.1),
                    new Task("b", List.of("2"), Curve.of(5.2, 0.72), 192_000, 100, 1),
                    new Task("left", List.of(), Curve.of(5.2, 0.72), 192_000, 1e5, 1)),
            2);

    @Test
    void theServiceAnswersAsThisProcessDoes() throws Exception {
        QuotaSource.Answer local = new LocalQuotas().solve(QUESTION);
        QuotaSource.Answer remote = new ServiceQuotas("http://127.0.0.1:" + port + "/", null).solve(QUESTION);

        assertThat(remote.percents()).isEqualTo(local.percents()).containsOnlyKeys("x", "y");
        assertThat(remote.errors().get("a")).isCloseTo(local.errors().get("a"), within(1e-12));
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
