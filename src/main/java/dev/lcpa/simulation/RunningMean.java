package dev.lcpa.simulation;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** One quantity that is never negative, over the draws so far. */
final class RunningMean {

    private final SecondMoment moment = new SecondMoment();
    private final double largest;

    /** The quantity never exceeds {@code largest}. */
    RunningMean(double largest) {
        this.largest = largest;
    }

    /** How many standard errors a 95% interval spans to each side, by Student's t. */
    static double criticalValueFor(int draws) {
        return new TDistribution(null, draws - 1.0).inverseCumulativeProbability(0.975);
    }

    void add(double value) {
        moment.increment(value);
    }

    Estimate estimate(double criticalValue) {
        double mean = new Mean(moment).getResult();
        double margin = criticalValue * Math.sqrt(new Variance(moment).getResult() / (double) moment.getN());
        return new Estimate(mean, Math.max(0, mean - margin), Math.min(Math.max(largest, mean), mean + margin));
    }
}
