package dev.lcpa.solver;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A solution with its score under the real channel. */
public record Allocation(String solver, Solution solution, Evaluation evaluation, long solveMicros) {

    /** A bound may exceed the error that it bounds by this share. */
    public static final double BOUND_OVERSHOOT = 1e-7;

    private static final Warning BOUND_DROPPED = new Warning(
            "bound-dropped",
            "The solver's lower bound was above the error that it reached, so it is left out. The powers and their figures hold. This is a fault in the solver: please report the request.");

    /** Drops a bound that the powers disprove, and the proof that rested on it. */
    public Allocation {
        if (solution.lowerBound().orElse(0) > evaluation.worstRatio() * (1 + BOUND_OVERSHOOT)) {
            solution = solution.unproved(
                    OptionalDouble.empty(),
                    Stream.concat(solution.warnings().stream(), Stream.of(BOUND_DROPPED))
                            .toList());
        }
    }

    public boolean boundDropped() {
        return solution.warnings().contains(BOUND_DROPPED);
    }

    public double worstError() {
        return evaluation.worstError();
    }

    /** The solver's bound on the worst error; empty where the tasks have targets. */
    public OptionalDouble lowerBound() {
        return evaluation.cell().hasTargets() ? OptionalDouble.empty() : worstRatioBound();
    }

    /** The solver's bound on {@link Evaluation#worstRatio}, which rounding never leaves above that ratio. */
    public OptionalDouble worstRatioBound() {
        OptionalDouble bound = solution.lowerBound();
        return bound.isPresent() ? OptionalDouble.of(Math.min(bound.getAsDouble(), evaluation.worstRatio())) : bound;
    }

    /** The solver's warnings, then the evaluation's. */
    public List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(solution.warnings());
        all.addAll(evaluation.warnings());
        return all;
    }
}
