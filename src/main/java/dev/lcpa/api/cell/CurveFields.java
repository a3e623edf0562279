package dev.lcpa.api.cell;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;

@Schema(name = "Curve", description = "After v samples the error rate is c + a·v^(−b).")
public record CurveFields(
        @Schema(description = "The scale; no unit.") @NotNull @PositiveOrZero
        Double a,

        @Schema(description = "The exponent; no unit. 0 is a task that data cannot improve.")
        @NotNull
        @PositiveOrZero(message = "must be at least 0; the minus sign is already in c + a·v^(−b)")
        @Max(100)
        Double b,

        @Schema(description = "The error floor, from 0 to 1. Default 0.") @PositiveOrZero @Max(1) @Nullable
        Double c) {}
