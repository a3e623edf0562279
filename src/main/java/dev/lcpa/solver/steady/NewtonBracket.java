package dev.lcpa.solver.steady;

/** Keeps Newton's method within a bracket of the root, and bisects where it strays or crawls. */
final class NewtonBracket {

    private static final int MOST_STEPS = 200;
    private static final int STEPS_PER_BISECTION = 8;

    private final boolean logarithmic;
    private double low;
    private double high;
    private int steps;

    /** A logarithmic bracket is positive, and may span many powers of ten. */
    NewtonBracket(double low, double high, boolean logarithmic) {
        this.low = low;
        this.high = high;
        this.logarithmic = logarithmic;
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    boolean isOpen() {
        return steps == 0 || (steps < MOST_STEPS && high - low > 4 * Math.ulp(logarithmic ? high : Math.abs(high) + 1));
    }

    /** Narrows the bracket with a trial, and returns the next one. */
    double next(double tried, boolean tooLow, double newton) {
        low = tooLow ? tried : low;
        high = tooLow ? high : tried;
        if (++steps % STEPS_PER_BISECTION != 0 && newton > low && newton < high) {
            return newton;
        }
        return logarithmic ? Math.sqrt(low * high) : (low + high) / 2;
    }
}
