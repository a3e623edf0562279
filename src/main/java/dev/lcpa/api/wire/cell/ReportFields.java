package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Link;
import dev.lcpa.cell.Report;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Report",
        description =
                "What a base station's stack reports of a device, in place of channel and the noise. Either every user has one, or none has. Only for schedules with one layer, and for quotas.")
record ReportFields(
        @Schema(description = "One or more recent SNRs, in dB, taken as equally likely.")
        @NotEmpty(message = Messages.NOT_EMPTY)
        @Limited(Limit.SNAPSHOTS)
        double[] snrDb,

        @Schema(description = "The width of the grant on which they were measured, up to link.resourceBlocks.")
        @NotNull
        @Min(1)
        @Max(Link.MOST_RESOURCE_BLOCKS)
        Integer resourceBlocks,

        @Schema(description = "The power headroom on that grant, in dB. Default 0.") @Min(-100) @Max(100) @Nullable
        Double headroomDb,

        @Schema(description = "The share of its grants that failed, below 1. Default 0.")
        @PositiveOrZero
        @DecimalMax(value = "1", inclusive = false, message = "must be below 1; it is a share, so 10% is 0.1")
        @Nullable
        Double blockErrorRate) {

    /** The cap of a user that has a report and gives none: power class 3 of TS 38.101-1 §6.2.1. */
    static final double DEFAULT_CAP_DBM = 23;

    Report toReport() {
        return new Report(
                Arrays.stream(snrDb).boxed().toList(),
                resourceBlocks,
                Objects.requireNonNullElse(headroomDb, 0.0),
                Objects.requireNonNullElse(blockErrorRate, 0.0));
    }
}
