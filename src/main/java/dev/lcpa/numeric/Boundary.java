package dev.lcpa.numeric;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds where a costly test starts to pass, by Brent's method, which copes with steps as well as slopes. */
public final class Boundary {

    /** Brent's method halves the bracket at least every few steps, so it ends long before this. */
    private static final int MOST_EVALUATIONS = 5000;

    /** Brent's method multiplies margins to compare their signs, so a product must neither overflow nor vanish. */
    private static final double LARGEST = 1e150;

    /** No bracket gets narrower than the gap between two doubles, whatever accuracy is asked for. */
    private static final double RELATIVE_ACCURACY = Math.ulp(1.0);

    private final DoubleUnaryOperator margin;
    private final BooleanSupplier stop;
    private final Map<Double, Double> known = new HashMap<>();

    /** The test passes where the margin is at least 0, and fails at NaN. No argument is tried twice, and none once it must stop. */
    public Boundary(DoubleUnaryOperator margin, BooleanSupplier stop) {
        this.margin = margin;
        this.stop = stop;
    }

    public boolean passes(double argument) {
        return valueAt(argument) > 0;
    }

    /** From one end that passes and one that fails, returns the nearest to the boundary of the arguments that pass. */
    public double between(double passing, double failing, double accuracy) {
        if (passes(passing) && !passes(failing)) {
            narrow(finite(Math.min(passing, failing)), finite(Math.max(passing, failing)), accuracy);
        }
        double nearest = passing;
        for (Map.Entry<Double, Double> tried : known.entrySet()) {
            if (tried.getValue() > 0 && isBetween(tried.getKey(), nearest, failing)) {
                nearest = tried.getKey();
            }
        }
        return nearest;
    }

    private void narrow(double low, double high, double accuracy) {
        double middle = low + (high - low) / 2;
        if (low < middle && middle < high && passes(low) != passes(high)) {
            new BrentSolver(RELATIVE_ACCURACY, accuracy / 2, 0).solve(MOST_EVALUATIONS, this::valueAt, low, high);
        }
    }

    private static boolean isBetween(double argument, double one, double other) {
        return argument > Math.min(one, other) && argument < Math.max(one, other);
    }

    private static double finite(double value) {
        return Math.max(-LARGEST, Math.min(LARGEST, value));
    }

    /** Only a stop is an exact 0, which ends Brent's method. */
    private double valueAt(double argument) {
        if (!known.containsKey(argument) && !stop.getAsBoolean()) {
            double value = margin.applyAsDouble(argument);
            double size = Double.isNaN(value) ? 1 : Math.max(1 / LARGEST, finite(Math.abs(value)));
            known.put(argument, value >= 0 ? size : -size);
        }
        return known.getOrDefault(argument, 0.0);
    }
}
