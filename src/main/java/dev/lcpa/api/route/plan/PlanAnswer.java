package dev.lcpa.api.route.plan;

import dev.lcpa.api.route.allocation.AllocationAnswer;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.planning.Plan;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;

@Schema(name = "Plan", description = "A duration and a budget that reach the target, and the allocation that does it.")
record PlanAnswer(
        @Schema(
                description =
                        "converged: 0.1% less would miss the target. stopped: the time limit came first, so less may do.",
                allowableValues = {"converged", "stopped"})
        String status,

        @Schema(description = "False if history already meets the target; the minimised value is then 0.")
        boolean transmissionNeeded,

        @Schema(description = "The time for which users send, in seconds.")
        double durationSeconds,

        @Schema(description = "The power budget, in W.") double totalPowerWatts,
        AllocationAnswer allocation,
        @Schema(description = "How often the solver ran.") int solves,

        @Schema(description = "About the search; the allocation has its own.")
        List<WarningAnswer> warnings) {

    static PlanAnswer of(PostedCell posted, Plan plan) {
        return new PlanAnswer(
                plan.status().name().toLowerCase(Locale.ROOT),
                plan.needsTransmission(),
                plan.durationSeconds(),
                plan.totalPowerWatts(),
                AllocationAnswer.of(posted, posted.withBuildTime(plan.allocation())),
                plan.solves(),
                WarningAnswer.of(plan.warnings()));
    }
}
