package dev.lcpa.controller;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import dev.lcpa.controller.loop.SharedUpload;
import dev.lcpa.controller.output.Metrics;
import dev.lcpa.controller.station.Station;
import dev.lcpa.wire.BearerKeys;
import dev.lcpa.wire.InvalidRequestException;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.StringUtils;

/** What is served at each path. A path that ends in a star stands for all that start as it does. */
final class Routes {

    /** Room for the most points that a curve may have. */
    private static final int MOST_BODY_BYTES = 1 << 20;

    private static final BearerKeys NO_KEYS = new BearerKeys(null);

    interface Handler {
        /** With what the star stands for, and the body of a PUT or a POST. */
        Reply handle(String rest, byte[] body) throws IOException;
    }

    private record Route(String method, BearerKeys keys, Handler handler) {}

    private final Map<String, Route> byPath = new LinkedHashMap<>();

    private Routes() {}

    public static Routes ofMetrics(Metrics metrics) {
        return new Routes()
                .add(
                        "GET",
                        "/metrics",
                        NO_KEYS,
                        (rest, body) -> Reply.of(PrometheusTextFormatWriter.CONTENT_TYPE, metrics.scrape()));
    }

    /** As in the service, the metrics, the probe and the page's own files need no key. */
    public static Routes ofEverything(
            SharedUpload upload, Station station, BooleanSupplier isAlive, Metrics metrics, BearerKeys keys) {
        TrainerCalls trainers = new TrainerCalls(upload, station);
        return ofMetrics(metrics)
                .add(
                        "GET",
                        "/health",
                        NO_KEYS,
                        (rest, body) -> isAlive.getAsBoolean()
                                ? Reply.of("text/plain", "up\n".getBytes(UTF_8))
                                : Reply.problem(
                                        503,
                                        "loop-stuck",
                                        "The loop has taken no step for a minute. Restart the controller."))
                .add("GET", "/status", keys, (rest, body) -> Reply.json(upload.status()))
                .add("GET", "/history", keys, (rest, body) -> Reply.json(upload.history()))
                .add("PUT", "/tasks/*", keys, trainers::count)
                .add("POST", "/uploads", keys, (rest, body) -> trainers.startNext(body))
                .addFile("/", "index.html", "text/html")
                .addFile("/page.css", "page.css", "text/css")
                .addFile("/page.js", "page.js", "text/javascript")
                .addFile("/charts.js", "charts.js", "text/javascript");
    }

    private Routes add(String method, String path, BearerKeys keys, Handler handler) {
        byPath.put(path, new Route(method, keys, handler));
        return this;
    }

    private Routes addFile(String path, String name, String type) {
        return add("GET", path, NO_KEYS, (rest, body) -> {
            try (InputStream file = requireNonNull(Routes.class.getResourceAsStream("web/" + name))) {
                return Reply.of(type + "; charset=utf-8", file.readAllBytes());
            }
        });
    }

    Reply replyTo(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String stem = path.substring(0, path.indexOf('/', 1) + 1);
        Route route = byPath.get(stem.isEmpty() ? path : stem + "*");
        if (route == null) {
            return Reply.problem(
                    404,
                    "not-found",
                    "There is nothing at this path. The paths are " + String.join(", ", byPath.keySet()) + ".");
        }
        if (route.keys.any().isPresent()
                && !route.keys.accept(exchange.getRequestHeaders().getFirst("Authorization"))) {
            return Reply.problem(
                            401,
                            "unauthorized",
                            "This needs one of the controller's keys. Set the header 'Authorization: Bearer <key>'.")
                    .with("WWW-Authenticate", "Bearer realm=\"lcpa\"");
        }
        if (!route.method.equals(exchange.getRequestMethod().replace("HEAD", "GET"))) {
            return Reply.problem(405, "method-not-allowed", "This path takes only " + route.method + ".")
                    .with("Allow", route.method);
        }
        return route.method.equals("GET")
                ? route.handler.handle("", new byte[0])
                : withBody(exchange, route, path.substring(stem.length()));
    }

    /** A page on another site cannot send this type unasked, so it cannot reach an open port on loopback. */
    private static Reply withBody(HttpExchange exchange, Route route, String rest) throws IOException {
        String type = String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"));
        if (!StringUtils.substringBefore(type, ";").strip().equalsIgnoreCase("application/json")) {
            return Reply.problem(
                    415, "unsupported-media-type", "Send JSON, with the header 'Content-Type: application/json'.");
        }
        if (exchange.getRequestURI().getQuery() != null) {
            throw new InvalidRequestException(
                    "", "is all that this route reads, so leave the query out of the address");
        }
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
        return body.length > MOST_BODY_BYTES
                ? Reply.problem(413, "limit-exceeded", "The body is past the limit of 1 MiB. Send fewer points.")
                        .with("Connection", "close")
                : route.handler.handle(rest, body);
    }
}
