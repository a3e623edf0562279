package dev.lcpa.wire.task;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Metric;
import dev.lcpa.learning.FitModel;
import dev.lcpa.learning.Measurement;
import dev.lcpa.wire.Violations;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Point", description = "One measurement of a learning curve.")
public record PointFields(
        @Schema(description = "The size of the training set, in samples.")
        @NotNull
        @Min(value = 1, message = "must be at least 1; it counts training samples, and the curve has no value at 0")
        @Max((long) Measurement.MOST_SAMPLES)
        Double samples,

        @Schema(description = "On the validation set: the error rate from 0 to 1, or a loss up to 1e15.")
        @NotNull
        @PositiveOrZero
        Double error) {

    public static List<Measurement> toMeasurements(List<PointFields> points) {
        return points.stream()
                .map(point -> new Measurement(point.samples, point.error))
                .toList();
    }

    /** Reports each error that is too large for the metric, and what the model objects to once every point is valid in itself. */
    public static void check(
            @Nullable List<PointFields> points, FitModel model, Metric metric, String pointer, Violations violations) {
        checkErrors(points, metric, pointer, violations);
        if (points != null && points.stream().allMatch(point -> point != null && point.isValid(metric))) {
            model.objectionTo(toMeasurements(points), metric)
                    .ifPresent(objection -> violations.add(pointer, objection));
        }
    }

    public static void checkErrors(
            @Nullable List<PointFields> points, Metric metric, String pointer, Violations violations) {
        for (int i = 0; points != null && i < points.size(); i++) {
            if (points.get(i) != null) {
                checkError(points.get(i).error, metric, pointer + "/" + i + "/error", violations);
            }
        }
    }

    /** Reports an error, a floor or a target that is more than the metric can be. */
    public static void checkError(@Nullable Double error, Metric metric, String pointer, Violations violations) {
        if (error != null && error > metric.capped(Measurement.LARGEST_LOSS)) {
            String rule = metric == Metric.LOSS
                    ? "must be at most 1e15, but is %s; use a larger unit"
                    : "must be at most 1, but is %s; an error rate is a share, so 12.5%% is 0.125, and only the metric 'loss' can be more";
            violations.add(pointer, rule.formatted(Figures.brief(error)));
        }
    }

    private boolean isValid(Metric metric) {
        return samples != null
                && error != null
                && Measurement.isSize(samples)
                && error >= 0
                && error <= metric.capped(Measurement.LARGEST_LOSS);
    }
}
