package dev.lcpa.cell;

/** A learning curve: after v samples the error is c + a·v^(−b). The paper's model has c = 0. */
public record Curve(double a, double b, double c) {

    /** Stands in for no samples, so that every error is finite. */
    private static final double FEWEST_SAMPLES = 1e-30;

    private static final double LEAST_LOG_ERROR = Math.log(Double.MIN_NORMAL);

    public Curve {
        Require.nonNegative("a", a);
        Require.nonNegative("b", b);
        Require.nonNegative("c", c);
    }

    public static Curve of(double a, double b) {
        return new Curve(a, b, 0);
    }

    /** Whether more samples lower the error. */
    public boolean improves() {
        return a > 0 && b > 0;
    }

    /** The error rate, capped at 1. */
    public double error(double samples) {
        return Math.min(1, Math.exp(logError(samples)));
    }

    /** The log of the error before the cap, so that it still ranks allocations where the curve exceeds 1. */
    public double logError(double samples) {
        double logTail = Math.log(a) - b * Math.log(Math.max(samples, FEWEST_SAMPLES));
        if (c == 0) {
            return Math.max(logTail, LEAST_LOG_ERROR);
        }
        return logTail > -LEAST_LOG_ERROR ? logTail : Math.log(c + Math.exp(logTail));
    }

    /** The fewest samples that bring the error down to {@code error}; infinite if no number does. */
    public double samplesFor(double error) {
        if (!improves()) {
            return a + c <= error ? 0 : Double.POSITIVE_INFINITY;
        }
        return error <= c ? Double.POSITIVE_INFINITY : Math.exp((Math.log(a) - Math.log(error - c)) / b);
    }
}
