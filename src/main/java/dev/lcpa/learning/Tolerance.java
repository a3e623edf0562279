package dev.lcpa.learning;

/** When a difference between error rates is more than the usual scatter of a measurement. */
final class Tolerance {

    private static final double ABSOLUTE = 0.005;
    private static final double RELATIVE = 0.15;

    private Tolerance() {}

    static boolean isExceeded(double difference, double errorLevel) {
        return difference > ABSOLUTE + RELATIVE * errorLevel;
    }
}
