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

    private final DoubleUnaryOperator margin;
    private final BooleanSupplier stop;
    private final Map<Double, Double> known = new HashMap<>();

    /** The test passes where the margin is at least 0. No argument is tried twice, and none once it must stop. */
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
            new BrentSolver(0, accuracy / 2, 0)
                    .solve(MOST_EVALUATIONS, this::valueAt, Math.min(passing, failing), Math.max(passing, failing));
        }
        double nearest = passing;
        for (Map.Entry<Double, Double> tried : known.entrySet()) {
            if (tried.getValue() > 0 && Math.abs(tried.getKey() - failing) < Math.abs(nearest - failing)) {
                nearest = tried.getKey();
            }
        }
        return nearest;
    }

    /** Only a stop is an exact 0, which ends Brent's method. */
    private double valueAt(double argument) {
        if (!known.containsKey(argument) && !stop.getAsBoolean()) {
            double value = margin.applyAsDouble(argument);
            known.put(argument, value == 0 ? 1e-300 : value);
        }
        return known.getOrDefault(argument, 0.0);
    }
}
