package dev.lcpa.solver.auto;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The point of a polyhedron nearest to a centre: minimise Σ (d − centre)² / (2·reach), subject to
 * {@code slack + rows·d ≥ 0} and {@code low ≤ d ≤ high}. For given row multipliers w the answer is
 * {@code clamp(centre + reach·rowsᵀw)}, so Newton's method runs on the few multipliers and not on the many variables.
 */
final class Projection {

    private static final int MOST_STEPS = 60;
    private static final int MOST_PROBES = 40;

    final Polyhedron shape;
    final double[] centre;
    final double[] reach;
    final double[] multipliers;

    /** The answer. */
    final double[] step;

    /** Each row's slack at the answer. */
    final double[] residual;

    private final Face face;
    private final double[] unclamped;
    private final double[] direction;
    private final double[] pull;

    Projection(int mostVariables, int mostRows, BooleanSupplier stop) {
        shape = new Polyhedron(mostVariables, mostRows);
        centre = new double[mostVariables];
        reach = new double[mostVariables];
        step = new double[mostVariables];
        unclamped = new double[mostVariables];
        pull = new double[mostVariables];
        multipliers = new double[mostRows];
        residual = new double[mostRows];
        direction = new double[mostRows];
        face = new Face(shape, reach, stop);
    }

    /** Starts from the current multipliers. Returns whether the step keeps every row. */
    boolean solve() {
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            respond();
            if (isSettled()) {
                return true;
            }
            if (!face.select(unclamped, multipliers, residual)
                    || !face.newtonDirection(multipliers, residual, direction)) {
                break;
            }
            double length = lineSearch();
            if (!(length > 0)) {
                break;
            }
            for (int j = 0; j < shape.rowCount; j++) {
                double moved = multipliers[j] + length * direction[j];
                multipliers[j] = moved > 1e-14 * multipliers[j] ? moved : 0;
            }
        }
        respond();
        return shape.isKept(residual);
    }

    Face face() {
        return face;
    }

    /** Readies the {@link #face} that the answer lies on; false if that could not be done. */
    boolean factorFace() {
        return face.select(unclamped, multipliers, null) && face.factor();
    }

    private void respond() {
        int size = shape.size;
        combine(multipliers);
        double[] low = shape.low;
        double[] high = shape.high;
        for (int i = 0; i < size; i++) {
            double value = centre[i] + reach[i] * pull[i];
            unclamped[i] = value;
            step[i] = value < low[i] ? low[i] : value > high[i] ? high[i] : value;
        }
        for (int j = 0; j < shape.rowCount; j++) {
            residual[j] = shape.slack[j] + Kernels.dot(shape.rows[j], step, size);
        }
    }

    private void combine(double[] weights) {
        Arrays.fill(pull, 0, shape.size, 0);
        for (int j = 0; j < shape.rowCount; j++) {
            if (weights[j] != 0) {
                Kernels.axpy(weights[j], shape.rows[j], pull, shape.size);
            }
        }
    }

    private boolean isSettled() {
        for (int j = 0; j < shape.rowCount; j++) {
            if (!((multipliers[j] > 0 ? Math.abs(residual[j]) : -residual[j]) <= shape.tolerance[j])) {
                return false;
            }
        }
        return true;
    }

    /** The dual's slope along the direction is piecewise linear and falling: finds where it is nearly 0. */
    private double lineSearch() {
        double longest = Double.POSITIVE_INFINITY;
        double firstRise = 0;
        for (int j = 0; j < shape.rowCount; j++) {
            firstRise -= direction[j] * residual[j];
            if (direction[j] < 0) {
                longest = Math.min(longest, -multipliers[j] / direction[j]);
            }
        }
        combine(direction);
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double riseBelow = firstRise;
        double riseAbove = 0;
        double length = Math.min(1, longest);
        for (int probe = 0; probe < MOST_PROBES && firstRise > 0; probe++) {
            double rise = firstRise;
            double fall = 0;
            for (int i = 0; i < shape.size; i++) {
                double value = unclamped[i] + length * reach[i] * pull[i];
                if (value <= shape.low[i]) {
                    value = shape.low[i];
                } else if (value >= shape.high[i]) {
                    value = shape.high[i];
                } else {
                    fall += reach[i] * pull[i] * pull[i];
                }
                rise -= pull[i] * (value - step[i]);
            }
            if (rise >= -1e-3 * firstRise && (rise <= 0.3 * firstRise || length == longest)) {
                return length;
            }
            if (rise > 0) {
                below = length;
                riseBelow = rise;
            } else {
                above = length;
                riseAbove = rise;
            }
            double next = length + rise / fall;
            if (above == Double.POSITIVE_INFINITY) {
                length = Math.min(longest, fall > 0 ? next : 16 * length);
            } else if (next > below && next < above) {
                length = next;
            } else if (probe % 2 == 0) {
                length = below + (above - below) * riseBelow / (riseBelow - riseAbove);
            } else {
                length = below > 0 ? Math.sqrt(below * above) : above / 64;
            }
        }
        return below;
    }
}
