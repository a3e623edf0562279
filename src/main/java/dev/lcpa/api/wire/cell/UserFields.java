package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Units;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(name = "User", description = "A device that uploads samples. One that is in no task gets no power.")
public record UserFields(
        @Schema(description = "Unique text, returned unchanged.")
        @NotNull
        @Size(min = 1, max = 256, message = Messages.ID_LENGTH)
        String id,

        @Schema(description = "The device's cap, in dBm. Feedback and report take 23 where there is none.")
        @Min(-300)
        @Max(300)
        @Nullable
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
        Double maxSamples,

        @Schema(
                description = "For feedback and for channel.snrDb: its power now, in dBm.",
                minimum = "-100",
                maximum = "60")
        @Nullable
        Double currentPowerDbm,

        @Valid @Nullable HeadroomFields headroom,

        @Schema(
                description = "For feedback: its power with no TPC correction, in dBm. Default currentPowerDbm.",
                minimum = "-100",
                maximum = "60")
        @Nullable
        Double openLoopPowerDbm,

        @Schema(description = "For feedback: its least power, in dBm. Default −40.", minimum = "-100", maximum = "60")
        @Nullable
        Double minPowerDbm,

        @Schema(description = "For feedback: its own p0, in dB. Default 0.", minimum = "-16", maximum = "15") @Nullable
        Integer p0Db,

        @Schema(description = "For feedback: its TPC-PUSCH-RNTI. Assigned if absent.", minimum = "1", maximum = "65522")
        @Nullable
        Integer tpcRnti,

        @Schema(description = "With tpcRnti: the position of its block's first bit.", minimum = "1", maximum = "15")
        @Nullable
        Integer tpcIndex,

        @Schema(
                description = "With feedback.closedLoopBit: the loop to command. Default 0.",
                minimum = "0",
                maximum = "1")
        @Nullable
        Integer closedLoopIndex,

        @Valid @Nullable ReportFields report,

        @Schema(description = "For quotas: the name of its slice. Default the id of its first task.")
        @Size(min = 1, max = 256, message = Messages.ID_LENGTH)
        @Nullable
        String slice) {

    /** The same user with the current power and the cap that its headroom report gives. */
    UserFields decoded(LinkFields link) {
        return headroom == null
                ? this
                : new UserFields(
                        id,
                        headroom.toReport().maxPowerDbm(),
                        null,
                        minSamples,
                        maxSamples,
                        headroom.currentPowerDbm(link),
                        headroom,
                        openLoopPowerDbm,
                        minPowerDbm,
                        p0Db,
                        tpcRnti,
                        tpcIndex,
                        closedLoopIndex,
                        report,
                        slice);
    }

    boolean hasOpenEndedReport() {
        return headroom != null && headroom.toReport().isOpenEnded();
    }

    /** Infinite if it has no cap. */
    double capWatts() {
        if (report != null && maxPowerDbm == null && maxPowerWatts == null) {
            return Units.dbmToWatts(ReportFields.DEFAULT_CAP_DBM);
        }
        return maxPowerDbm != null
                ? Units.dbmToWatts(maxPowerDbm)
                : Objects.requireNonNullElse(maxPowerWatts, Double.POSITIVE_INFINITY);
    }

    /** Of a decoded user whose current power is known: what it sends now. */
    double sendingWatts() {
        return Math.min(capWatts(), Units.dbmToWatts(Objects.requireNonNull(currentPowerDbm)));
    }
}
