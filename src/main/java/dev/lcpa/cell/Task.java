package dev.lcpa.cell;

import java.util.List;

/**
 * A model that the base station trains on its users' samples.
 *
 * @param userIds the users that hold data for it; tasks may share users, and one whose devices have all left has none
 * @param historicalSamples the samples that the base station already has
 * @param safetyFactor the paper's β, which weights the curve for how little it is trusted
 */
public record Task(
        String id,
        List<String> userIds,
        Curve curve,
        double sampleBits,
        double historicalSamples,
        double safetyFactor) {

    public Task {
        userIds = List.copyOf(userIds);
        Require.positive("sampleBits", sampleBits);
        Require.nonNegative("historicalSamples", historicalSamples);
        Require.positive("safetyFactor", safetyFactor);
    }

    /** The log of the weighted error before the cap at 1: what the solvers minimise for the worst task. */
    public double logWeightedError(double samples) {
        return Math.log(safetyFactor) + curve.logError(samples);
    }
}
