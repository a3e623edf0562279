package dev.lcpa.controller.settings;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.lcpa.cell.Link;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.task.QuotaSettings;
import dev.lcpa.wire.task.TaskDefinition;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings file, which docs/controller.md describes. Once it is checked, each field has its default filled in. */
public record Settings(
        @Min(1)
        @Max(value = VERSION, message = "must be at most {value}; this file is for a later controller")
        @Nullable
        Integer version,

        @Nullable String gnb,
        @Nullable String service,

        @NotNull
        @DecimalMin("0.001")
        @DecimalMax(
                value = "100",
                inclusive = false,
                message = "must be under {value}; it is in seconds, so a du_report_period of 1000 is 1")
        Double reportPeriodSeconds,

        @Valid LinkSettings link,

        @NotEmpty(message = Messages.NOT_EMPTY) @Size(max = 256, message = "must have at most {max} entries")
        List<@Valid TaskSettings> tasks,

        @JsonUnwrapped @Valid QuotaSettings common,
        @Min(0) @Max(1007) @Nullable Integer pci,
        @Min(1) @Max(100) Integer minChangePercent,
        @PositiveOrZero @Max(86_400) Double holdSeconds,
        @Positive @Max(LONGEST_SECONDS) Double stallSeconds,
        @Positive @Max(LONGEST_SECONDS) Double giveUpSeconds,
        @Min(1) @Max(65_535) @Nullable Integer port,
        String host,
        @Min(1) @Max(65_535) @Nullable Integer metricsPort,
        String metricsHost,

        @Pattern(regexp = "[^\\x00]*[^\\x00/]", message = "must name a file") @Nullable
        String stateFile,

        Boolean testCell) {

    public static final int VERSION = 2;

    /** The air time is counted in nanoseconds, which hold nine times as much. */
    public static final long LONGEST_SECONDS = 1_000_000_000;

    private static final String LOOPBACK = "127.0.0.1";

    public record LinkSettings(
            @Min(value = 1, message = "must be at least 1")
            @Max(value = Link.MOST_RESOURCE_BLOCKS, message = Messages.MOST_BLOCKS)
            @Nullable
            Integer resourceBlocks,

            @Positive @Max(LONGEST_SECONDS) @Nullable Double durationSeconds) {}

    public Settings {
        link = requireNonNullElse(link, new LinkSettings(null, null));
        minChangePercent = requireNonNullElse(minChangePercent, 2);
        holdSeconds = requireNonNullElse(holdSeconds, 10.0);
        stallSeconds = requireNonNullElse(stallSeconds, 60.0);
        giveUpSeconds =
                requireNonNullElse(giveUpSeconds, (double) Duration.ofDays(7).toSeconds());
        host = requireNonNullElse(host, LOOPBACK);
        metricsHost = requireNonNullElse(metricsHost, LOOPBACK);
        testCell = requireNonNullElse(testCell, false);
    }

    public QuotaPlanner planner() {
        return common.toPlanner(link.resourceBlocks());
    }

    /** Of the tasks' slices, in the order in which they first name them. */
    public List<String> sliceNames() {
        return tasks.stream().map(TaskSettings::sliceName).distinct().toList();
    }

    public boolean hasTargets() {
        return TaskDefinition.hasTargets(tasks);
    }
}
