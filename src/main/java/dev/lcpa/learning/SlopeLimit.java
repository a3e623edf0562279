package dev.lcpa.learning;

import dev.lcpa.cell.Curve;

/**
 * Keeps a curve from falling faster than its sizes can show. Over a fourfold range, nine in ten curves of LCDB 1.1 have
 * a log-log slope below 0.5, and 99 in 100 below 1.4. Over a narrow range, noise alone gives any slope.
 */
final class SlopeLimit {

    /** The limit is this plus the next times the log of the range: 0.7 for a range of 1.2, 1.1 for 2 and 1.6 for 4. */
    private static final double AT_ONE_SIZE = 0.6;

    private static final double PER_LOG_RANGE = 0.7;

    /** Sizes within less than this ratio are close together. */
    private static final double CLOSE = 2;

    private SlopeLimit() {}

    /**
     * The curve, or the best one with no floor within the limit. A model that was asked for by name keeps its least
     * squares unless the sizes are close.
     */
    static Curve applied(Curve curve, MeasuredCurve measured, FitModel requested) {
        double largest = measured.largest().samples();
        double range = largest / measured.smallest().samples();
        double limit = AT_ONE_SIZE + PER_LOG_RANGE * Math.log(range);
        double slopeAtLargest = curve.b() * (1 - curve.c() / Math.exp(curve.logError(largest)));
        boolean tooSteep =
                range < CLOSE ? curve.b() > limit : requested == FitModel.EXTRAPOLATING && slopeAtLargest > limit;
        return tooSteep ? LeastSquares.withoutFloor(measured, limit) : curve;
    }
}
