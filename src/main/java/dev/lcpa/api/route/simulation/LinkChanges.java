package dev.lcpa.api.route.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.wire.cell.McsFields;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Units;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;

@Schema(name = "ScenarioLink", description = "The radio resources, where they differ from the preset's.")
record LinkChanges(
        @Schema(description = "B, in Hz.") @Min(1) @Max(1_000_000_000_000L) @Nullable
        Double bandwidthHz,

        @Schema(description = "T, in seconds.") @DecimalMin("1e-12") @Max(1_000_000_000_000L) @Nullable
        Double durationSeconds,

        @Schema(description = "ξ, a share of the rate, in (0, 1].") @DecimalMin("1e-9") @Max(1) @Nullable
        Double efficiency,

        @Schema(description = "σ², in dBm.") @Min(-200) @Max(200) @Nullable
        Double noisePowerDbm,

        @Schema(description = "P, in dBm.") @Min(-200) @Max(200) @Nullable
        Double totalPowerDbm,

        @Schema(description = "True: only the scenario's maxPowerDbm limits the powers. Default false.") @Nullable
        Boolean noTotalBudget,

        @Valid @Nullable McsFields mcs,

        @Schema(description = "The band's resource blocks, for schedules that share it.")
        @Min(1)
        @Max(value = Link.MOST_RESOURCE_BLOCKS, message = Messages.MOST_BLOCKS)
        @Nullable
        Integer resourceBlocks) {

    boolean hasNoBudget() {
        return Boolean.TRUE.equals(noTotalBudget);
    }

    Link appliedTo(Link preset) {
        double budget = totalPowerDbm == null ? preset.totalPowerWatts() : Units.dbmToWatts(totalPowerDbm);
        return new Link(
                requireNonNullElse(bandwidthHz, preset.bandwidthHz()),
                requireNonNullElse(durationSeconds, preset.durationSeconds()),
                requireNonNullElse(efficiency, preset.efficiency()),
                noisePowerDbm == null ? preset.noisePowerWatts() : Units.dbmToWatts(noisePowerDbm),
                hasNoBudget() ? Link.NO_BUDGET : budget,
                mcs == null ? preset.rateModel() : mcs.toTable(),
                requireNonNullElse(resourceBlocks, preset.resourceBlocks()));
    }
}
