package dev.lcpa.learning;

import java.util.List;
import java.util.Optional;

/** The ways to fit error = c + a·v^(−b) to measurements. */
public enum FitModel {
    /** The paper's least squares, with c = 0. */
    POWER("power", 2),
    /** Least squares with a floor c ≥ 0. */
    POWER_FLOOR("power-floor", 3),
    /** With a floor, and weighted to predict larger sizes. Given only two sizes it falls back to {@link #POWER}. */
    EXTRAPOLATING("extrapolating", 2);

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
    public Optional<String> objectionTo(List<Measurement> points) {
        long sizes = points.stream()
                .mapToDouble(Measurement::samples)
                .distinct()
                .limit(fewestSizes)
                .count();
        return sizes == fewestSizes
                ? Optional.empty()
                : Optional.of(
                        "must have at least %s distinct sizes for the model '%s', but has %s; measure the error at more sizes"
                                .formatted(fewestSizes, id, sizes));
    }
}
