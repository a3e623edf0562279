package dev.lcpa.api.route;

import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.ops.CallMetrics;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import org.springframework.stereotype.Component;

/** Runs a solver or a scheduler inside admitted work: it charges the call for the result's memory, and records the metrics. */
@Component
public class SolverRunner {

    /** The heap that an answer holds for each user until it is sent. A comparison holds one answer for each solver. */
    private static final long ANSWER_BYTES_PER_USER = 160;

    private static final long BYTES_PER_TRACE_ENTRY = 32;

    /** In a schedule's answer. */
    private static final long BYTES_PER_GRANT = 200;

    private final Limits limits;
    private final RequestMemory memory;
    private final CallMetrics metrics;

    SolverRunner(Limits limits, RequestMemory memory, CallMetrics metrics) {

        this.limits = limits;
        this.memory = memory;
        this.metrics = metrics;
    }

    public Allocation allocate(Solver solver, PostedCell posted, SolverOptions options, Deadline deadline) {
        memory.charge(ANSWER_BYTES_PER_USER * posted.cell().userCount());
        Allocation allocation = posted.withBuildTime(solver.allocate(posted.cell(), options, deadline));
        memory.charge(BYTES_PER_TRACE_ENTRY * allocation.solution().trace().size());
        if (!deadline.isCancelled()) {
            metrics.solved(allocation);
        }
        return allocation;
    }

    /** As {@link #allocate}, for a schedule. */
    public Schedule schedule(
            Scheduler scheduler, PostedCell posted, ScheduleSize size, SolverOptions options, Deadline deadline) {
        memory.charge(size.checkedBytes(limits));
        Schedule found = scheduler.schedule(posted.cell(), size.frame(), options, deadline);
        Schedule schedule = new Schedule(found.frame(), found.turns(), posted.withBuildTime(found.summary()));
        long grants =
                found.turns().stream().mapToLong(turn -> turn.pattern().size()).sum();
        memory.charge(BYTES_PER_GRANT * grants
                + BYTES_PER_TRACE_ENTRY * schedule.summary().solution().trace().size());
        if (!deadline.isCancelled()) {
            metrics.scheduled(schedule);
        }
        return schedule;
    }
}
