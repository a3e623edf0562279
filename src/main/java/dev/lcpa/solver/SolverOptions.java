package dev.lcpa.solver;

import org.jspecify.annotations.Nullable;

/** Settings of one solve, immutable. What is left unset takes the solver's own default. */
public final class SolverOptions {

    public static final SolverOptions DEFAULTS = new SolverOptions(null, null, null, false, null, false);

    private final @Nullable Double tolerance;
    private final @Nullable Integer maxIterations;
    private final double @Nullable [] initialPowersWatts;
    private final boolean trace;
    private final @Nullable Double slack;
    private final boolean strict;

    private SolverOptions(
            @Nullable Double tolerance,
            @Nullable Integer maxIterations,
            double @Nullable [] initialPowersWatts,
            boolean trace,
            @Nullable Double slack,
            boolean strict) {
        this.slack = slack;
        this.strict = strict;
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
        return new SolverOptions(value, maxIterations, initialPowersWatts, trace, slack, strict);
    }

    public SolverOptions withMaxIterations(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("maxIterations must be at least 1, but is " + value);
        }
        return new SolverOptions(tolerance, value, initialPowersWatts, trace, slack, strict);
    }

    /** A warm start, one power a user. It need not be feasible. */
    public SolverOptions withInitialPowersWatts(double[] powers) {
        for (double power : powers) {
            if (!(power >= 0 && Double.isFinite(power))) {
                throw new IllegalArgumentException("an initial power must be finite and at least 0, but is " + power);
            }
        }
        return new SolverOptions(tolerance, maxIterations, powers.clone(), trace, slack, strict);
    }

    /** Asks for the objective at each iteration. */
    public SolverOptions withTrace() {
        return new SolverOptions(tolerance, maxIterations, initialPowersWatts, true, slack, strict);
    }

    /**
     * Lets the worst error, or ratio, end this share above its least, where the other tasks gain more by that than the
     * worst loses. The status and the bound stay those of the least. The baselines, which know no tasks, ignore it.
     */
    public SolverOptions withSlack(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("slack must be in [0, 1], but is " + value);
        }
        return new SolverOptions(tolerance, maxIterations, initialPowersWatts, trace, value, strict);
    }

    /** Null leaves it to the solver, which spends one of 0.02 where a floor decides. */
    public @Nullable Double slack() {
        return slack;
    }

    /** Asks for nothing but the least worst error, or with targets their least worst ratio, as a plan's trials need. */
    public SolverOptions strictly() {
        return new SolverOptions(tolerance, maxIterations, initialPowersWatts, trace, slack, true);
    }

    public boolean isStrict() {
        return strict;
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
