package dev.lcpa.learning;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Metric;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ways to fit error = c + a·v^(−b) to measurements. */
public enum FitModel {
    /** The paper's least squares, with c = 0. */
    POWER("power", 2),
    /** Least squares with a floor c ≥ 0. */
    POWER_FLOOR("power-floor", 3),
    /** With a floor, and weighted to predict larger sizes. Given only two sizes it falls back to {@link #POWER}. */
    EXTRAPOLATING("extrapolating", 2);

    /** Real errors do climb past 0.5 from below, but hardly past this. */
    private static final double HIGH_ACCURACY = 0.9;

    /** Noise lifts the second of two errors at chance every other time, but seldom by this much. */
    private static final double CLEAR_RISE = 0.05;

    private final String id;
    private final int fewestSizes;

    FitModel(String id, int fewestSizes) {
        this.id = id;
        this.fewestSizes = fewestSizes;
    }

    /** The name in the HTTP contract. */
    public String id() {
        return id;
    }

    /** Why the model cannot be fitted to this list, as a sentence about the list without its subject; empty if it can. */
    public Optional<String> objectionTo(List<Measurement> points, Metric metric) {
        List<Measurement> means = MeasuredCurve.meansOf(points);
        if (means.size() < fewestSizes) {
            return Optional.of(
                    "must have at least %s distinct sizes for the model '%s', but has %s; measure the error at more sizes"
                            .formatted(fewestSizes, id, means.size()));
        }
        if (metric == Metric.LOSS && means.stream().allMatch(mean -> mean.error() == 0)) {
            return Optional.of(
                    "must show a loss above zero at some size, or nothing gives its scale; measure it on more validation samples");
        }
        if (metric == Metric.ERROR_RATE && looksLikeAccuracies(means)) {
            return Optional.of(
                    "must be errors, but rise at every step from %s to %s, as accuracies do; send one minus each, or correct the name of their column. If the model is still at chance, measure it at a larger size"
                            .formatted(
                                    Figures.brief(means.get(0).error()),
                                    Figures.brief(means.get(means.size() - 1).error())));
        }
        return Optional.empty();
    }

    private static boolean looksLikeAccuracies(List<Measurement> means) {
        double first = means.get(0).error();
        double last = means.get(means.size() - 1).error();
        return (first > 0.5 || last > HIGH_ACCURACY)
                && (means.size() > 2 || last - first > CLEAR_RISE)
                && IntStream.range(1, means.size())
                        .allMatch(i -> means.get(i).error() > means.get(i - 1).error());
    }
}
