package dev.lcpa.learning;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Pilot;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/** A learning curve fitted to measurements (the paper's Section III), with what is known about its quality. */
public final class Fit {

    /** Beyond this the curve is simply wrong, which a warning says better than a factor. */
    private static final double LARGEST_SAFETY_FACTOR = 2;

    private final MeasuredCurve measured;
    private final List<Measurement> failedRuns;
    private final Optional<Resolution> resolution;
    private final FitModel model;
    private final Curve curve;
    private final PredictionInterval interval;
    private final double hedge;

    private Fit(List<Measurement> points, FitModel requested, Metric metric) {
        failedRuns = FailedRuns.among(points, metric);
        Set<Measurement> leftOut = Set.copyOf(failedRuns);
        measured = new MeasuredCurve(
                points.stream().filter(point -> !leftOut.contains(point)).toList(), metric);
        resolution = Resolution.of(measured);
        model = measured.means().size() == 2 ? FitModel.POWER : requested;
        Extrapolation blend = model == FitModel.EXTRAPOLATING ? Extrapolation.of(measured) : null;
        Curve fitted = blend == null ? LeastSquares.fit(measured, model) : Refit.of(measured, blend);
        Curve limited = SlopeLimit.applied(fitted, measured, requested);
        curve = resolution
                .map(least -> least.floored(limited, measured.smallest().samples()))
                .orElse(limited);
        hedge = blend == null ? 1 : blend.hedge(measured, curve);
        interval = new PredictionInterval(measured, curve, model, blend);
    }

    /**
     * Fits points in any order; sizes may repeat. Runs that diverged are left out. The fit of a loss does not depend on its unit.
     *
     * @throws IllegalArgumentException if the model has an {@linkplain FitModel#objectionTo objection} to them, or an
     *     error rate is above 1
     */
    public static Fit of(List<Measurement> points, FitModel model, Metric metric) {
        if (points.stream().anyMatch(point -> point.error() > metric.capped(point.error()))) {
            throw new IllegalArgumentException("an error rate must be from 0 to 1; fit larger figures as a loss");
        }
        model.objectionTo(points, metric).ifPresent(objection -> {
            throw new IllegalArgumentException("points " + objection);
        });
        return new Fit(points, model, metric);
    }

    /** The model that ran, which differs from the one asked for after a fallback. */
    public FitModel model() {
        return model;
    }

    public Metric metric() {
        return measured.metric();
    }

    /** {@link Curve#error} stops at 1, so read a loss from {@link #predict}. */
    public Curve curve() {
        return curve;
    }

    /** Whether the curve hardly falls over the measured sizes, and so says nothing of what more samples would bring. */
    public boolean isFlat() {
        return measured.errorOf(curve, measured.largest().samples())
                >= (1 - MeasuredCurve.LEAST_FALL)
                        * measured.errorOf(curve, measured.smallest().samples());
    }

    /** For the task that uses this curve. */
    public Pilot pilot() {
        return new Pilot(isFlat(), metric() == Metric.LOSS ? interval.ceilingAt(1) : Double.POSITIVE_INFINITY);
    }

    /** The root mean square miss over all points that were fitted, unweighted whatever the model. */
    public double rmse() {
        return measured.rmse(curve, measured.equalWeights());
    }

    /**
     * The paper's β: the least factor from 1 to 2 that lifts the curve onto or above the mean error at each of the
     * larger half of the sizes. The smaller sizes say little about where an allocation ends. The default model raises
     * it where rough points promise a steep fall. It is no bound: the real error is higher about one time in three.
     */
    public double safetyFactor() {
        List<Measurement> means = measured.means();
        double factor = hedge;
        for (Measurement mean : means.subList(means.size() / 2, means.size())) {
            factor = Math.max(factor, mean.error() / measured.errorOf(curve, mean.samples()));
        }
        return Math.min(factor, LARGEST_SAFETY_FACTOR);
    }

    /** On the curve, except far below the smallest size, where it is held near the measured errors. */
    public Prediction predict(double samples) {
        if (!Measurement.isSize(samples)) {
            throw new IllegalArgumentException("samples must be from 1 to 1e12, but is " + samples);
        }
        return interval.at(samples);
    }

    /** The fewest samples at which the curve, without the safety factor, is down to this error; empty if none is. */
    public OptionalLong samplesFor(double error) {
        double samples = Math.max(1, Math.ceil(curve.samplesFor(error)));
        return Measurement.isSize(samples) ? OptionalLong.of((long) samples) : OptionalLong.empty();
    }

    /** What makes the curve itself doubtful. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        FitWarnings.ofFailed(failedRuns).ifPresent(warnings::add);
        resolution.map(FitWarnings::ofZero).ifPresent(warnings::add);
        if (isFlat()) {
            warnings.add(FitWarnings.FLAT);
        }
        warnings.addAll(FitWarnings.ofShape(measured, curve, model));
        return warnings;
    }

    /** A warning if this size is too far from the measured ones for the curve to be trusted there. */
    public List<Warning> warningsAt(double samples) {
        return interval.isHeldAt(samples)
                ? List.of(FitWarnings.ofFarBelow(measured, samples))
                : FitWarnings.at(measured, samples);
    }

    /** The warnings about using the curve from one size up to another: it misses the points there, or ends far from them. */
    public List<Warning> warningsBetween(double fromSamples, double toSamples) {
        return Stream.concat(
                        FitWarnings.missedPoint(measured, curve, fromSamples, toSamples).stream(),
                        warningsAt(toSamples).stream())
                .toList();
    }

    /** A warning if the fitted floor is what keeps the error up at this size, where nothing was measured. */
    public List<Warning> floorWarningsAt(double samples) {
        return FitWarnings.ofFloor(measured, curve, samples);
    }
}
