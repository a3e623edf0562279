package dev.lcpa.learning;

/**
 * When a difference between errors is more than the usual scatter of a measurement.
 *
 * @param absolute in {@linkplain MeasuredCurve#unit units} of the curve
 * @param relative as a share of the error
 */
record Tolerance(double absolute, double relative) {

    /** For the shape of a curve as a whole. */
    static final Tolerance SCATTER = new Tolerance(0.005, 0.15);

    /** For one measured error, which a curve that is used at its size must meet. */
    static final Tolerance POINT = new Tolerance(0.002, 0.15);

    boolean isExceeded(double difference, double errorLevel, double unit) {
        return difference > absolute * unit + relative * errorLevel;
    }
}
