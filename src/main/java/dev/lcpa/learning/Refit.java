package dev.lcpa.learning;

import dev.lcpa.cell.Curve;
import java.util.List;

/**
 * Bends the default curve to the smaller sizes, which its weights all but ignore. The new curve minimises the relative
 * miss of every measured size, and of what the first curve predicts at and beyond the largest. So it serves a task that
 * has few samples, and still extrapolates as the first did.
 */
final class Refit {

    /** The multiples of the largest size at which the predictions are kept. Each counts as much as all the points. */
    private static final double[] KEPT = {1, 3, 9};

    /** A miss is the curve's fault, and not noise, beyond this share of the error plus twice the roughness. */
    private static final double LEAST_MISS = 0.05;

    private Refit() {}

    /** The blend's own curve, unless that clearly misses a point and bending it is worth while. */
    static Curve of(MeasuredCurve measured, Extrapolation blend) {
        Curve first = blend.curve();
        Tolerance noise = new Tolerance(Tolerance.POINT.absolute(), LEAST_MISS + 2 * blend.roughness());
        List<Measurement> missed = measured.missedBy(first, noise);
        if (missed.isEmpty() || !measured.falls()) {
            return first;
        }
        Curve bent = bent(measured, first);
        // Points below the curve are mostly a slow start, which no power law follows, and trying spoils the splits.
        boolean promisesTooMuch =
                missed.stream().anyMatch(mean -> mean.error() > measured.errorOf(first, mean.samples()));
        return promisesTooMuch || measured.missedBy(bent, Tolerance.POINT).isEmpty() ? bent : first;
    }

    private static Curve bent(MeasuredCurve measured, Curve first) {
        List<Measurement> means = measured.means();
        double largest = measured.largest().samples();
        double[] logSizes = new double[means.size() + KEPT.length];
        double[] errors = new double[logSizes.length];
        double[] weights = new double[logSizes.length];
        for (int i = 0; i < logSizes.length; i++) {
            boolean isMeasured = i < means.size();
            double size = isMeasured ? means.get(i).samples() : KEPT[i - means.size()] * largest;
            logSizes[i] = Math.log(size);
            errors[i] = isMeasured ? means.get(i).error() : measured.errorOf(first, size);
            // One lucky run near zero must not outweigh the rest.
            double level = Math.max(errors[i], measured.errorOf(first, Math.max(size, largest))) / measured.unit();
            weights[i] = Math.pow(level + Tolerance.POINT.absolute(), -2) / (isMeasured ? means.size() : 1);
        }
        return LeastSquares.withFloor(logSizes, errors, weights, measured.unit());
    }
}
