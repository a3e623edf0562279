package dev.lcpa.learning;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The signs that a fitted curve should not be trusted. */
final class FitWarnings {

    /** A curve that loses less than this share of its error over the measured sizes is flat. */
    private static final double LEAST_FALL = 0.01;

    /** Intervals were checked up to about this multiple of the largest measured size. */
    private static final double FARTHEST_REACH = 30;

    /** The last points are those above this share of the largest size, and at least three. */
    private static final double LAST_PART = 0.7;

    /** A step from one size to the next that takes this share off the error is a clear fall. */
    private static final double CLEAR_FALL = 0.05;

    private FitWarnings() {}

    static List<Warning> of(MeasuredCurve measured, Curve curve, FitModel requested, FitModel model) {
        List<Warning> warnings = new ArrayList<>();
        if (model != requested) {
            warnings.add(
                    new Warning(
                            "fewer-parameters",
                            "Two distinct sizes cannot fix a floor, so the model 'power' was fitted. Measure the error at a third size."));
        }
        Measurement last = measured.largest();
        Measurement best = Collections.min(measured.means(), Comparator.comparingDouble(Measurement::error));
        if (Tolerance.SCATTER.isExceeded(last.error() - best.error(), best.error(), measured.unit())) {
            warnings.add(new Warning(
                    "rising-curve",
                    "The error rises from %s at %s samples to %s at %s, which no learning curve can follow. Check that these are errors and not accuracies, or average more runs."
                            .formatted(
                                    brief(best.error()),
                                    brief(best.samples()),
                                    brief(last.error()),
                                    brief(last.samples()))));
        } else {
            highLastRun(measured.means()).ifPresent(warnings::add);
        }
        if (measured.errorOf(curve, last.samples())
                >= (1 - LEAST_FALL)
                        * measured.errorOf(curve, measured.smallest().samples())) {
            warnings.add(
                    new Warning(
                            "flat-curve",
                            "The fitted error hardly falls with more samples, so an allocation can do little for this task. Measure over a wider range of sizes."));
        }
        double[] weights =
                model == FitModel.EXTRAPOLATING ? measured.weightsAround(last.samples()) : measured.equalWeights();
        double misfit = measured.rmse(curve, weights);
        if (Tolerance.SCATTER.isExceeded(misfit, measured.meanError(weights), measured.unit())) {
            warnings.add(new Warning(
                    "poor-fit",
                    "The curve misses the points that count most by about %s. Average more runs at each size."
                            .formatted(brief(misfit))));
        }
        if (best.error() == 0) {
            warnings.add(new Warning(
                    "zero-error",
                    "The error is 0 at %s samples, which a power law never reaches. A larger validation set would show how small it is."
                            .formatted(brief(best.samples()))));
        }
        failedRun(measured).ifPresent(warnings::add);
        lateDescent(measured, curve).ifPresent(warnings::add);
        return warnings;
    }

    /** One size alone says that a clear fall has ended, and the predictions beyond it rest on that. */
    private static Optional<Warning> highLastRun(List<Measurement> means) {
        int last = means.size() - 1;
        IntPredicate fellTo =
                i -> means.get(i).error() < (1 - CLEAR_FALL) * means.get(i - 1).error();
        return last >= 3
                        && means.get(last).error() > means.get(last - 1).error()
                        && fellTo.test(last - 1)
                        && fellTo.test(last - 2)
                ? Optional.of(new Warning(
                        "high-last-run",
                        "The error falls clearly up to %s samples, and only the point at %s says that it stops. If that run was unlucky, the error will end below the predictions. Repeat it."
                                .formatted(
                                        brief(means.get(last - 1).samples()),
                                        brief(means.get(last).samples()))))
                : Optional.empty();
    }

    /** Of the measured sizes that span this range, the one that the curve misses most, if that is too much. */
    static Optional<Warning> missedPoint(MeasuredCurve measured, Curve curve, double from, double to) {
        if (from > measured.largest().samples()) {
            return Optional.empty();
        }
        return measured.meansAround(from, to).stream()
                .filter(mean -> measured.misses(curve, mean, Tolerance.POINT))
                .max(Comparator.comparingDouble(
                        mean -> Math.abs(measured.errorOf(curve, mean.samples()) - mean.error())))
                .map(mean -> new Warning(
                        "misses-points",
                        "The curve gives %s at %s samples, where %s was measured, so do not rely on it near that size. Average more runs, or fit only the sizes at which the curve will be used."
                                .formatted(
                                        brief(measured.errorOf(curve, mean.samples())),
                                        brief(mean.samples()),
                                        brief(mean.error()))));
    }

    /** A run that is far worse than the best at its own size and at the size before it. */
    private static Optional<Warning> failedRun(MeasuredCurve measured) {
        TreeMap<Double, Double> best = measured.points().stream()
                .collect(Collectors.toMap(Measurement::samples, Measurement::error, Math::min, TreeMap::new));
        for (Measurement point : measured.points()) {
            Map.Entry<Double, Double> before = best.lowerEntry(point.samples());
            double own = best.getOrDefault(point.samples(), point.error());
            double usual =
                    before == null ? own : own < point.error() ? Math.max(own, before.getValue()) : before.getValue();
            if (point.error() > 1.5 * usual + 0.1 * measured.unit()) {
                return Optional.of(new Warning(
                        "failed-run",
                        "The error of %s at %s samples is far above the %s of another run with no more samples. If that run failed, remove it."
                                .formatted(brief(point.error()), brief(point.samples()), brief(usual))));
            }
        }
        return Optional.empty();
    }

    private static Optional<Warning> lateDescent(MeasuredCurve measured, Curve curve) {
        List<Measurement> means = measured.means();
        double largest = measured.largest().samples();
        double from = Math.min(
                LAST_PART * largest, means.get(Math.max(0, means.size() - 3)).samples());
        SimpleRegression seen = new SimpleRegression();
        SimpleRegression fitted = new SimpleRegression();
        means.stream().filter(mean -> mean.samples() >= from).forEach(mean -> {
            seen.addData(Math.log(mean.samples()), -mean.error());
            fitted.addData(Math.log(mean.samples()), -measured.errorOf(curve, mean.samples()));
        });
        double excess = seen.getSlope() - 2 * seen.getSlopeStdErr() - 1.1 * fitted.getSlope();
        return excess > 0.01 * measured.largest().error() + 1e-3 * measured.unit()
                ? Optional.of(new Warning(
                        "late-descent",
                        "The last points fall faster than the fitted curve, so the error may end below its predictions. Measure at a size above %s."
                                .formatted(brief(largest))))
                : Optional.empty();
    }

    static List<Warning> ofFloor(MeasuredCurve measured, Curve curve, double samples) {
        return samples > measured.largest().samples() && curve.c() > measured.errorOf(curve, samples) / 2
                ? List.of(new Warning(
                        "floor-decides",
                        "Its fitted floor of %s is most of its error at %s samples, and so decides the split, but nothing was measured beyond %s. Measure at a larger size, or compare with the model 'power', which has no floor."
                                .formatted(
                                        brief(curve.c()),
                                        brief(samples),
                                        brief(measured.largest().samples()))))
                : List.of();
    }

    static List<Warning> at(MeasuredCurve measured, double samples) {
        double largest = measured.largest().samples();
        if (samples <= FARTHEST_REACH * largest) {
            return List.of();
        }
        return List.of(new Warning(
                "far-extrapolation",
                "The curve is used at %s samples, over %s times the largest measured size of %s. Measure at a larger size."
                        .formatted(brief(samples), brief(FARTHEST_REACH), brief(largest))));
    }
}
