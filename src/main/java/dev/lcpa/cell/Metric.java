package dev.lcpa.cell;

/** What the error of a learning curve measures. */
public enum Metric {
    /** A share of wrong answers, which never exceeds 1. */
    ERROR_RATE,

    /** Any positive figure that falls with more samples, in any unit, such as an RMSE. */
    LOSS;

    /** {@code error}, or the most that this metric can be. */
    public double capped(double error) {
        return this == ERROR_RATE ? Math.min(1, error) : error;
    }
}
