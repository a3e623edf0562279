package dev.lcpa.api.route.simulation;

import dev.lcpa.simulation.PathLoss;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;

@Schema(name = "PathLoss", description = "Each user's path loss: fixed, or uniform in dB over a range.")
record PathLossFields(
        @Schema(description = "The least loss, in dB; the only one if there is no maxDb.")
        @NotNull
        @PositiveOrZero(message = A_LOSS)
        @Max(300)
        Double minDb,

        @Schema(description = "The greatest loss, in dB. Default minDb.")
        @PositiveOrZero(message = A_LOSS)
        @Max(300)
        @Nullable
        Double maxDb) {

    private static final String A_LOSS = "must be at least 0; it is a loss, so a gain of −100 dB is 100";

    PathLoss toPathLoss() {
        return new PathLoss(minDb, maxDb == null ? minDb : maxDb);
    }
}
