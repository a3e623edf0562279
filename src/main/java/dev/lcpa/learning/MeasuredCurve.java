package dev.lcpa.learning;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.MathArrays;

/** Measurements in order of size, so that no result depends on the order in which they came. */
final class MeasuredCurve {

    /** A point at half the size counts 2^−2.5 as much. Higher suits clean curves and lower noisy ones. */
    private static final double WEIGHT_EXPONENT = 2.5;

    /** A loss is fitted as if its highest mean were this error rate. Lower would draw rough points to steeper slopes. */
    private static final double HIGHEST_LOSS_AS_RATE = 0.3;

    private final Metric metric;
    private final double unit;
    private final List<Measurement> points;
    private final double[] logSizes;
    private final double[] errors;
    private final List<Measurement> means;

    MeasuredCurve(List<Measurement> measurements, Metric metric) {
        this.metric = metric;
        points = measurements.stream()
                .sorted(Comparator.comparingDouble(Measurement::samples).thenComparingDouble(Measurement::error))
                .toList();
        logSizes =
                points.stream().mapToDouble(point -> Math.log(point.samples())).toArray();
        errors = points.stream().mapToDouble(Measurement::error).toArray();
        if (Arrays.stream(errors).anyMatch(error -> error > metric.capped(error))) {
            throw new IllegalArgumentException("an error rate must be from 0 to 1; fit larger figures as a loss");
        }
        means = points.stream()
                .collect(Collectors.groupingBy(
                        Measurement::samples, TreeMap::new, Collectors.averagingDouble(Measurement::error)))
                .entrySet()
                .stream()
                .map(mean -> new Measurement(mean.getKey(), Math.min(mean.getValue(), Measurement.LARGEST_LOSS)))
                .toList();
        double highest = means.stream().mapToDouble(Measurement::error).max().orElseThrow();
        unit = metric == Metric.LOSS && highest > 0 ? highest / HIGHEST_LOSS_AS_RATE : 1;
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

    List<Measurement> missedBy(Curve curve, Tolerance tolerance) {
        return means.stream().filter(mean -> misses(curve, mean, tolerance)).toList();
    }

    boolean misses(Curve curve, Measurement point, Tolerance tolerance) {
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
