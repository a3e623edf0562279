package dev.lcpa.learning;

import static dev.lcpa.learning.MeasuredCurve.weightedSum;

import dev.lcpa.cell.Curve;
import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/**
 * Minimises Σ w·(c + a·v^(−b) − error)² over a, b, c ≥ 0. For a fixed exponent b the problem is linear in a and c and
 * has a closed form, so only b is searched: no starting point is needed, and nothing can diverge.
 */
final class LeastSquares {

    /** The middle of the exponents of real curves. */
    private static final double TYPICAL_EXPONENT = 0.5;

    /** How firmly the extrapolating fit leans to it at three sizes. More sizes say more for themselves. */
    private static final double PULL_TO_TYPICAL = 2;

    /** Points that drop once and then stay level ask for an infinite exponent, which explodes below the smallest size. */
    static final double STEEPEST = 4;

    /** A mean squared miss this small is rounding. */
    private static final double EXACT = 1e-28;

    private final double[] logSizes;
    private final double[] errors;
    private final double[] weights;
    private final double unit;
    private final double meanError;
    private final boolean withFloor;

    /** The best curve of one exponent; {@code height} is a·v^(−b) at the smallest size. */
    private record Candidate(double height, double floor, double squaredMiss) {}

    /** The sizes rise, and the errors are divided by the unit while they are fitted. */
    private LeastSquares(double[] logSizes, double[] errors, double[] weights, double unit, boolean withFloor) {
        this.logSizes = logSizes;
        this.errors = Arrays.stream(errors).map(error -> error / unit).toArray();
        this.weights = weights;
        this.unit = unit;
        meanError = Math.min(1, weightedSum(this.errors, weights));
        this.withFloor = withFloor;
    }

    static Curve fit(MeasuredCurve measured, FitModel model) {
        boolean extrapolates = model == FitModel.EXTRAPOLATING;
        double[] weights =
                extrapolates ? measured.weightsAround(measured.largest().samples()) : measured.equalWeights();
        LeastSquares problem = new LeastSquares(
                measured.logSizes(), measured.errors(), weights, measured.unit(), model != FitModel.POWER);
        return extrapolates
                ? problem.leaningToTypical(PULL_TO_TYPICAL / (measured.means().size() - 2))
                : problem.globalMinimum(STEEPEST);
    }

    /** The best curve with a floor for weights of any sum. */
    static Curve withFloor(double[] logSizes, double[] errors, double[] weights, double unit) {
        return new LeastSquares(logSizes, errors, MathArrays.normalizeArray(weights, 1), unit, true)
                .leaningToTypical(0);
    }

    /** The best curve with no floor, for equal weights and exponents up to the steepest. */
    static Curve withoutFloor(MeasuredCurve measured, double steepest) {
        return new LeastSquares(measured.logSizes(), measured.errors(), measured.equalWeights(), measured.unit(), false)
                .globalMinimum(steepest);
    }

    private Curve globalMinimum(double steepest) {
        return curveAt(ExponentSearch.minimize(b -> bestAt(b).squaredMiss(), steepest));
    }

    /** The pull multiplies the miss, so it decides where the points leave b open and never spoils an exact fit. */
    private Curve leaningToTypical(double pull) {
        return curveAt(ExponentSearch.minimize(
                b -> {
                    double oddness = Math.log(b / TYPICAL_EXPONENT);
                    return (bestAt(b).squaredMiss() + EXACT) * Math.exp(pull * oddness * oddness);
                },
                STEEPEST));
    }

    private Curve curveAt(double b) {
        Candidate best = bestAt(b);
        double flatMiss = candidate(new double[errors.length], 0, meanError).squaredMiss();
        boolean beatsFlat = best.squaredMiss() < flatMiss * (1 - 1e-12) - EXACT;
        return beatsFlat
                ? new Curve(unit * best.height() * Math.exp(b * logSizes[0]), b, unit * best.floor())
                : Curve.of(unit * meanError, 0);
    }

    private Candidate bestAt(double b) {
        double[] shape = new double[errors.length];
        Arrays.setAll(shape, i -> Math.exp(-b * (logSizes[i] - logSizes[0])));
        double meanShape = weightedSum(shape, weights);
        double variance = 0;
        double covariance = 0;
        for (int i = 0; i < shape.length; i++) {
            double centred = shape[i] - meanShape;
            variance += weights[i] * centred * centred;
            covariance += weights[i] * centred * (errors[i] - meanError);
        }
        if (withFloor && variance > 0) {
            double height = Math.max(0, covariance / variance);
            double floor = meanError - height * meanShape;
            if (floor >= 0) {
                return candidate(shape, height, floor);
            }
        }
        double height = (covariance + meanShape * meanError) / (variance + meanShape * meanShape);
        return candidate(shape, Math.max(0, height), 0);
    }

    private Candidate candidate(double[] shape, double height, double floor) {
        double squaredMiss = 0;
        for (int i = 0; i < shape.length; i++) {
            double miss = floor + height * shape[i] - errors[i];
            squaredMiss += weights[i] * miss * miss;
        }
        return new Candidate(height, floor, squaredMiss);
    }
}
