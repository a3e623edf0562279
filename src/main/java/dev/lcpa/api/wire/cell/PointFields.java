package dev.lcpa.api.wire.cell;

import dev.lcpa.api.http.problem.Violations;
import dev.lcpa.learning.FitModel;
import dev.lcpa.learning.Measurement;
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

        @Schema(description = "The error rate on the validation set, from 0 to 1.")
        @NotNull
        @PositiveOrZero
        @Max(value = 1, message = "must be at most 1; it is a share, so 12.5% is 0.125")
        Double error) {

    public static List<Measurement> toMeasurements(List<PointFields> points) {
        return points.stream()
                .map(point -> new Measurement(point.samples, point.error))
                .toList();
    }

    /** Reports too few sizes for the model, once every point is valid in itself. */
    public static void checkEnough(
            @Nullable List<PointFields> points, FitModel model, String pointer, Violations violations) {
        if (points != null && points.stream().allMatch(point -> point != null && point.isValid())) {
            model.objectionTo(toMeasurements(points)).ifPresent(objection -> violations.add(pointer, objection));
        }
    }

    private boolean isValid() {
        return samples != null && error != null && Measurement.isSize(samples) && error >= 0 && error <= 1;
    }
}
