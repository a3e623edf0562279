package dev.lcpa.quota;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * A Kalman filter that learns one task's rate under any quotas, from the {@link RatePrior}. The level drifts, so old
 * periods count for less. The noise is measured by how much the rate differs between periods with the same quotas.
 */
final class RateFilter {

    /** The variance that the level gains in a period of the usual length. */
    private static final double DRIFT = 3e-4;

    /** The relative variance of a period's rate: what is assumed at first, and what is added for the grid's coarseness. */
    private static final double FIRST_NOISE = 0.12 * 0.12;

    private static final double LEAST_NOISE = 0.03 * 0.03;

    /** The measured noise rests on about so many of the last differences. */
    private static final int NOISE_MEMORY = 20;

    /** Known quotas that miss their rate by so many standard deviations show that the cell has changed. */
    private static final double SURPRISE = 3.5;

    private final RatePrior prior;
    private final double[] state;
    private final double[][] covariance;
    private final double[] gains;
    private final IdentityHashMap<RatePrior.Reading, Double> lastRates = new IdentityHashMap<>();
    private double noise = FIRST_NOISE;
    private int differences = 1;

    RateFilter(RatePrior prior) {
        this.prior = prior;
        covariance = Arrays.stream(prior.covariance()).map(double[]::clone).toArray(double[][]::new);
        state = new double[covariance.length];
        gains = new double[covariance.length];
    }

    /** Whether any samples have arrived, without which no rate is known. */
    boolean hasLearnt() {
        return !lastRates.isEmpty();
    }

    /** Takes a period's rate, and its length as a multiple of the usual one. */
    void observe(int own, int claimed, double rate, double length) {
        RatePrior.Reading reading = prior.at(own, claimed);
        if (!hasLearnt()) {
            if (rate == 0) {
                return;
            }
            state[0] = Math.log(rate) - reading.powerLaw();
        }
        covariance[0][0] += DRIFT * length;
        Double last = lastRates.put(reading, rate);
        if (last != null && last + rate > 0) {
            allowForAChange(reading, rate, length);
            differences = Math.min(NOISE_MEMORY, differences + 1);
            noise += (2 * length * Math.pow((rate - last) / (rate + last), 2) - noise) / differences;
        }
        update(reading, rate, (LEAST_NOISE + noise) / length);
    }

    /** A change brings back doubt of the level, and of the departures too: all of it for a miss by a factor of e. */
    private void allowForAChange(RatePrior.Reading reading, double rate, double length) {
        double square = Math.pow(Math.log(rate) - logRate(reading), 2);
        if (rate > 0 && square > SURPRISE * SURPRISE * (variance(reading) + (LEAST_NOISE + noise) / length)) {
            covariance[0][0] += square;
            for (int row = 1; row < state.length; row++) {
                Kernels.axpy(Math.min(1, square), prior.covariance()[row], covariance[row], state.length);
            }
        }
    }

    /** The rate moves towards the measured one in linear terms, so a bursty sender keeps its mean, and a 0 is no outlier. */
    private void update(RatePrior.Reading reading, double rate, double rateVariance) {
        double variance = variance(reading);
        double trust = variance / (variance + rateVariance);
        double step = Math.log(
                rateVariance / (variance + rateVariance) + trust * Math.exp(Math.log(rate) - logRate(reading)));
        Arrays.fill(gains, 0);
        for (int i = 0; i < reading.places().length; i++) {
            Kernels.axpy(reading.weights()[i], covariance[reading.places()[i]], gains, state.length);
        }
        Kernels.axpy(step / variance, gains, state, state.length);
        for (int row = 0; row < state.length; row++) {
            Kernels.axpy(-gains[row] / (variance + rateVariance), gains, covariance[row], state.length);
        }
    }

    /** The rates that are expected, raised by so many of their standard deviations. */
    Rates rates(double optimism) {
        return (own, claimed) -> {
            RatePrior.Reading reading = prior.at(own, claimed);
            return Math.exp(logRate(reading) + (optimism > 0 ? optimism * Math.sqrt(variance(reading)) : 0));
        };
    }

    private double logRate(RatePrior.Reading reading) {
        return reading.powerLaw() + weightedSum(state, reading);
    }

    private double variance(RatePrior.Reading reading) {
        double sum = 0;
        for (int i = 0; i < reading.places().length; i++) {
            sum += reading.weights()[i] * weightedSum(covariance[reading.places()[i]], reading);
        }
        return Math.max(sum, Double.MIN_NORMAL);
    }

    private static double weightedSum(double[] values, RatePrior.Reading reading) {
        double sum = 0;
        for (int i = 0; i < reading.places().length; i++) {
            sum += reading.weights()[i] * values[reading.places()[i]];
        }
        return sum;
    }
}
