package dev.lcpa.solver.auto;

import dev.lcpa.solver.internal.Progress;

/**
 * The work of one solve. The search is bounded by counted work and not by time, so that the same cell always gets the
 * same powers.
 */
final class Effort {

    /** In units of about one user's gain to another being read a dozen times. */
    private static final long LEAST_ALLOWANCE = 4_000_000;

    private static final long MOST_ALLOWANCE = 50_000_000;

    /** On a large cell the search may cost this many first descents, between the two limits above. */
    private static final long DESCENTS = 10;

    final Progress progress;

    private double leastLevel;
    private double bestLevel = Double.POSITIVE_INFINITY;
    private long spent;
    private long allowance;

    Effort(Progress progress, double leastLevel) {
        this.progress = progress;
        this.leastLevel = leastLevel;
    }

    void completed(double level, int candidates, int rows, int users) {
        spent += (candidates + 10L) * (users + 50L + (long) rows * rows / 4);
        bestLevel = Math.min(bestLevel, level);
        progress.completed(Math.max(leastLevel, bestLevel));
    }

    /** Later iterations serve other tasks, and leave the worst level where it is. */
    void settleAt(double level) {
        leastLevel = level;
    }

    /** The first call fixes the allowance from the work so far. */
    boolean allowsSearch() {
        if (allowance == 0) {
            allowance = spent + Math.max(LEAST_ALLOWANCE, Math.min(DESCENTS * spent, MOST_ALLOWANCE));
        }
        return spent < allowance && !progress.mustStop();
    }
}
