package dev.lcpa.numeric;

import java.util.Arrays;

/**
 * Ranks what a search finds: by the constraints first, then by the worst task, then by the next worst.
 *
 * @param shortfall how far it is from keeping the constraints
 * @param logErrors it takes over the array, and sorts it
 */
public record Score(double shortfall, double[] logErrors) {

    private static final double TIE = 1e-12;

    public Score {
        Arrays.sort(logErrors);
    }

    /** How much worse it is, in the first figure that differs. */
    public double excessOver(Score other) {
        return Math.abs(shortfall - other.shortfall) > TIE
                ? shortfall - other.shortfall
                : Leximin.excess(logErrors, other.logErrors, TIE);
    }

    public boolean beats(Score other) {
        return excessOver(other) < 0;
    }
}
