package dev.lcpa.learning;

import java.util.Comparator;

/**
 * One point of a learning curve.
 *
 * @param samples the size of the training set
 * @param error the share of validation samples that the trained model gets wrong, or its loss on them
 */
public record Measurement(double samples, double error) {

    /** Far beyond any data set, and small enough that no power of a size overflows. */
    public static final double MOST_SAMPLES = 1e12;

    /** Only a loss may exceed 1. */
    public static final double LARGEST_LOSS = 1e15;

    static final Comparator<Measurement> BY_SIZE =
            Comparator.comparingDouble(Measurement::samples).thenComparingDouble(Measurement::error);

    public Measurement {
        if (!isSize(samples)) {
            throw new IllegalArgumentException("samples must be from 1 to 1e12, but is " + samples);
        }
        if (!(error >= 0 && error <= LARGEST_LOSS)) {
            throw new IllegalArgumentException("error must be from 0 to 1e15, but is " + error);
        }
    }

    public static boolean isSize(double samples) {
        return samples >= 1 && samples <= MOST_SAMPLES;
    }
}
