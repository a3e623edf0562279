package dev.lcpa.planning;

/**
 * The least amount that is known to meet a target, the largest below it that is known to miss, and where to try next.
 * Each trial is a whole solve, so it interpolates: the log of the error is nearly linear in the log of the amount. An
 * excess is the log of an error over the target, and is infinite where there is no allocation.
 */
final class Bracket {

    /** Half of the 0.1% that a plan promises, which leaves the rest for the solver's own tolerance. */
    private static final double CLOSED = Math.log1p(5e-4);

    private final double floor;
    private double met;
    private double metExcess;
    private double missed = Double.NEGATIVE_INFINITY;
    private double missedExcess;
    private double stride = 1;

    /** How many trials in a row moved the same end: positive for the upper, negative for the lower. */
    private int streak;

    Bracket(double least, double amount, double excess) {
        floor = Math.log(least);
        met = Math.log(amount);
        metExcess = excess;
    }

    boolean isClosed() {
        return met - Math.max(missed, floor) <= CLOSED;
    }

    double next() {
        if (missed == Double.NEGATIVE_INFINITY) {
            return Math.exp(Math.max(floor + CLOSED / 2, met - stride));
        }
        double fraction = missedExcess / (missedExcess - metExcess);
        boolean trusted = fraction > 0 && fraction <= 1 && Math.abs(streak) < 3;
        double guess = missed + (trusted ? fraction : 0.5) * (met - missed);
        // A trial just inside an end that is nearly right closes the bracket.
        return Math.exp(Math.max(missed + CLOSED / 2, Math.min(met - CLOSED / 2, guess)));
    }

    /** An end that stays twice counts for half, which draws the next trial across the root (the Illinois rule). */
    void met(double amount, double excess) {
        met = Math.log(amount);
        metExcess = excess;
        missedExcess /= streak > 0 ? 2 : 1;
        streak = Math.max(streak, 0) + 1;
        stride *= 2;
    }

    void missed(double amount, double excess) {
        missed = Math.log(amount);
        missedExcess = excess;
        metExcess /= streak < 0 ? 2 : 1;
        streak = Math.min(streak, 0) - 1;
    }
}
