package dev.lcpa.quota;

import java.util.Arrays;

/**
 * What one stretch of time delivered.
 *
 * @param percents those that were in force, in the order in which the tasks first name their slices
 * @param samples those that arrived, in the order of the tasks
 */
public record Period(double seconds, int[] percents, double[] samples) {

    public Period {
        percents = percents.clone();
        samples = samples.clone();
        if (!(seconds > 0 && Double.isFinite(seconds))
                || Arrays.stream(percents).anyMatch(percent -> percent < 0 || percent > 100)
                || Arrays.stream(percents).sum() > 100
                || !Arrays.stream(samples).allMatch(count -> count >= 0 && Double.isFinite(count))) {
            throw new IllegalArgumentException(
                    "a period needs seconds above 0, percents from 0 that add up to at most 100, and samples from 0");
        }
    }
}
