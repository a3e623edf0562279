package dev.lcpa.learning;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Measurements in order of size, so that no result depends on the order in which they came. */
final class MeasuredCurve {

    /** A point at half the size counts 2^−2.5 as much. Higher suits clean curves and lower noisy ones. */
    private static final double WEIGHT_EXPONENT = 2.5;

    /** A loss is fitted as if its highest mean were this error rate. Lower would draw rough points to steeper slopes. */
    private static final double HIGHEST_LOSS_AS_RATE = 0.3;

    /** An error that loses less than this share of itself has not fallen. */
    static final double LEAST_FALL = 0.01;

    private final Metric metric;
    private final double unit;
    private final List<Measurement> points;
    private final double[] logSizes;
    private final double[] errors;
    private final List<Measurement> means;
    private final Map<Double, Double> standardErrors;

    MeasuredCurve(List<Measurement> measurements, Metric metric) {
        this.metric = metric;
        points = measurements.stream().sorted(Measurement.BY_SIZE).toList();
        logSizes =
                points.stream().mapToDouble(point -> Math.log(point.samples())).toArray();
        errors = points.stream().mapToDouble(Measurement::error).toArray();
        means = meansOf(points);
        unit = unitOf(
                metric, means.stream().mapToDouble(Measurement::error).max().orElseThrow());
        standardErrors = points.stream()
                .collect(Collectors.groupingBy(
                        Measurement::samples,
                        Collectors.collectingAndThen(Collectors.toList(), MeasuredCurve::standardErrorOf)));
    }

    /** The mean error at each distinct size, by rising size. */
    static List<Measurement> meansOf(List<Measurement> points) {
        return points.stream()
                .collect(Collectors.groupingBy(
                        Measurement::samples, TreeMap::new, Collectors.averagingDouble(Measurement::error)))
                .entrySet()
                .stream()
                .map(mean -> new Measurement(mean.getKey(), Math.min(mean.getValue(), Measurement.LARGEST_LOSS)))
                .toList();
    }

    static double unitOf(Metric metric, double highestError) {
        return metric == Metric.LOSS && highestError > 0 ? highestError / HIGHEST_LOSS_AS_RATE : 1;
    }

    private static double standardErrorOf(List<Measurement> runs) {
        return Math.sqrt(
                StatUtils.variance(runs.stream().mapToDouble(Measurement::error).toArray()) / runs.size());
    }

    /** How far the scatter of its runs can put the mean at a measured size off: two standard errors, or 0 for one run. */
    double noiseOf(Measurement mean) {
        return 2 * standardErrors.getOrDefault(mean.samples(), 0.0);
    }

    /** The curve's miss of the mean at a measured size, less the noise of that mean. */
    double missBeyondNoise(Curve curve, Measurement mean) {
        return Math.max(0, Math.abs(errorOf(curve, mean.samples()) - mean.error()) - noiseOf(mean));
    }

    Metric metric() {
        return metric;
    }

    /** What stands for an error rate of 1 in the constants of a fit, so that the unit of a loss does not matter. */
    double unit() {
        return unit;
    }

    /** The curve's error in this metric. */
    double errorOf(Curve curve, double samples) {
        return metric.capped(Math.exp(curve.logError(samples)));
    }

    boolean falls() {
        return largest().error() < smallest().error();
    }

    /** Whether no size has done better than the smallest, so that any fall is only the way back from a rise. */
    boolean hasNotImproved() {
        return means.stream()
                .allMatch(mean -> mean.error() >= (1 - LEAST_FALL) * smallest().error());
    }

    List<Measurement> missedBy(Curve curve, Tolerance tolerance) {
        return means.stream().filter(mean -> misses(curve, mean, tolerance)).toList();
    }

    private boolean misses(Curve curve, Measurement point, Tolerance tolerance) {
        return tolerance.isExceeded(Math.abs(errorOf(curve, point.samples()) - point.error()), point.error(), unit);
    }

    /** The means from the last size at or below {@code from} to the first at or above {@code to}. */
    List<Measurement> meansAround(double from, double to) {
        int first = (int) means.stream().filter(mean -> mean.samples() <= from).count() - 1;
        int last = (int) means.stream().filter(mean -> mean.samples() < to).count();
        return means.subList(Math.max(0, first), Math.min(means.size(), last + 1));
    }

    double[] logSizes() {
        return logSizes;
    }

    double[] errors() {
        return errors;
    }

    /** The mean error at each distinct size. */
    List<Measurement> means() {
        return means;
    }

    Measurement smallest() {
        return means.get(0);
    }

    Measurement largest() {
        return means.get(means.size() - 1);
    }

    /** Like all weights here, these sum to 1. */
    double[] equalWeights() {
        double[] weights = new double[errors.length];
        Arrays.fill(weights, 1.0 / errors.length);
        return weights;
    }

    /** Weights that fall with a point's ratio to this size, either way. */
    double[] weightsAround(double samples) {
        return weightsAround(samples, WEIGHT_EXPONENT);
    }

    double[] weightsAround(double samples, double exponent) {
        double centre = Math.log(samples);
        double[] weights = new double[errors.length];
        Arrays.setAll(weights, i -> Math.exp(-exponent * Math.abs(logSizes[i] - centre)));
        return MathArrays.normalizeArray(weights, 1);
    }

    /** For each point, the log of the mean error at its size, or of the least if that is more. */
    double[] logMeanErrors(double least) {
        return Arrays.stream(meanErrors())
                .map(mean -> Math.log(Math.max(least, mean)))
                .toArray();
    }

    private double[] meanErrors() {
        Map<Double, Double> bySize = means.stream().collect(Collectors.toMap(Measurement::samples, Measurement::error));
        return points.stream()
                .mapToDouble(point -> bySize.getOrDefault(point.samples(), point.error()))
                .toArray();
    }

    /** The miss near the largest size once repeated runs are averaged, so that more runs make a curve smoother. */
    double rmseOfMeans(Curve curve) {
        double[] misses = meanErrors();
        Arrays.setAll(misses, i -> Math.pow(errorOf(curve, points.get(i).samples()) - misses[i], 2));
        return Math.sqrt(weightedSum(misses, weightsAround(largest().samples())));
    }

    /** The root mean square over the points of each one's {@link #missBeyondNoise}. */
    double rmseBeyondNoise(Curve curve, double[] weights) {
        double[] misses = meanErrors();
        Arrays.setAll(
                misses,
                i -> Math.pow(
                        missBeyondNoise(curve, new Measurement(points.get(i).samples(), misses[i])), 2));
        return Math.sqrt(weightedSum(misses, weights));
    }

    List<Measurement> points() {
        return points;
    }

    double[] squaredMisses(Curve curve) {
        return points.stream()
                .mapToDouble(point -> errorOf(curve, point.samples()) - point.error())
                .map(miss -> miss * miss)
                .toArray();
    }

    double meanError(double[] weights) {
        return metric.capped(weightedSum(errors, weights));
    }

    double rmse(Curve curve, double[] weights) {
        return Math.sqrt(weightedSum(squaredMisses(curve), weights));
    }

    static double weightedSum(double[] values, double[] weights) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }
}
