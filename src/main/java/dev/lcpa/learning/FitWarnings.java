package dev.lcpa.learning;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The signs that a fitted curve should not be trusted. */
final class FitWarnings {

    /** A curve that loses less than this share of its error over the measured sizes is flat. */
    private static final double LEAST_FALL = 0.01;

    /** Intervals were checked up to about this multiple of the largest measured size. */
    private static final double FARTHEST_REACH = 30;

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
        if (Tolerance.isExceeded(last.error() - best.error(), best.error())) {
            warnings.add(new Warning(
                    "rising-curve",
                    "The error rises from %s at %s samples to %s at %s, which no learning curve can follow. Check that these are errors and not accuracies, or average more runs."
                            .formatted(
                                    brief(best.error()),
                                    brief(best.samples()),
                                    brief(last.error()),
                                    brief(last.samples()))));
        }
        if (curve.error(last.samples())
                >= (1 - LEAST_FALL) * curve.error(measured.smallest().samples())) {
            warnings.add(
                    new Warning(
                            "flat-curve",
                            "The fitted error hardly falls with more samples, so an allocation can do little for this task. Measure over a wider range of sizes."));
        }
        double[] weights =
                model == FitModel.EXTRAPOLATING ? measured.weightsAround(last.samples()) : measured.equalWeights();
        double misfit = measured.rmse(curve, weights);
        if (Tolerance.isExceeded(misfit, measured.meanError(weights))) {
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
        return warnings;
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
