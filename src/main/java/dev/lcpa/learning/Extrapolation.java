package dev.lcpa.learning;

import static dev.lcpa.learning.LeastSquares.STEEPEST;

import dev.lcpa.cell.Curve;

/**
 * The default fit. A weighted least-squares curve with a floor suits smooth points, but makes floors and steep exponents
 * out of noise. A straight line in log-log, with its slope drawn towards a typical one, suits rough points. This blends
 * the two by how far the points support the first. The constants were chosen as docs/learning-curves.md describes.
 *
 * @param withoutFloor the straight line
 * @param trust the part of the least-squares curve in the blend, from 0 to 1
 * @param roughness how far the last points scatter around that curve, as a share of their error
 */
record Extrapolation(Curve curve, Curve withoutFloor, double trust, double roughness) {
    /** Points that scatter by this share of the error halve the trust. */
    private static final double ROUGH = 0.045;

    /** A floor with a steep exponent needs sizes to spare, since three parameters can follow any few points. */
    private static final double DOUBT_OF_A_STEEP_FLOOR = 3;

    private static final double LINE_WEIGHT_EXPONENT = 1.5;

    /** The typical slope is this times −ln(error): a model near chance learns slowly, and a good one fast. */
    private static final double TYPICAL_SLOPE = 0.25;

    private static final double PULL_PER_ROUGHNESS = 0.8;
    private static final double EXACT = 1e-7;

    static Extrapolation of(MeasuredCurve measured) {
        Curve free = LeastSquares.fit(measured, FitModel.EXTRAPOLATING);
        double largest = measured.largest().samples();
        double[] weights = measured.weightsAround(largest);
        double level = measured.meanError(weights);
        if (level == 0 || (!free.improves() && !measured.falls())) {
            return new Extrapolation(free, free, 1, 0);
        }
        if (measured.hasNotImproved()) {
            Curve flat = Curve.of(level, 0);
            return new Extrapolation(flat, flat, 1, 0);
        }
        int sizes = measured.means().size();
        double spare = Math.max(sizes - 3, 0.5);
        double roughness = measured.rmseOfMeans(free) / level * Math.sqrt(sizes / spare);
        Curve line = line(measured, level, roughness);
        double freeError = free.c() + free.a() * Math.pow(largest, -free.b());
        double floorShare = free.c() / freeError;
        // Points that a curve meets exactly, with a size to spare, are no measurements but that very curve.
        double steepFloor = sizes > 3 && roughness < EXACT ? 0 : floorShare * free.b();
        double trust = 1
                / (1
                        + Math.pow(roughness / ROUGH, 2)
                        + DOUBT_OF_A_STEEP_FLOOR * steepFloor * steepFloor / Math.pow(spare, 3));

        // Blend the error, the slope and the floor's share at the largest size, which together fix a curve.
        double error = trust * freeError + (1 - trust) * line.a() * Math.pow(largest, -line.b());
        double slope = trust * free.b() * (1 - floorShare) + (1 - trust) * line.b();
        double falling = 1 - trust * floorShare;
        double b = falling > 0 ? Math.min(STEEPEST, slope / falling) : 0;
        return new Extrapolation(
                new Curve(error * falling * Math.pow(largest, b), b, error * (1 - falling)), line, trust, roughness);
    }

    private static Curve line(MeasuredCurve measured, double level, double roughness) {
        double[] weights = measured.weightsAround(measured.largest().samples(), LINE_WEIGHT_EXPONENT);
        double[] logSizes = measured.logSizes();
        double[] logErrors = measured.logMeanErrors(level / 10);
        double meanSize = MeasuredCurve.weightedSum(logSizes, weights);
        double meanError = MeasuredCurve.weightedSum(logErrors, weights);
        double variance = 0;
        double fall = 0;
        for (int i = 0; i < weights.length; i++) {
            variance += weights[i] * Math.pow(logSizes[i] - meanSize, 2);
            fall += weights[i] * (logSizes[i] - meanSize) * (meanError - logErrors[i]);
        }
        double pull = PULL_PER_ROUGHNESS * roughness;
        double typical = -TYPICAL_SLOPE * Math.log(Math.max(0.01, level / measured.unit()));
        double slope =
                variance + pull > 0 ? Math.max(0, Math.min(STEEPEST, (fall + pull * typical) / (variance + pull))) : 0;
        return Curve.of(Math.exp(meanError + slope * meanSize), slope);
    }

    /** What the curve is lifted by for the fall that it promises over the next tripling of the samples. */
    double hedge(MeasuredCurve measured, Curve used) {
        double largest = measured.largest().samples();
        double promised = measured.errorOf(used, largest) / measured.errorOf(used, 3 * largest);
        return promised > 1 && trust < 1 - EXACT ? Math.pow(promised, 0.5 * Math.pow(1 - trust, 0.25)) : 1;
    }
}
