package dev.lcpa.solver.internal;

import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The iterations, limits and trace of one solve. */
public final class Progress {

    /** Keeps an answer small when a first-order method runs for its whole time limit. */
    private static final int LONGEST_TRACE = 100_000;

    private final Deadline deadline;
    private final int maxIterations;
    private final boolean tracing;
    private final List<Double> trace = new ArrayList<>();
    private int iterations;
    private boolean stopped;

    public Progress(SolverOptions options, Deadline deadline, int defaultMaxIterations) {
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
        return stopped;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Whether {@link #completed} uses its argument, for solvers that would have to work it out. */
    public boolean tracing() {
        return tracing;
    }

    /** Counts one iteration that ended at this level, the log of the worst error. */
    public void completed(double level) {
        iterations++;
        if (tracing && trace.size() < LONGEST_TRACE) {
            trace.add(errorAt(level));
        }
    }

    /** A solution with no bound: stopped if a limit was met, else converged. */
    public Solution solution(double[] powersWatts, String method, List<Warning> warnings) {
        Status status = stopped ? Status.STOPPED : Status.CONVERGED;
        return new Solution(powersWatts, status, method, iterations, OptionalDouble.empty(), warnings, trace);
    }

    /** A solution at {@code level}, which is optimal if {@code boundLevel} is within the relative tolerance of it. */
    public Solution boundedSolution(
            double[] powersWatts, String method, double level, double boundLevel, double tolerance) {
        Status unproved = stopped ? Status.STOPPED : Status.CONVERGED;
        Status status = level - boundLevel <= Math.log1p(tolerance) ? Status.OPTIMAL : unproved;
        OptionalDouble bound = OptionalDouble.of(errorAt(Math.min(level, boundLevel)));
        return new Solution(powersWatts, status, method, iterations, bound, List.of(), trace);
    }

    private static double errorAt(double level) {
        return Math.min(1, Math.exp(level));
    }
}
