package dev.lcpa.learning;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Warning;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The signs that a fitted curve should not be trusted. */
final class FitWarnings {

    static final Warning FLAT = new Warning(
            "flat-curve",
            "The fitted error hardly falls with more samples, so the points do not show what those would bring. Measure at a larger size.");

    /** Intervals were checked up to about this multiple of the largest measured size. */
    private static final double FARTHEST_EXTRAPOLATION = 30;

    /** The last points are those above this share of the largest size, and at least three. */
    private static final double LAST_PART = 0.7;

    private static final int MOST_RUNS_NAMED = 5;

    private FitWarnings() {}

    static Optional<Warning> ofFailed(List<Measurement> runs) {
        String named = runs.stream()
                .limit(MOST_RUNS_NAMED)
                .map(run -> "%s at %s samples".formatted(brief(run.error()), brief(run.samples())))
                .collect(Collectors.joining(", "));
        return runs.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "failed-run",
                        "Left out as diverged, being far above the other runs: the error of %s%s."
                                .formatted(named, runs.size() > MOST_RUNS_NAMED ? ", and others" : "")));
    }

    static Warning ofZero(Resolution resolution) {
        return new Warning(
                "zero-error",
                "No error was found at %s samples, but so few cannot show one below %s, so the curve stays above that."
                        .formatted(brief(resolution.zeroAt()), brief(resolution.leastError())));
    }

    /** The ways in which the means stray from a learning curve by more than their runs scatter. */
    static List<Warning> ofShape(MeasuredCurve measured, Curve curve, FitModel model) {
        return Stream.of(rise(measured), poorFit(measured, curve, model), lateDescent(measured, curve))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Warning> rise(MeasuredCurve measured) {
        Measurement last = measured.largest();
        Measurement best = Collections.min(measured.means(), Comparator.comparingDouble(Measurement::error));
        double rise = last.error() - best.error() - Math.hypot(measured.noiseOf(last), measured.noiseOf(best));
        return Tolerance.SCATTER.isExceeded(rise, best.error(), measured.unit())
                ? Optional.of(new Warning(
                        "rising-curve",
                        "The error rises from %s at %s samples to %s at %s, which no learning curve can follow. Check that these are errors and not accuracies, or average more runs."
                                .formatted(
                                        brief(best.error()),
                                        brief(best.samples()),
                                        brief(last.error()),
                                        brief(last.samples()))))
                : Optional.empty();
    }

    private static Optional<Warning> poorFit(MeasuredCurve measured, Curve curve, FitModel model) {
        double[] weights = model == FitModel.EXTRAPOLATING
                ? measured.weightsAround(measured.largest().samples())
                : measured.equalWeights();
        double misfit = measured.rmseBeyondNoise(curve, weights);
        return Tolerance.SCATTER.isExceeded(misfit, measured.meanError(weights), measured.unit())
                ? Optional.of(new Warning(
                        "poor-fit",
                        "The curve misses the sizes that count most by about %s more than repeated runs explain. Repeat the runs, or leave out the smallest sizes."
                                .formatted(brief(misfit))))
                : Optional.empty();
    }

    /** Of the measured sizes that span this range, the one that the curve misses most, if that is too much. */
    static Optional<Warning> missedPoint(MeasuredCurve measured, Curve curve, double from, double to) {
        if (from > measured.largest().samples()) {
            return Optional.empty();
        }
        return measured.meansAround(from, to).stream()
                .filter(mean -> Tolerance.POINT.isExceeded(
                        measured.missBeyondNoise(curve, mean), mean.error(), measured.unit()))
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
        // Three means can lie on a line by chance, and only their runs show it.
        double noise = means.stream()
                        .filter(mean -> mean.samples() >= from)
                        .mapToDouble(measured::noiseOf)
                        .average()
                        .orElse(0)
                / Math.sqrt(seen.getXSumSquares());
        double excess = seen.getSlope() - Math.max(2 * seen.getSlopeStdErr(), noise) - 1.1 * fitted.getSlope();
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

    static Warning ofFarBelow(MeasuredCurve measured, double samples) {
        return new Warning(
                "far-extrapolation",
                "The curve is used at %s samples, so far below the smallest measured size of %s that it rises too steeply there. Measure at a smaller size."
                        .formatted(brief(samples), brief(measured.smallest().samples())));
    }

    static List<Warning> at(MeasuredCurve measured, double samples) {
        double largest = measured.largest().samples();
        if (samples <= FARTHEST_EXTRAPOLATION * largest) {
            return List.of();
        }
        return List.of(new Warning(
                "far-extrapolation",
                "The curve is used at %s samples, over %s times the largest measured size of %s. Measure at a larger size."
                        .formatted(brief(samples), brief(FARTHEST_EXTRAPOLATION), brief(largest))));
    }
}
