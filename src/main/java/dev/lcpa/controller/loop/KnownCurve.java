package dev.lcpa.controller.loop;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.controller.settings.TaskSettings;
import dev.lcpa.learning.Fit;
import dev.lcpa.learning.FitModel;
import dev.lcpa.learning.Measurement;
import dev.lcpa.wire.task.CurveFields;
import dev.lcpa.wire.task.PointFields;
import dev.lcpa.wire.task.PostedCurve;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a task's curve says so far. Points come a few at a time, so there may be too few to fit.
 *
 * @param points empty for a curve that is given by its parameters or its name
 * @param hedge the fit's safety factor
 * @param last the mean error at the largest size, if there are points
 * @param recentWorst the highest of those at the three largest sizes; infinite if there are fewer
 * @param hasEnoughPoints whether they can tell how the error falls, or are not needed
 */
record KnownCurve(
        CurveFields fields,
        List<PointFields> points,
        Curve curve,
        double hedge,
        @Nullable Measurement last,
        double recentWorst,
        boolean hasEnoughPoints) {

    private static final int FEWEST_SIZES = 3;

    /** The least ratio of the largest size to the smallest. Over less, noise decides the slope. */
    private static final double LEAST_SPAN = 1.5;

    /** Of checked fields. Null if there are none, or their list of points is empty. */
    static @Nullable KnownCurve of(@Nullable CurveFields fields, Metric metric) {
        if (fields == null || List.of().equals(fields.points())) {
            return null;
        }
        if (fields.points() == null) {
            return new KnownCurve(
                    fields,
                    List.of(),
                    PostedCurve.of(fields, metric, TaskSettings.CURVES).curve(),
                    1,
                    null,
                    Double.POSITIVE_INFINITY,
                    true);
        }
        List<Measurement> points = PointFields.toMeasurements(fields.points());
        TreeMap<Double, Double> means = points.stream()
                .collect(Collectors.groupingBy(
                        Measurement::samples, TreeMap::new, Collectors.averagingDouble(Measurement::error)));
        Measurement last =
                new Measurement(means.lastKey(), metric.capped(means.lastEntry().getValue()));
        double recentWorst = means.size() < FEWEST_SIZES
                ? Double.POSITIVE_INFINITY
                : means.descendingMap().values().stream().limit(FEWEST_SIZES).reduce(0.0, Math::max);
        FitModel model = fields.modelOrDefault();
        if (model.objectionTo(points, metric).isPresent()) {
            return new KnownCurve(fields, fields.points(), Curve.of(last.error(), 0), 1, last, recentWorst, false);
        }
        Fit fit = Fit.of(points, model, metric);
        boolean enough = means.size() >= FEWEST_SIZES && means.lastKey() >= LEAST_SPAN * means.firstKey();
        return new KnownCurve(fields, fields.points(), fit.curve(), fit.safetyFactor(), last, recentWorst, enough);
    }

    boolean isFitted() {
        return last != null;
    }

    /** Points that are flat so far say nothing of what more samples would bring. */
    boolean canSteer() {
        return hasEnoughPoints && (!isFitted() || curve.improves());
    }

    /** The hedge is for extrapolation. So it is 1 up to the largest measured size, and whole from twice that. */
    double safetyFactorAt(double samples) {
        return last == null || samples <= last.samples()
                ? 1
                : Math.pow(hedge, Math.min(1, Math.log(samples / last.samples()) / Math.log(2)));
    }
}
