package dev.lcpa.api.route;

import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.ops.metrics.CallMetrics;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.wire.Limit;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs a route's work under the request's time limit. */
@Component
public class SolverRunner {

    /** The heap that an answer holds for each user until it is sent. A comparison holds one answer for each solver. */
    private static final long ANSWER_BYTES_PER_USER = 160;

    private static final long BYTES_PER_TRACE_ENTRY = 32;

    /** In a schedule's answer. */
    private static final long BYTES_PER_GRANT = 200;

    private final Admission admission;
    private final Limits limits;
    private final RequestMemory memory;
    private final CallMetrics metrics;

    SolverRunner(Admission admission, Limits limits, RequestMemory memory, CallMetrics metrics) {
        this.admission = admission;
        this.limits = limits;
        this.memory = memory;
        this.metrics = metrics;
    }

    /** Admits all of a call's computing, once, under one deadline. A null limit is the default one. */
    public <T> T admit(Lane lane, @Nullable Double timeLimitMs, Function<Deadline, T> work) {
        return admission.run(lane, timeLimit(timeLimitMs), work);
    }

    public Duration timeLimit(@Nullable Double timeLimitMs) {
        if (timeLimitMs == null) {
            return Duration.ofMillis(Math.min(limits.defaultTimeLimitMs(), limits.maxTimeLimitMs()));
        }
        limits.enforce(Limit.MAX_TIME_LIMIT_MS, timeLimitMs);
        return Duration.ofNanos((long) (timeLimitMs * 1e6));
    }

    /** One solve whose result goes to a caller, inside admitted work. */
    public Allocation allocate(Solver solver, PostedCell posted, SolverOptions options, Deadline deadline) {
        memory.charge(ANSWER_BYTES_PER_USER * posted.cell().userCount());
        Allocation allocation = posted.withBuildTime(solver.allocate(posted.cell(), options, deadline));
        memory.charge(BYTES_PER_TRACE_ENTRY * allocation.solution().trace().size());
        if (!deadline.isCancelled()) {
            metrics.solved(allocation);
        }
        return allocation;
    }

    /** Holds a schedule to its limits, and returns the heap that it takes, in bytes. */
    public long checkedBytes(ScheduleSize size) {
        return size.checkedBytes(limits);
    }

    /** As {@link #allocate}, for a schedule. */
    public Schedule schedule(
            Scheduler scheduler, PostedCell posted, ScheduleSize size, SolverOptions options, Deadline deadline) {
        memory.charge(checkedBytes(size));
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
