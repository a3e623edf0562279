package dev.lcpa.wire.task;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.lcpa.cell.Link;
import dev.lcpa.quota.Period;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.SlicedTask;
import dev.lcpa.quota.Uplink;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.Violations;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "The quotas that were set and the samples that then arrived, from which the next quotas are learnt.")
public record PeriodsRequest(
        @NotNull @Valid UplinkFields link,

        @Schema(description = TASKS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid SlicedTaskFields> tasks,

        @Schema(description = "Oldest first, and empty on the first call. Only the last 600 count.")
        @NotNull
        @Limited(Limit.PERIODS)
        List<PeriodFields> periods,

        @JsonUnwrapped @Valid QuotaSettings common,

        @Schema(
                description =
                        "Whether to try quotas that may be better. Default true; set it to false if no more periods can be measured.")
        @Nullable
        Boolean explore,

        @Schema(description = "The time for the whole request, waiting included, in ms. Default 2,000; at most 60,000.")
        @Positive
        @Nullable
        Double timeLimitMs)
        implements TaskList {

    @Schema(name = "Uplink", description = "What the quotas divide, and for how long.")
    public record UplinkFields(
            @Schema(description = "The time that is left, in seconds.")
            @NotNull
            @DecimalMin(value = "1e-12", message = Messages.POSITIVE)
            @Max(1_000_000_000_000L)
            Double durationSeconds,

            @Schema(
                    description =
                            "A base station's resource blocks. Leave it out for any other uplink that can be split by percentage.")
            @Min(value = 1, message = "must be at least 1")
            @Max(value = Link.MOST_RESOURCE_BLOCKS, message = Messages.MOST_BLOCKS)
            @Nullable
            Integer resourceBlocks) {}

    public static PeriodsRequest of(
            QuotaPlanner planner, List<SlicedTask> tasks, List<Period> periods, double secondsLeft) {
        Uplink uplink = planner.uplink();
        return new PeriodsRequest(
                new UplinkFields(secondsLeft, uplink.isPlain() ? null : uplink.resourceBlocks()),
                tasks.stream().map(SlicedTaskFields::of).toList(),
                periods.stream().map(PeriodFields::of).toList(),
                new QuotaSettings(uplink.bandPercent(), uplink.minPercent(), planner.slack()),
                planner.explores(),
                null);
    }

    /** Of a checked request. */
    public QuotaPlanner toPlanner() {
        return common.toPlanner(link.resourceBlocks()).exploring(!Boolean.FALSE.equals(explore));
    }

    /** The checks that span its fields, beside those of any {@link TaskList}. */
    public void check(Violations violations) {
        if (tasks == null || tasks.isEmpty()) {
            return;
        }
        int slices = (int) tasks.stream()
                .map(task -> task == null ? null : task.sliceOrId())
                .distinct()
                .count();
        if (link != null) {
            common.checkRoom(link.resourceBlocks(), slices, "/tasks", violations);
        }
        for (int turn = 0; periods != null && turn < periods.size() && !violations.isFull(); turn++) {
            if (periods.get(turn) != null) {
                periods.get(turn).check(slices, tasks.size(), "/periods/" + turn, violations);
            }
        }
    }
}
