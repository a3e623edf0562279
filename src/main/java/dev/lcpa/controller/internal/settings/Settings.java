package dev.lcpa.controller.internal.settings;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.wire.cell.CellFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.cell.McsTable;
import dev.lcpa.controller.internal.station.SliceId;
import dev.lcpa.schedule.Quotas;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings file, which docs/controller.md describes. Once it is checked, each field has its default filled in. */
public record Settings(
        @Min(1) @Max(value = 1, message = "must be 1; this file is for a later controller") @Nullable
        Integer version,

        @NotNull String gnb,
        @Nullable String service,
        @NotNull @DecimalMin("0.001") @Max(3600) Double reportPeriodSeconds,
        @Min(1) @Max(1000) Double resourceElementsPerBlock,
        @NotNull @Valid LinkFields link,

        @NotEmpty(message = CellFields.NOT_EMPTY) @Size(max = 256, message = "must have at most {max} entries")
        List<@Valid TaskSettings> tasks,

        @Min(0) @Max(1007) @Nullable Integer pci,
        @Min(1) @Max(100) Integer bandPercent,
        @Min(0) @Max(100) Integer minPercent,
        @Min(1) @Max(100) Integer minChangePercent,
        @Min(1) @Max(256) Integer windowReports,
        @PositiveOrZero @Max(86_400) Double holdSeconds,
        @Min(1) @Max(65_535) @Nullable Integer metricsPort,
        String metricsHost,
        Boolean testCell) {

    public Settings {
        // 12 subcarriers of 14 symbols, less three for reference signals.
        resourceElementsPerBlock = requireNonNullElse(resourceElementsPerBlock, 132.0);
        bandPercent = requireNonNullElse(bandPercent, 100);
        minPercent = requireNonNullElse(minPercent, Quotas.DEFAULT_MIN_PERCENT);
        minChangePercent = requireNonNullElse(minChangePercent, 2);
        windowReports = requireNonNullElse(windowReports, 8);
        holdSeconds = requireNonNullElse(holdSeconds, 10.0);
        metricsHost = requireNonNullElse(metricsHost, "127.0.0.1");
        testCell = requireNonNullElse(testCell, false);
    }

    public int resourceBlocks() {
        return Objects.requireNonNull(link.resourceBlocks());
    }

    public McsTable mcsTable() {
        return Objects.requireNonNull(link.mcs()).toTable();
    }

    /** The slice of each RNTI. */
    public Map<Integer, SliceId> slicesByRnti() {
        Map<Integer, SliceId> slices = new LinkedHashMap<>();
        tasks.forEach(task -> task.rntis().forEach(rnti -> slices.put(rnti, task.slice())));
        return slices;
    }
}
