package dev.lcpa.controller.internal.settings;

import dev.lcpa.api.wire.cell.CurveFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.PostedCurve;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.cell.Task;
import dev.lcpa.controller.internal.station.SliceId;
import dev.lcpa.learning.Catalogue;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A task as in a request, with its devices named by their RNTIs, and the slice that they are in. */
public record TaskSettings(
        @NotNull @Size(min = 1, max = 256, message = UserFields.ID_LENGTH)
        String id,

        @NotNull @Valid CurveFields curve,

        @NotNull @DecimalMin(value = "1e-3", message = LinkFields.POSITIVE) @Max(1_000_000_000_000_000L)
        Double sampleBits,

        @PositiveOrZero @Max(1_000_000_000_000_000L) @Nullable
        Double historicalSamples,

        @Min(1) @Max(1_000_000) @Nullable Double safetyFactor,
        @NotNull @Valid SliceId slice,
        @NotNull List<@Min(1) @Max(65_535) Integer> rntis) {

    static final Catalogue CURVES = Catalogue.builtIn();

    /** With its history, and no users. */
    public Task toTask() {
        PostedCurve posted = PostedCurve.of(curve, CURVES);
        return new Task(
                id,
                List.of(),
                posted.curve(),
                sampleBits,
                Objects.requireNonNullElse(historicalSamples, 0.0),
                Objects.requireNonNullElse(safetyFactor, posted.safetyFactor()));
    }
}
