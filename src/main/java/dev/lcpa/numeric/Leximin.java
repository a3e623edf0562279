package dev.lcpa.numeric;

import java.util.Arrays;

/** Ranks lists of errors by their worst, then by their next worst, and so on. */
public final class Leximin {
    private Leximin() {}

    /** Whether the errors beat the others. Two that are within the tolerance of each other count as equal. */
    public static boolean isBetter(double[] errors, double[] others, double tolerance) {
        double[] sorted = errors.clone();
        double[] sortedOthers = others.clone();
        Arrays.sort(sorted);
        Arrays.sort(sortedOthers);
        for (int rank = sorted.length - 1; rank >= 0; rank--) {
            if (Math.abs(sorted[rank] - sortedOthers[rank]) > tolerance) {
                return sorted[rank] < sortedOthers[rank];
            }
        }
        return false;
    }
}
