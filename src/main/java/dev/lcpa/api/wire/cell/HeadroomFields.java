package dev.lcpa.api.wire.cell;

import dev.lcpa.pdcch.DciFormat;
import dev.lcpa.pdcch.HeadroomReport;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Headroom",
        description = "A power headroom report as received, in place of currentPowerDbm and maxPowerDbm.")
record HeadroomFields(
        @Schema(description = "The report's PH field; no unit.") @NotNull @Min(0) @Max(HeadroomReport.LAST_CODE)
        Integer phCode,

        @Schema(description = "The report's PCMAX field; no unit.") @NotNull @Min(0) @Max(HeadroomReport.LAST_CODE)
        Integer pcmaxCode,

        @Schema(
                description =
                        "The resource blocks of the grant that carried the report. It needs link.resourceBlocks. Default the whole band.")
        @Min(1)
        @Max(DciFormat.MOST_RESOURCE_BLOCKS)
        @Nullable
        Integer resourceBlocks,

        @Schema(
                description =
                        "The net decibels of the TPC commands sent since the report, which it cannot show. Default 0.")
        @Min(-100)
        @Max(100)
        @Nullable
        Double commandedSinceDb) {

    HeadroomReport toReport() {
        return new HeadroomReport(phCode, pcmaxCode);
    }

    double currentPowerDbm(LinkFields link) {
        return Objects.requireNonNullElse(commandedSinceDb, 0.0)
                + toReport()
                        .currentPowerDbm(
                                resourceBlocks == null
                                        ? 1
                                        : (double) Objects.requireNonNull(link.resourceBlocks()) / resourceBlocks);
    }
}
