package dev.lcpa.api.cell;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

@Schema(name = "User", description = "A device that uploads samples. One that is in no task gets no power.")
public record UserFields(
        @Schema(description = "Unique text, returned unchanged.")
        @NotNull
        @Size(min = 1, max = 256, message = ID_LENGTH)
        String id,

        @Schema(description = "The device's cap, in dBm.") @Min(-300) @Max(300) @Nullable
        Double maxPowerDbm,

        @Schema(description = "The device's cap, in W, in place of maxPowerDbm.")
        @PositiveOrZero(message = "must be at least 0; for a value in dBm, use maxPowerDbm")
        @Nullable
        Double maxPowerWatts,

        @Schema(description = "The fewest samples that it must send, counted in the largest sampleBits of its tasks.")
        @PositiveOrZero
        @Nullable
        Double minSamples,

        @Schema(description = "The most samples that it may send, counted as minSamples is.") @PositiveOrZero @Nullable
        Double maxSamples) {

    static final String ID_LENGTH = "must have {min} to {max} characters";
}
