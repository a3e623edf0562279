package dev.lcpa.cell;

/** What the error of a learning curve measures. */
public enum Metric {
    /** A share of wrong answers, which never exceeds 1. */
    ERROR_RATE,

    /** Any positive figure that falls with more samples, in any unit, such as an RMSE. */
    LOSS;

    /** A curve has no finite value at no samples, and an answer needs one. */
    private static final double LARGEST_LOSS = 1e100;

    /** {@code error}, or the most that this metric can be. */
    public double capped(double error) {
        return Math.min(this == ERROR_RATE ? 1 : LARGEST_LOSS, error);
    }
}
