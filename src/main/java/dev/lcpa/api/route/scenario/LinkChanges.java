package dev.lcpa.api.route.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Link;
import dev.lcpa.cell.Units;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;

@Schema(name = "ScenarioLink", description = "The radio resources, where they differ from the preset's.")
public record LinkChanges(
        @Schema(description = "B, in Hz.") @Min(1) @Max(1_000_000_000_000L) @Nullable
        Double bandwidthHz,

        @Schema(description = "T, in seconds.") @DecimalMin("1e-12") @Max(1_000_000_000_000L) @Nullable
        Double durationSeconds,

        @Schema(description = "ξ, a share of the rate, in (0, 1].") @DecimalMin("1e-9") @Max(1) @Nullable
        Double efficiency,

        @Schema(description = "σ², in dBm.") @Min(-200) @Max(200) @Nullable
        Double noisePowerDbm,

        @Schema(description = "P, in dBm.") @Min(-200) @Max(200) @Nullable
        Double totalPowerDbm) {

    Link appliedTo(Link preset) {
        return new Link(
                requireNonNullElse(bandwidthHz, preset.bandwidthHz()),
                requireNonNullElse(durationSeconds, preset.durationSeconds()),
                requireNonNullElse(efficiency, preset.efficiency()),
                noisePowerDbm == null ? preset.noisePowerWatts() : Units.dbmToWatts(noisePowerDbm),
                totalPowerDbm == null ? preset.totalPowerWatts() : Units.dbmToWatts(totalPowerDbm));
    }
}
