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

    private static final int MOST_STEPS = 50;
    private static final int MOST_PROBES = 40;

    /** With this many rows, a sweep through them one by one costs less than a Newton step that the limits cut short. */
    private static final int MANY_ROWS = 8;

    final Polyhedron shape;
    final Face face;
    final double[] centre;
    final double[] reach;
    final double[] multipliers;

    /** The answer. */
    final double[] step;

    /** Each row's slack at the answer. */
    final double[] residual;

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
        combine(multipliers);
        System.arraycopy(centre, 0, unclamped, 0, shape.size);
        advance(1, pull);
        measureRows();
        boolean cutShort = shape.rowCount > 4 * MANY_ROWS;
        for (int iteration = 0; iteration < MOST_STEPS && !isSettled(); iteration++) {
            if (cutShort) {
                sweep();
            }
            if (!face.select(unclamped, multipliers, residual)) {
                return false;
            }
            double length = face.newtonDirection(multipliers, residual, direction) ? newtonStep() : 0;
            if (length == 0 && cutShort) {
                break;
            }
            cutShort = length == 0 || (length < 0.5 && shape.rowCount > MANY_ROWS);
        }
        return shape.isKept(residual);
    }

    /** Readies the {@link #face} that the answer lies on; false if that could not be done. */
    boolean factorFace() {
        return face.select(unclamped, multipliers, residual) && face.factor();
    }

    private double newtonStep() {
        double longest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < shape.rowCount; j++) {
            if (direction[j] < 0) {
                longest = Math.min(longest, -multipliers[j] / direction[j]);
            }
        }
        combine(direction);
        double length = lineSearch(pull, -Kernels.dot(direction, residual, shape.rowCount), longest);
        for (int j = 0; j < shape.rowCount; j++) {
            double moved = multipliers[j] + length * direction[j];
            multipliers[j] = moved > 1e-14 * multipliers[j] ? moved : 0;
        }
        advance(length, pull);
        measureRows();
        return length;
    }

    /** Sets each multiplier in turn to its best value. A SINR limit mostly moves one user, so this finds which bind. */
    private void sweep() {
        for (int j = 0; j < shape.rowCount; j++) {
            double slack = shape.slack[j] + Kernels.dot(shape.rows[j], step, shape.size);
            if (!isSettled(j, slack)) {
                double change = -slack / face.curvature.ifAllWereFree(j);
                Arrays.fill(pull, 0, shape.size, 0);
                Kernels.axpy(change, shape.rows[j], pull, shape.size);
                double longest = change < 0 ? -multipliers[j] / change : Double.POSITIVE_INFINITY;
                double length = lineSearch(pull, -change * slack, longest);
                multipliers[j] = length == longest ? 0 : multipliers[j] + length * change;
                advance(length, pull);
            }
        }
        measureRows();
    }

    private void combine(double[] weights) {
        Arrays.fill(pull, 0, shape.size, 0);
        Kernels.addCombination(weights, shape.rows, shape.rowCount, pull, shape.size);
    }

    private void advance(double length, double[] force) {
        double[] low = shape.low;
        double[] high = shape.high;
        for (int i = 0; i < shape.size; i++) {
            double value = unclamped[i] + length * reach[i] * force[i];
            unclamped[i] = value;
            step[i] = value < low[i] ? low[i] : value > high[i] ? high[i] : value;
        }
    }

    private void measureRows() {
        for (int j = 0; j < shape.rowCount; j++) {
            residual[j] = shape.slack[j] + Kernels.dot(shape.rows[j], step, shape.size);
        }
    }

    private boolean isSettled() {
        for (int j = 0; j < shape.rowCount; j++) {
            if (!isSettled(j, residual[j])) {
                return false;
            }
        }
        return true;
    }

    private boolean isSettled(int j, double slack) {
        return (multipliers[j] > 0 ? Math.abs(slack) : -slack) <= shape.tolerance[j];
    }

    /** The dual's rise along a direction is piecewise linear and falling: finds where it is nearly 0. */
    private double lineSearch(double[] force, double firstRise, double longest) {
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double riseBelow = firstRise;
        double riseAbove = 0;
        double length = Math.min(1, longest);
        for (int probe = 0; probe < MOST_PROBES && firstRise > 0; probe++) {
            double rise = firstRise;
            double bend = 0;
            for (int i = 0; i < shape.size; i++) {
                double move = reach[i] * force[i];
                double value = unclamped[i] + length * move;
                if (value <= shape.low[i]) {
                    value = shape.low[i];
                } else if (value >= shape.high[i]) {
                    value = shape.high[i];
                } else {
                    bend += move * force[i];
                }
                rise -= force[i] * (value - step[i]);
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
            double newton = length + rise / bend;
            if (above == Double.POSITIVE_INFINITY) {
                length = Math.min(longest, bend > 0 ? newton : 16 * length);
            } else if (newton > below && newton < above) {
                length = newton;
            } else if (probe % 2 == 0) {
                length = below + (above - below) * riseBelow / (riseBelow - riseAbove);
            } else {
                length = below > 0 ? Math.sqrt(below * above) : above / 64;
            }
        }
        return below;
    }
}
