package dev.lcpa.planning;

import dev.lcpa.cell.Warning;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A duration and a budget that reach a target, and the allocation that does it. Where nothing needs sending, the
 * minimised resource is 0 and so is every power.
 *
 * @param status {@link Status#CONVERGED} if 0.1% less would miss the target, {@link Status#STOPPED} if the time limit
 *     came before that was known; the target is met in both
 * @param solves how often the solver ran
 * @param schedule from a {@link SchedulePlanner}; the allocation is then its summary
 */
public record Plan(
        double durationSeconds,
        double totalPowerWatts,
        Allocation allocation,
        Status status,
        int solves,
        List<Warning> warnings,
        @Nullable Schedule schedule) {

    Plan with(Schedule turns) {
        return new Plan(durationSeconds, totalPowerWatts, allocation, status, solves, warnings, turns);
    }

    public boolean needsTransmission() {
        return durationSeconds > 0 && totalPowerWatts > 0;
    }
}
