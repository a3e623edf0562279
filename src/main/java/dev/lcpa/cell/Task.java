package dev.lcpa.cell;

import java.util.List;

/**
 * A model that the base station trains on its users' samples.
 *
 * @param userIds the users that hold data for it; tasks may share users, and one whose devices have all left has none
 * @param historicalSamples the samples that the base station already has
 * @param safetyFactor the paper's β, which weights the curve for how little it is trusted
 * @param targetError the weighted error that its owner wants, or {@link #NO_TARGET}.
 */
public record Task(
        String id,
        List<String> userIds,
        Curve curve,
        double sampleBits,
        double historicalSamples,
        double safetyFactor,
        Metric metric,
        double targetError,
        Pilot pilot) {

    public static final double NO_TARGET = Double.POSITIVE_INFINITY;

    /** On a steeper cliff, the descent under fading stalls. A task gets 4% more samples for each factor of e that the others gain. */
    private static final double STEEPEST = 25;

    /** Keeps the scale of a cliff within a double. */
    private static final double LARGEST_LOG = 300;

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
        this(id, userIds, curve, sampleBits, historicalSamples, safetyFactor, Metric.ERROR_RATE, NO_TARGET, Pilot.NONE);
    }

    /** An error rate whose samples are counted as they arrive, so that it needs no users and no size of a sample. */
    public static Task of(String id, Curve curve, double historicalSamples) {
        return new Task(id, List.of(), curve, 1, historicalSamples, 1);
    }

    public Task withUsers(List<String> ids, double bitsOfASample) {
        return new Task(id, ids, curve, bitsOfASample, historicalSamples, safetyFactor, metric, targetError, pilot);
    }

    public Task withHistoricalSamples(double samples) {
        return new Task(id, userIds, curve, sampleBits, samples, safetyFactor, metric, targetError, pilot);
    }

    public Task withMetric(Metric other) {
        return new Task(id, userIds, curve, sampleBits, historicalSamples, safetyFactor, other, targetError, pilot);
    }

    public Task withTargetError(double target) {
        return new Task(id, userIds, curve, sampleBits, historicalSamples, safetyFactor, metric, target, pilot);
    }

    /**
     * The task with a curve that falls off a cliff, and passes this log ratio at so many samples. Any method that minimises
     * the worst then gives it those samples and little more, so no method needs to know of slack or of what comes first.
     */
    public Task asCliff(double samples, double logRatio) {
        double logSamples = Math.log(Math.max(samples, 1e-9));
        double exponent = Math.min(STEEPEST, LARGEST_LOG / Math.abs(logSamples));
        double scale = Math.exp(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, logRatio)) + exponent * logSamples);
        return new Task(
                id,
                userIds,
                Curve.of(scale, exponent),
                sampleBits,
                historicalSamples,
                1,
                Metric.LOSS,
                hasTarget() ? 1 : NO_TARGET,
                Pilot.NONE);
    }

    /** The task with no error to lower, so that it gets only what its users' bounds ask for. */
    public Task withNoClaim() {
        return new Task(
                id,
                userIds,
                Curve.of(1e-30, 0),
                sampleBits,
                historicalSamples,
                1,
                Metric.LOSS,
                hasTarget() ? 1 : NO_TARGET,
                Pilot.NONE);
    }

    /** Whether its curve is flat only because its few points are. */
    public boolean isUndecided() {
        return pilot.isFlat();
    }

    /** The most that its weighted error is reported as. A loss is never held at a level that would meet its target. */
    public double highestWeightedError() {
        double held = safetyFactor * pilot.highestLoss();
        return metric.capped(hasTarget() && held <= targetError ? Double.POSITIVE_INFINITY : held);
    }

    public double error(double samples) {
        double error = metric.capped(Math.exp(curve.logError(samples)));
        return metric == Metric.LOSS ? Math.min(error, highestWeightedError() / safetyFactor) : error;
    }

    /** Whether no number of samples meets its target. */
    public boolean isHopeless() {
        return weightedFloor() > targetError || (weightedFloor() == targetError && curve.improves());
    }

    public boolean hasTarget() {
        return targetError != NO_TARGET;
    }

    /** A weighted error over the target; with no target, that error itself. Tasks are compared by this. */
    public double ratioOf(double weightedError) {
        return hasTarget() ? weightedError / targetError : weightedError;
    }

    public double weightedError(double samples) {
        return Math.min(highestWeightedError(), Math.exp(logWeightedError(samples)));
    }

    /** With the samples that it already has. */
    public boolean meetsItsTarget() {
        return hasTarget() && weightedError(historicalSamples) <= targetError;
    }

    /** The fewest samples at which the weighted error meets the target; infinite if none do. */
    public double samplesForTarget() {
        return curve.samplesFor(targetError / safetyFactor);
    }

    /** The log of the weighted error before its cap. */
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
