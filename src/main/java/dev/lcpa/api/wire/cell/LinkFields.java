package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Link;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Units;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(name = "Link", description = "The radio resources that all users share.")
public record LinkFields(
        @Schema(description = "B, in Hz.")
        @NotNull
        @DecimalMin(value = "1e-9", message = Messages.POSITIVE)
        @Max(1_000_000_000_000L)
        Double bandwidthHz,

        @Schema(description = "T, the time for which users send, in seconds.")
        @NotNull
        @DecimalMin(value = "1e-12", message = Messages.POSITIVE)
        @Max(1_000_000_000_000L)
        Double durationSeconds,

        @Schema(
                description =
                        "ξ, the share of the rate left after overhead and loss, in (0, 1]. Required with reports, and otherwise 1 by default.")
        @DecimalMin(value = "1e-9", message = Messages.POSITIVE)
        @Max(value = 1, message = "must be at most 1; it is a share, so 63% is 0.63")
        @Nullable
        Double efficiency,

        @Schema(
                description =
                        "σ² over the whole band, in dBm. Give this or noisePowerWatts, or neither with channel.snrDb or users[].report.")
        @Min(-300)
        @Max(300)
        @Nullable
        Double noisePowerDbm,

        @Schema(description = "σ² over the whole band, in W.")
        @DecimalMin(value = "1e-33", message = Messages.POSITIVE + "; for a value in dBm, use noisePowerDbm")
        @DecimalMax("1e27")
        @Nullable
        Double noisePowerWatts,

        @Schema(
                description =
                        "P, the most that the powers may sum to, in dBm. Give this or totalPowerWatts, or neither if every user has a cap.")
        @Min(-300)
        @Max(300)
        @Nullable
        Double totalPowerDbm,

        @Schema(description = "P, the most that the powers may sum to, in W.")
        @DecimalMin(value = "1e-33", message = Messages.POSITIVE + "; for a value in dBm, use totalPowerDbm")
        @DecimalMax("1e27")
        @Nullable
        Double totalPowerWatts,

        @Valid @Nullable McsFields mcs,

        @Schema(
                description =
                        "The band's resource blocks: for sharing the band, for quotas, and for reports that give their own.")
        @Min(value = 1, message = "must be at least 1")
        @Max(value = Link.MOST_RESOURCE_BLOCKS, message = Messages.MOST_BLOCKS)
        @Nullable
        Integer resourceBlocks) {

    private static final double THERMAL_WATTS_PER_HZ = 4e-21;

    /** Of checked fields. */
    Link toLink(double defaultMarginDb) {
        return new Link(
                bandwidthHz,
                durationSeconds,
                Objects.requireNonNullElse(efficiency, 1.0),
                // With measured SNRs the noise cancels, so any will do.
                watts(noisePowerDbm, noisePowerWatts, THERMAL_WATTS_PER_HZ * bandwidthHz),
                watts(totalPowerDbm, totalPowerWatts, Link.NO_BUDGET),
                mcs == null ? RateModel.SHANNON : mcs.toTable(defaultMarginDb),
                Objects.requireNonNullElse(resourceBlocks, 0));
    }

    private static double watts(@Nullable Double dbm, @Nullable Double watts, double otherwise) {
        return dbm != null ? Units.dbmToWatts(dbm) : Objects.requireNonNullElse(watts, otherwise);
    }
}
