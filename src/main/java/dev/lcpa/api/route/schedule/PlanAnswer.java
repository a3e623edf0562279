package dev.lcpa.api.route.schedule;

import dev.lcpa.api.route.allocation.AllocationAnswer;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.api.wire.solver.Verdict;
import dev.lcpa.planning.Plan;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.solver.Allocation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Plan",
        description =
                "A duration and a budget that reach the target, and the allocation that does it. A request with maxLayers gets a schedule in its place.")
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
        @Nullable AllocationAnswer allocation,
        @Nullable ScheduleAnswer schedule,
        @Schema(description = "How often the solver ran.") int solves,

        @Schema(description = "About the search; the allocation or the schedule has its own.")
        List<WarningAnswer> warnings) {

    static PlanAnswer of(PostedCell posted, Plan plan) {
        Allocation timed = posted.withBuildTime(plan.allocation());
        Schedule schedule = plan.schedule();
        return new PlanAnswer(
                Verdict.status(plan.status()),
                plan.needsTransmission(),
                plan.durationSeconds(),
                plan.totalPowerWatts(),
                schedule == null ? AllocationAnswer.of(posted, timed) : null,
                schedule == null
                        ? null
                        : ScheduleAnswer.of(posted, new Schedule(schedule.frame(), schedule.turns(), timed)),
                plan.solves(),
                WarningAnswer.of(plan.warnings()));
    }
}
