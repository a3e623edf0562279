package dev.lcpa.wire.task;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Pilot;
import dev.lcpa.cell.Task;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every kind of task has beside its curve. Each kind holds these inline, among its own fields. */
public record CommonTaskFields(
        @Schema(description = "Unique text, returned unchanged.")
        @NotNull
        @Size(min = 1, max = 256, message = Messages.ID_LENGTH)
        String id,

        @Schema(description = "A, the samples that the base station already has. Default 0.")
        @PositiveOrZero
        @Max(MOST)
        @Nullable
        Double historicalSamples,

        @Schema(
                description =
                        "β, which weights the curve for how little it is trusted; at least 1. Default 1, or the fit's for a curve of points.")
        @Min(1)
        @Max(1_000_000)
        @Nullable
        Double safetyFactor,

        @Schema(description = METRIC) @Nullable Metric metric,

        @Schema(
                description =
                        "The weightedError that its owner wants. If every task has one, the solver minimises the largest weightedError / targetError. Otherwise those that have one are served until they meet it.")
        @DecimalMin(value = "1e-30", message = Messages.POSITIVE)
        @Nullable
        Double targetError) {

    public static final String METRIC = "errorRate, the default: a share from 0 to 1. "
            + "loss: any positive figure that falls with more samples, in any unit, such as an RMSE.";

    /** The most samples, and the most bits in one. */
    public static final long MOST = 1_000_000_000_000_000L;

    public static CommonTaskFields of(Task task) {
        return new CommonTaskFields(
                task.id(),
                task.historicalSamples(),
                task.safetyFactor(),
                task.metric() == Metric.LOSS ? Metric.LOSS : null,
                task.hasTarget() ? task.targetError() : null);
    }

    public Metric toMetric() {
        return requireNonNullElse(metric, Metric.ERROR_RATE);
    }

    /** A task with no users, whose samples are counted and not worked out from bits. */
    public Task toTask(PostedCurve curve) {
        return toTask(curve.curve(), curve.safetyFactor(), curve.pilot());
    }

    /** The same, with the safety factor for a task that gives none. */
    public Task toTask(Curve curve, double curvesSafetyFactor) {
        return toTask(curve, curvesSafetyFactor, Pilot.NONE);
    }

    private Task toTask(Curve curve, double curvesSafetyFactor, Pilot pilot) {
        return new Task(
                id,
                List.of(),
                curve,
                1,
                requireNonNullElse(historicalSamples, 0.0),
                requireNonNullElse(safetyFactor, curvesSafetyFactor),
                toMetric(),
                requireNonNullElse(targetError, Task.NO_TARGET),
                pilot);
    }
}
