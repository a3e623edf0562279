package dev.lcpa.solver;

import org.jspecify.annotations.Nullable;

/** Settings of one solve, immutable. What is left unset takes the solver's own default. */
public final class SolverOptions {

    public static final SolverOptions DEFAULTS = new SolverOptions(null, null, null, false);

    private final @Nullable Double tolerance;
    private final @Nullable Integer maxIterations;
    private final double @Nullable [] initialPowersWatts;
    private final boolean trace;

    private SolverOptions(
            @Nullable Double tolerance,
            @Nullable Integer maxIterations,
            double @Nullable [] initialPowersWatts,
            boolean trace) {
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
        this.initialPowersWatts = initialPowersWatts;
        this.trace = trace;
    }

    /** The relative accuracy of the worst error at which the solver may stop. */
    public SolverOptions withTolerance(double value) {
        if (!(value > 0 && value < 1)) {
            throw new IllegalArgumentException("tolerance must be in (0, 1), but is " + value);
        }
        return new SolverOptions(value, maxIterations, initialPowersWatts, trace);
    }

    public SolverOptions withMaxIterations(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("maxIterations must be at least 1, but is " + value);
        }
        return new SolverOptions(tolerance, value, initialPowersWatts, trace);
    }

    /** A warm start, one power a user. It need not be feasible. */
    public SolverOptions withInitialPowersWatts(double[] powers) {
        for (double power : powers) {
            if (!(power >= 0 && Double.isFinite(power))) {
                throw new IllegalArgumentException("an initial power must be finite and at least 0, but is " + power);
            }
        }
        return new SolverOptions(tolerance, maxIterations, powers.clone(), trace);
    }

    /** Asks for the objective at each iteration. */
    public SolverOptions withTrace() {
        return new SolverOptions(tolerance, maxIterations, initialPowersWatts, true);
    }

    public double toleranceOr(double fallback) {
        return tolerance == null ? fallback : tolerance;
    }

    public int maxIterationsOr(int fallback) {
        return maxIterations == null ? fallback : maxIterations;
    }

    public double @Nullable [] initialPowersWatts() {
        return initialPowersWatts == null ? null : initialPowersWatts.clone();
    }

    public boolean trace() {
        return trace;
    }
}
