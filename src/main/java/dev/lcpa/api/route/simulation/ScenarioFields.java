package dev.lcpa.api.route.simulation;

import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.cell.Receiver;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(name = "Scenario", description = "A cell with Rayleigh fading. What is left out is as in the preset.")
record ScenarioFields(
        @Schema(description = "A name from GET /api/v1/scenarios. Default cnn-svm-4.") @Nullable
        String preset,

        @Schema(description = "The same seed gives the same channels. Default 0.") @Nullable
        Long seed,

        @Schema(description = "N, the base station's antennas.") @Min(1) @Nullable
        Integer antennas,

        @Schema(description = "K, the users. The tasks share them in proportion to their own userCount.")
        @Min(1)
        @Nullable
        Integer userCount,

        @Schema(description = "How the antennas are combined. Default mrc.") @Nullable
        Receiver receiver,

        @Schema(description = ChannelFields.ESTIMATE_ERROR)
        @Min(-300)
        @Max(value = 0, message = ChannelFields.BELOW_THE_VECTOR)
        @Nullable
        Double estimateErrorDb,

        @Schema(description = "Every device's cap, in dBm. Default none.") @Min(-200) @Max(200) @Nullable
        Double maxPowerDbm,

        @Schema(description = "The fades to draw, all with the same path losses. Default 1, a steady channel.")
        @Min(1)
        @Nullable
        Integer snapshots,

        @Valid @Nullable PathLossFields pathLoss,
        @Valid @Nullable LinkChanges link,

        @Schema(description = "The models to train, in place of the preset's.") @Limited(Limit.TASKS) @Nullable
        List<@Valid WorkloadFields> tasks) {

    static final ScenarioFields DEFAULTS =
            new ScenarioFields(null, null, null, null, null, null, null, null, null, null, null);

    long seedOrDefault() {
        return Objects.requireNonNullElse(seed, 0L);
    }
}
