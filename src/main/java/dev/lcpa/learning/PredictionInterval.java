package dev.lcpa.learning;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import org.jspecify.annotations.Nullable;

/**
 * An empirical 80% interval. A real curve strays from a power law by far more than its points scatter, so an interval
 * from regression theory is much too narrow. Each side is instead a sum of three signs of doubt, with weights rounded
 * from a quantile regression (10% and 90%) on the curves of LCDB 1.1; docs/learning-curves.md gives the coverage.
 */
final class PredictionInterval {

    private record Side(double perMisfit, double perChange, double perNoise) {

        double width(double misfit, double change, double noise) {
            return perMisfit * misfit + perChange * change + perNoise * noise;
        }
    }

    private static final Side BELOW = new Side(1.3, 0.3, 0.7);

    private static final double TRUST_IN_A_FLOOR = 0.75;

    /** Below the smallest size, the curve is followed until it has risen by this factor. */
    private static final double MOST_RISE = 2;

    private final MeasuredCurve measured;
    private final Curve curve;
    private final double[] squaredMisses;
    private final Side above;
    private final @Nullable Extrapolation blend;

    PredictionInterval(MeasuredCurve measured, Curve curve, FitModel model, @Nullable Extrapolation blend) {
        this.blend = blend;
        this.measured = measured;
        this.curve = curve;
        squaredMisses = measured.squaredMisses(curve);
        // The unweighted models more often promise a fall that does not come.
        above = switch (model) {
            case POWER -> new Side(1.4, 0.7, 0.14);
            case POWER_FLOOR -> new Side(1.5, 0.6, 0.14);
            case EXTRAPOLATING -> new Side(1.4, 0.4, 0.14);
        };
    }

    Prediction at(double samples) {
        double nearest = Math.max(
                measured.smallest().samples(),
                Math.min(samples, measured.largest().samples()));
        double[] weights = measured.weightsAround(nearest);
        double error = Math.min(measured.errorOf(curve, samples), ceilingAt(samples));
        double level = measured.meanError(weights) / measured.unit();

        // How far the curve misses the points nearby, how much change it claims beyond them,
        // and the binomial noise of an error rate times the distance from them.
        double misfit = Math.sqrt(MeasuredCurve.weightedSum(squaredMisses, weights));
        double change = Math.abs(measured.errorOf(curve, nearest) - error);
        double noise =
                measured.unit() * Math.sqrt(level * (1 - level) / nearest) * Math.abs(Math.log(samples / nearest));
        double low = error - BELOW.width(misfit, change, noise);
        double high = error + above.width(misfit, change, noise);
        if (blend != null && blend.trust() < TRUST_IN_A_FLOOR) {
            // The points allow a curve with no floor, so the interval holds it.
            low = Math.min(low, measured.errorOf(blend.withoutFloor(), samples) - misfit);
        }
        if (isHeldAt(samples)) {
            // Nothing was measured here, so the error may have stopped rising, or have gone on.
            low = Math.min(low, measured.errorOf(curve, nearest) - misfit);
            high = Math.max(high, Math.min(measured.errorOf(curve, samples), typicalRiseAt(samples)));
        }
        return new Prediction(
                samples, error, Math.max(0, low), measured.metric().capped(high));
    }

    /** Whether this size is so far below the measured ones that the prediction leaves the curve. */
    boolean isHeldAt(double samples) {
        return measured.errorOf(curve, samples) > ceilingAt(samples);
    }

    /** A power law has no bound towards no samples, but a real loss ends at that of a guess. An error rate goes on to chance. */
    double ceilingAt(double samples) {
        double near = MOST_RISE * measured.errorOf(curve, measured.smallest().samples());
        return measured.metric() == Metric.LOSS ? near : Math.max(near, typicalRiseAt(samples));
    }

    private double typicalRiseAt(double samples) {
        double smallest = measured.smallest().samples();
        return measured.errorOf(curve, smallest) * Math.sqrt(smallest / Math.max(1, samples));
    }
}
