package dev.lcpa.cell;

import java.util.List;

/**
 * A model that the base station trains on its users' samples.
 *
 * @param userIds the users that hold data for it; tasks may share users, and one whose devices have all left has none
 * @param historicalSamples the samples that the base station already has
 * @param safetyFactor the paper's β, which weights the curve for how little it is trusted
 * @param targetError the weighted error that its owner wants, or {@link #NO_TARGET}. A cell's tasks all have one, or none has.
 */
public record Task(
        String id,
        List<String> userIds,
        Curve curve,
        double sampleBits,
        double historicalSamples,
        double safetyFactor,
        Metric metric,
        double targetError) {

    public static final double NO_TARGET = Double.POSITIVE_INFINITY;

    public Task {
        userIds = List.copyOf(userIds);
        Require.positive("sampleBits", sampleBits);
        Require.nonNegative("historicalSamples", historicalSamples);
        Require.positive("safetyFactor", safetyFactor);
        Require.that(targetError > 0, "targetError must be above 0");
    }

    /** An error rate with no target. */
    public Task(
            String id,
            List<String> userIds,
            Curve curve,
            double sampleBits,
            double historicalSamples,
            double safetyFactor) {
        this(id, userIds, curve, sampleBits, historicalSamples, safetyFactor, Metric.ERROR_RATE, NO_TARGET);
    }

    /** An error rate whose samples are counted as they arrive, so that it needs no users and no size of a sample. */
    public static Task of(String id, Curve curve, double historicalSamples) {
        return new Task(id, List.of(), curve, 1, historicalSamples, 1);
    }

    public Task withUsers(List<String> ids, double bitsOfASample) {
        return new Task(id, ids, curve, bitsOfASample, historicalSamples, safetyFactor, metric, targetError);
    }

    public Task withHistoricalSamples(double samples) {
        return new Task(id, userIds, curve, sampleBits, samples, safetyFactor, metric, targetError);
    }

    public Task withMetric(Metric other) {
        return new Task(id, userIds, curve, sampleBits, historicalSamples, safetyFactor, other, targetError);
    }

    public Task withTargetError(double target) {
        return new Task(id, userIds, curve, sampleBits, historicalSamples, safetyFactor, metric, target);
    }

    public boolean hasTarget() {
        return targetError != NO_TARGET;
    }

    /** A weighted error over the target; with no target, that error itself. Tasks are compared by this. */
    public double ratioOf(double weightedError) {
        return hasTarget() ? weightedError / targetError : weightedError;
    }

    public double weightedError(double samples) {
        return metric.capped(Math.exp(logWeightedError(samples)));
    }

    /** With the samples that it already has. */
    public boolean meetsItsTarget() {
        return hasTarget() && weightedError(historicalSamples) <= targetError;
    }

    /** The fewest samples at which the weighted error meets the target; infinite if none do. */
    public double samplesForTarget() {
        return curve.samplesFor(targetError / safetyFactor);
    }

    /** The log of the weighted error before the metric's cap. */
    public double logWeightedError(double samples) {
        return Math.log(safetyFactor) + curve.logError(samples);
    }

    /** The log of the {@link #ratioOf} that error: what the solvers minimise for the worst task, and call its log error. */
    public double logRatio(double samples) {
        return hasTarget() ? logWeightedError(samples) - Math.log(targetError) : logWeightedError(samples);
    }

    /** The weighted error that unlimited samples approach. */
    public double weightedFloor() {
        return metric.capped(safetyFactor * (curve.improves() ? curve.c() : curve.a() + curve.c()));
    }
}
