package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Curve;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "CurveParameters", description = "After v samples the error is c + a·v^(−b).")
public record CurveAnswer(
        @Schema(description = "The scale; no unit.") double a,
        @Schema(description = "The exponent; no unit.") double b,

        @Schema(description = "The error floor: from 0 to 1, unless it is a loss.")
        double c) {

    public static CurveAnswer of(Curve curve) {
        return new CurveAnswer(curve.a(), curve.b(), curve.c());
    }
}
