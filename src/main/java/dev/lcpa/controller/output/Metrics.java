package dev.lcpa.controller.output;

import dev.lcpa.controller.output.UploadStatus.TaskStatus;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The controller's status and its counters, for Prometheus. */
public final class Metrics {
    private static final String PREFIX = "lcpa_controller_";

    private final PrometheusRegistry registry = new PrometheusRegistry();

    public final Gauge connected = gauge("connected", "1 while the station is connected");
    public final Gauge unplaced = gauge("unplaced_devices", "Devices in the last report that are in no task");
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

    /** From now on each scrape reads the status, so no gauge can fall behind it. */
    public void watch(Supplier<UploadStatus> status) {
        whole("time_left_seconds", "The air time that is left of the upload", status, UploadStatus::timeLeftSeconds);
        whole(
                "seconds_to_targets",
                "The predicted time until every target is met",
                status,
                UploadStatus::secondsToTargets);
        reading(
                "state",
                "1 for the upload's state",
                gauge -> Arrays.stream(UploadState.values())
                        .forEach(state -> gauge.call(status.get().state() == state ? 1 : 0, state.id())),
                "state");
        reading(
                "warning",
                "1 for each warning that stands",
                gauge -> status.get().warnings().forEach(warning -> gauge.call(1, warning.code())),
                "code");
        byTask("samples", "A task's samples so far, with its history", status, TaskStatus::samples);
        byTask("quota_percent", "The quota that a task's slice is given", status, task -> (double) task.quotaPercent());
        byTask("error", "A task's weighted error now, by its curve", status, TaskStatus::error);
        byTask(
                "measured_error",
                "A task's error at the largest size that was measured",
                status,
                TaskStatus::measuredError);
        byTask(
                "predicted_error",
                "A task's weighted error at the end of the upload",
                status,
                TaskStatus::predictedError);
        byTask("target_error", "A task's target", status, TaskStatus::targetError);
    }

    private void whole(
            String name, String help, Supplier<UploadStatus> status, Function<UploadStatus, @Nullable Double> figure) {
        reading(
                name,
                help,
                gauge -> Optional.ofNullable(figure.apply(status.get())).ifPresent(gauge::call));
    }

    private void byTask(
            String name, String help, Supplier<UploadStatus> status, Function<TaskStatus, @Nullable Double> figure) {
        reading(
                "task_" + name,
                help,
                gauge -> status.get()
                        .tasks()
                        .forEach(task -> Optional.ofNullable(figure.apply(task))
                                .ifPresent(value -> gauge.call(value, task.id()))),
                "task");
    }

    private void reading(String name, String help, Consumer<GaugeWithCallback.Callback> values, String... labels) {
        GaugeWithCallback.builder()
                .name(PREFIX + name)
                .help(help)
                .labelNames(labels)
                .callback(values)
                .register(registry);
    }

    /** In Prometheus's text format. */
    public byte[] scrape() throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, registry.scrape());
        return text.toByteArray();
    }
}
