package dev.lcpa.numeric;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Ranks lists of errors by their worst, then by their next worst, and so on. */
public final class Leximin {
    private Leximin() {}

    /** Whether the errors beat the others. Two that are within the tolerance of each other count as equal. */
    public static boolean isBetter(double[] errors, double[] others, double tolerance) {
        double[] sorted = errors.clone();
        double[] sortedOthers = others.clone();
        Arrays.sort(sorted);
        Arrays.sort(sortedOthers);
        return excess(sorted, sortedOthers, tolerance) < 0;
    }

    /** For ascending lists: the difference at the worst rank at which they are not equal; 0 if there is none. */
    public static double excess(double[] sorted, double[] sortedOthers, double tolerance) {
        for (int rank = sorted.length - 1; rank >= 0; rank--) {
            if (Math.abs(sorted[rank] - sortedOthers[rank]) > tolerance) {
                return sorted[rank] - sortedOthers[rank];
            }
        }
        return 0;
    }

    /** The place of the worst error among those that count; −1 if none does. */
    public static int worstAmong(double[] errors, IntPredicate counts) {
        int worst = -1;
        for (int place = 0; place < errors.length; place++) {
            worst = counts.test(place) && (worst < 0 || errors[place] > errors[worst]) ? place : worst;
        }
        return worst;
    }
}
