package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.Warning;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The iterations, limits and trace of one solve. */
public final class Progress {

    /** Keeps an answer small when a first-order method runs for its whole time limit. */
    private static final int LONGEST_TRACE = 100_000;

    private static final long WORK_BETWEEN_CLOCK_READS = 2000;

    private final WorkBudget work = new WorkBudget(this::outOfTime, WORK_BETWEEN_CLOCK_READS);
    private final List<Warning> warnings = new ArrayList<>();
    private final ScaledCell cell;
    private final Deadline deadline;
    private final int maxIterations;
    private final boolean tracing;
    private final List<Double> trace = new ArrayList<>();
    private int iterations;
    private boolean stopped;
    private @Nullable Progress inner;

    /** For a method that bounds its own loops. */
    public Progress(ScaledCell cell, SolverOptions options, Deadline deadline) {
        this(cell, options, deadline, Integer.MAX_VALUE);
    }

    public Progress(ScaledCell cell, SolverOptions options, Deadline deadline, int defaultMaxIterations) {
        this.cell = cell;
        this.deadline = deadline;
        maxIterations = options.maxIterationsOr(defaultMaxIterations);
        tracing = options.trace();
    }

    /** Ask only when there is more to do: once this is true, the solution's status is {@link Status#STOPPED}. */
    public boolean mustStop() {
        stopped = stopped || iterations >= maxIterations;
        return outOfTime();
    }

    /** As {@link #mustStop}, for the inside of an iteration. */
    public boolean outOfTime() {
        stopped = stopped || deadline.expired();
        return stopped;
    }

    public boolean stopped() {
        return stopped || (inner != null && inner.stopped());
    }

    /** A unit of it takes about 20 ns. */
    public WorkBudget work() {
        return work;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Whether the caller could tell one iteration from the next, by a trace or by a limit on their number. */
    public boolean isWatched() {
        return tracing || maxIterations < Integer.MAX_VALUE;
    }

    /**
     * For a solve within this one, which has this part of the time left, and whose iterations do not count. If it runs
     * out of time, this one's answer depends on the machine's speed too, and counts as stopped.
     */
    public Progress inner(double timeShare) {
        Progress next = new Progress(cell, SolverOptions.DEFAULTS, deadline.portion(timeShare));
        inner = inner != null && inner.stopped() ? inner : next;
        return next;
    }

    /** The answer of an {@link #inner} solve of a narrower problem; null if that one cannot meet the sample bounds. */
    public <T> @Nullable T attempt(double timeShare, Function<Progress, T> solve) {
        try {
            return solve.apply(inner(timeShare));
        } catch (NoAnswerException tooNarrow) {
            return null;
        }
    }

    /** Counts one iteration that ended at these shares, which are asked for only to trace them. */
    public void completed(Supplier<double[]> shares) {
        completedAt(() -> cell.logError(shares.get()));
    }

    /** As above, for a method that works out the log error itself. */
    public void completedAt(DoubleSupplier logError) {
        completed(tracing ? logError.getAsDouble() : 0);
    }

    /** Counts one iteration that ended at this log error, the log of the worst error. */
    public void completed(double logError) {
        iterations++;
        if (tracing && trace.size() < LONGEST_TRACE) {
            trace.add(errorAt(logError));
        }
    }

    /** Says why the method fell short of its own test of convergence. A proof makes that moot. */
    public void warn(Warning warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** A solution with no bound: stopped if a limit was met, else converged. */
    public Solution solution(double[] shares, String method) {
        Status status = stopped() ? Status.STOPPED : Status.CONVERGED;
        return new Solution(
                cell.powersWatts(shares), status, method, iterations, OptionalDouble.empty(), warnings, trace);
    }

    /** A solution that is optimal if its bound is within the relative tolerance. A bound that overshoots proves nothing. */
    public Solution boundedSolution(BoundedShares found, double tolerance) {
        double logError = found.logError();
        double boundLogError = FaintUsers.countedIn(cell, found);
        double gap = logError - boundLogError;
        assert gap >= -Allocation.BOUND_OVERSHOOT : found.method() + " overshot with its bound by " + -gap;
        double leastCap = cell.leastCap();
        // Giving up a task whose error rate is capped could lower the reported ratio, and no proof covers that.
        boolean proved =
                gap >= -Allocation.BOUND_OVERSHOOT && gap <= Math.log1p(tolerance) && errorAt(logError) <= leastCap;
        Status status = proved ? Status.OPTIMAL : stopped() ? Status.STOPPED : Status.CONVERGED;
        OptionalDouble bound = OptionalDouble.of(Math.min(
                leastCap,
                Math.exp(gap >= -Allocation.BOUND_OVERSHOOT ? Math.min(logError, boundLogError) : boundLogError)));
        return new Solution(
                cell.powersWatts(found.shares()),
                status,
                found.method(),
                iterations,
                bound,
                status == Status.OPTIMAL ? List.of() : warnings,
                trace);
    }

    /** The same, for the mean powers of a schedule. */
    public Solution boundedSolution(String method, Evaluation means, double logBound, double tolerance) {
        double[] shares = cell.sharesOf(means.powersWatts());
        return boundedSolution(new BoundedShares(method, shares, means.worstLogError(), logBound), tolerance);
    }

    private double errorAt(double logError) {
        return Math.min(cell.highestCap(), Math.exp(logError));
    }
}
