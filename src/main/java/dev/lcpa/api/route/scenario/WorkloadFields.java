package dev.lcpa.api.route.scenario;

import dev.lcpa.wire.Messages;
import dev.lcpa.wire.task.CurveFields;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

@Schema(name = "ScenarioTask", description = "A task that has a number of users of its own, in place of their ids.")
public record WorkloadFields(
        @Schema(description = "Unique text, returned unchanged.")
        @NotNull
        @Size(min = 1, max = 256, message = Messages.ID_LENGTH)
        String id,

        @Schema(description = "The users that hold its data. Default 1.") @Min(1) @Nullable
        Integer userCount,

        @NotNull @Valid CurveFields curve,

        @Schema(description = "D, in bits a sample.") @NotNull @DecimalMin("1e-3") @Max(MOST)
        Double sampleBits,

        @Schema(description = "A, in samples. Default 0.") @PositiveOrZero @Max(MOST) @Nullable
        Double historicalSamples,

        @Schema(description = "β; no unit. Default 1, or the fit's for a curve of points.")
        @Min(1)
        @Max(1_000_000)
        @Nullable
        Double safetyFactor) {

    private static final long MOST = 1_000_000_000_000_000L;
}
