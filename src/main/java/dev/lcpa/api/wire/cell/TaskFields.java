package dev.lcpa.api.wire.cell;

import dev.lcpa.api.http.body.Limited;
import dev.lcpa.cell.Metric;
import dev.lcpa.ops.Limit;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Task", description = "A model that the base station trains on its users' samples.")
public record TaskFields(
        @Schema(description = "Unique text, returned unchanged.")
        @NotNull
        @Size(min = 1, max = 256, message = UserFields.ID_LENGTH)
        String id,

        @Schema(
                description =
                        "The ids of the users that hold its data. Tasks may share users. With none, it keeps the error of its history, and the answer warns.")
        @NotNull
        @Limited(Limit.USERS)
        List<String> users,

        @NotNull @Valid CurveFields curve,

        @Schema(description = "D, the size of one sample, in bits.")
        @NotNull
        @DecimalMin(value = "1e-3", message = LinkFields.POSITIVE)
        @Max(1_000_000_000_000_000L)
        Double sampleBits,

        @Schema(description = "A, the samples that the base station already has. Default 0.")
        @PositiveOrZero
        @Max(1_000_000_000_000_000L)
        @Nullable
        Double historicalSamples,

        @Schema(
                description =
                        "β, which weights the curve for how little it is trusted; at least 1. Default 1, or the fit's for a curve of points.")
        @Min(1)
        @Max(1_000_000)
        @Nullable
        Double safetyFactor,

        @Schema(description = MetricName.DESCRIPTION) @Nullable
        MetricName metric,

        @Schema(
                description =
                        "The weightedError that its owner wants, for every task or for none. The solver then minimises the largest weightedError / targetError.")
        @DecimalMin(value = "1e-30", message = LinkFields.POSITIVE)
        @Nullable
        Double targetError) {

    Metric toMetric() {
        return MetricName.orDefault(metric);
    }
}
