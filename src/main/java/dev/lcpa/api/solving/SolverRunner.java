package dev.lcpa.api.solving;

import dev.lcpa.cell.Cell;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.Limit;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.ops.metrics.CallMetrics;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import java.time.Duration;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs a route's work under the request's time limit. */
@Component
public class SolverRunner {

    /** These often run for their whole time limit. */
    private static final Set<String> SLOW_SOLVERS = Set.of("global", "mm", "mirror-prox");

    /** The heap that an answer holds for each user until it is sent. A comparison holds one answer for each solver. */
    private static final long ANSWER_BYTES_PER_USER = 160;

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

    public static Lane laneOf(Solver solver) {
        return SLOW_SOLVERS.contains(solver.info().name()) ? Lane.LONG : Lane.QUICK;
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
    public Allocation allocate(Solver solver, Cell cell, SolverOptions options, Deadline deadline) {
        memory.charge(ANSWER_BYTES_PER_USER * cell.userCount());
        Allocation allocation = solver.allocate(cell, options, deadline);
        metrics.solved(allocation);
        return allocation;
    }
}
