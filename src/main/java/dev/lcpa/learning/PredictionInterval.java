package dev.lcpa.learning;

import dev.lcpa.cell.Curve;

/**
 * An empirical 80% interval. A real curve strays from a power law by far more than its points scatter, so an interval
 * from regression theory is much too narrow. Each side is instead a sum of three signs of doubt, with weights rounded from a
 * quantile regression (10% and 90%) on the curves of LCDB 1.1; docs/learning-curves.md gives the coverage.
 */
final class PredictionInterval {

    private record Side(double perMisfit, double perChange, double perNoise) {

        double width(double misfit, double change, double noise) {
            return perMisfit * misfit + perChange * change + perNoise * noise;
        }
    }

    private static final Side BELOW = new Side(1.3, 0.3, 0.7);

    private final MeasuredCurve measured;
    private final Curve curve;
    private final double[] squaredMisses;
    private final Side above;

    PredictionInterval(MeasuredCurve measured, Curve curve, FitModel model) {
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
        double error = curve.error(samples);
        double level = measured.meanError(weights);

        // How far the curve misses the points nearby, how much change it claims beyond them,
        // and the binomial noise of an error rate times the distance from them.
        double misfit = Math.sqrt(MeasuredCurve.weightedSum(squaredMisses, weights));
        double change = Math.abs(curve.error(nearest) - error);
        double noise = Math.sqrt(level * (1 - level) / nearest) * Math.abs(Math.log(samples / nearest));
        return new Prediction(
                samples,
                error,
                Math.max(0, error - BELOW.width(misfit, change, noise)),
                Math.min(1, error + above.width(misfit, change, noise)));
    }
}
