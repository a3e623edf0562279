package dev.lcpa.solver;

import dev.lcpa.cell.Warning;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A solver's powers, and what it knows about them.
 *
 * @param method what ran, in kebab case
 * @param lowerBound no allocation that meets the constraints has a smaller worst error, or with targets a smaller worst ratio
 * @param trace that figure at each iteration, as the method sees it; empty unless the options ask for it
 */
public record Solution(
        double[] powersWatts,
        Status status,
        String method,
        int iterations,
        OptionalDouble lowerBound,
        List<Warning> warnings,
        List<Double> trace) {

    /** The same powers, with another verdict on them. */
    public Solution with(Status newStatus, List<Warning> newWarnings) {
        return new Solution(powersWatts, newStatus, method, iterations, lowerBound, newWarnings, trace);
    }

    Solution unproved(OptionalDouble bound, List<Warning> newWarnings) {
        Status verdict = status == Status.OPTIMAL ? Status.CONVERGED : status;
        return new Solution(powersWatts, verdict, method, iterations, bound, newWarnings, trace);
    }
}
