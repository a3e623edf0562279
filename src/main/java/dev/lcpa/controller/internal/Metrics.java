package dev.lcpa.controller.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;

/** What the controller's lines say, for Prometheus. */
public final class Metrics {
    private static final String PREFIX = "lcpa_controller_";

    private final PrometheusRegistry registry = new PrometheusRegistry();

    public final Gauge secondsLeft = gauge("time_left_seconds", "The air time that is left of the upload");
    public final Gauge samples = gauge("task_samples", "A task's samples so far, with its history", "task");
    public final Gauge predictedError =
            gauge("task_predicted_error", "A task's weighted error at the end of the upload", "task");
    public final Gauge quota = gauge("task_quota_percent", "The minimum that a task's slice is given", "task");
    public final Gauge connected = gauge("connected", "1 while the station is connected");
    public final Gauge unplaced = gauge("unplaced_devices", "Devices in the last report that are in no task");
    public final Gauge idleQuotas = gauge("ineffective_quotas", "Slices that get far less than their minimum");
    public final Counter reports = counter("reports", "Periods that the station reported");
    public final Counter skippedFrames = counter("skipped_frames", "Frames that were not used", "cause");
    public final Counter commands = counter("commands", "Commands to the station", "outcome");
    public final Counter failedPlans = counter("failed_plans", "Periods for which there were no quotas to be had");
    public final Counter reloads = counter("reloads", "Changes of the settings file", "outcome");

    private Gauge gauge(String name, String help, String... labels) {
        return Gauge.builder()
                .name(PREFIX + name)
                .help(help)
                .labelNames(labels)
                .withoutExemplars()
                .register(registry);
    }

    private Counter counter(String name, String help, String... labels) {
        return Counter.builder()
                .name(PREFIX + name + "_total")
                .help(help)
                .labelNames(labels)
                .withoutExemplars()
                .register(registry);
    }

    /** Serves {@code /metrics} until the server is stopped. */
    public HttpServer serve(InetSocketAddress address) throws IOException {
        HttpServer server = HttpServer.create(address, 0);
        server.createContext("/metrics", this::answer);
        server.start();
        return server;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", PrometheusTextFormatWriter.CONTENT_TYPE);
            exchange.sendResponseHeaders(200, 0);
            PrometheusTextFormatWriter.create().write(exchange.getResponseBody(), registry.scrape());
        }
    }
}
