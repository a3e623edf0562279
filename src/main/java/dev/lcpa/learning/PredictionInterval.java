package dev.lcpa.learning;

import dev.lcpa.cell.Curve;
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
        double error = measured.errorOf(curve, samples);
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
        return new Prediction(
                samples, error, Math.max(0, low), measured.metric().capped(high));
    }
}
