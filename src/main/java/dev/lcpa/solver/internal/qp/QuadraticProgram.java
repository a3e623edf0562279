package dev.lcpa.solver.internal.qp;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The point of a polyhedron nearest to a centre: minimise Σ (d − centre)² / (2·reach), subject to
 * {@code slack + rows·d ≥ 0} and {@code low ≤ d ≤ high}. For given row multipliers w the answer is
 * {@code clamp(centre + reach·rowsᵀw)}, so Newton's method runs on the few multipliers and not on the many variables.
 */
public final class QuadraticProgram {

    private static final int MOST_STEPS = 50;
    private static final int MOST_PROBES = 40;

    /** With this many rows, a sweep through them one by one costs less than a Newton step that the limits cut short. */
    private static final int MANY_ROWS = 8;

    private final Constraints constraints;
    private final ActiveSet activeSet;
    private final double[] centre;
    private final double[] reach;
    private final double[] multipliers;
    private final double[] step;
    private final double[] residual;

    private final double[] unclamped;
    private final double[] direction;
    private final double[] pull;

    public QuadraticProgram(int mostVariables, int mostRows, BooleanSupplier stop) {
        constraints = new Constraints(mostVariables, mostRows);
        centre = new double[mostVariables];
        reach = new double[mostVariables];
        step = new double[mostVariables];
        unclamped = new double[mostVariables];
        pull = new double[mostVariables];
        multipliers = new double[mostRows];
        residual = new double[mostRows];
        direction = new double[mostRows];
        activeSet = new ActiveSet(constraints, reach, stop);
    }

    /** Begins a programme in so many variables, with no rows. Like every method here, it copies what it is given. */
    public void reset(int variables, double[] low, double[] high) {
        constraints.reset(variables, low, high);
    }

    /** The solve starts from the given multiplier, and lets the row be broken by about the tolerance. */
    public void addRow(double[] coefficients, double slack, double tolerance, double multiplier) {
        multipliers[constraints.rowCount] = multiplier;
        constraints.addRow(coefficients, slack, tolerance);
    }

    public void setSlack(int row, double slack) {
        constraints.setSlack(row, slack);
    }

    /** Each reach is above 0. Call it after the last row is added. */
    public void setReach(double[] values) {
        System.arraycopy(values, 0, reach, 0, constraints.size);
        activeSet.hessian.forget();
    }

    public void setCentre(int variable, double value) {
        centre[variable] = value;
    }

    public double step(int variable) {
        return step[variable];
    }

    public double multiplier(int row) {
        return multipliers[row];
    }

    /** The row's slack at the answer. */
    public double residual(int row) {
        return residual[row];
    }

    /** After {@link #factorActiveSet}: whether the variable is off its limits. */
    public boolean isFree(int variable) {
        return activeSet.hessian.freeReach[variable] > 0;
    }

    /** After {@link #factorActiveSet}: takes from a force what the active rows absorb, and gives the move of the rest. */
    public void moveUnder(double[] force, double[] move) {
        activeSet.moveUnder(force, move);
    }

    /** Starts from the current multipliers. Returns whether the step keeps every row. */
    public boolean solve() {
        combine(multipliers);
        System.arraycopy(centre, 0, unclamped, 0, constraints.size);
        advance(1, pull);
        measureRows();
        boolean cutShort = constraints.rowCount > 4 * MANY_ROWS;
        for (int iteration = 0; iteration < MOST_STEPS && !isSettled(); iteration++) {
            if (cutShort) {
                sweep();
            }
            if (!activeSet.select(unclamped, multipliers, residual)) {
                return false;
            }
            double length = activeSet.newtonDirection(multipliers, residual, direction) ? newtonStep() : 0;
            if (length == 0 && cutShort) {
                break;
            }
            cutShort = length == 0 || (length < 0.5 && constraints.rowCount > MANY_ROWS);
        }
        return constraints.isKept(residual);
    }

    /** Factors the rows that hold with equality at the answer; false if that could not be done. */
    public boolean factorActiveSet() {
        return activeSet.select(unclamped, multipliers, residual) && activeSet.factor();
    }

    private double newtonStep() {
        double longest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < constraints.rowCount; j++) {
            if (direction[j] < 0) {
                longest = Math.min(longest, -multipliers[j] / direction[j]);
            }
        }
        combine(direction);
        double length = lineSearch(pull, -Kernels.dot(direction, residual, constraints.rowCount), longest);
        for (int j = 0; j < constraints.rowCount; j++) {
            double moved = multipliers[j] + length * direction[j];
            multipliers[j] = moved > 1e-14 * multipliers[j] ? moved : 0;
        }
        advance(length, pull);
        measureRows();
        return length;
    }

    /** Sets each multiplier in turn to its best value. A SINR limit mostly moves one user, so this finds which bind. */
    private void sweep() {
        for (int j = 0; j < constraints.rowCount; j++) {
            double slack = constraints.slack[j] + Kernels.dot(constraints.rows[j], step, constraints.size);
            if (!isSettled(j, slack)) {
                double change = -slack / activeSet.hessian.ifAllWereFree(j);
                Arrays.fill(pull, 0, constraints.size, 0);
                Kernels.axpy(change, constraints.rows[j], pull, constraints.size);
                double longest = change < 0 ? -multipliers[j] / change : Double.POSITIVE_INFINITY;
                double length = lineSearch(pull, -change * slack, longest);
                multipliers[j] = length == longest ? 0 : multipliers[j] + length * change;
                advance(length, pull);
            }
        }
        measureRows();
    }

    private void combine(double[] weights) {
        Arrays.fill(pull, 0, constraints.size, 0);
        Kernels.addCombination(weights, constraints.rows, constraints.rowCount, pull, constraints.size);
    }

    private void advance(double length, double[] force) {
        double[] low = constraints.low;
        double[] high = constraints.high;
        for (int i = 0; i < constraints.size; i++) {
            double value = unclamped[i] + length * reach[i] * force[i];
            unclamped[i] = value;
            step[i] = value < low[i] ? low[i] : value > high[i] ? high[i] : value;
        }
    }

    private void measureRows() {
        for (int j = 0; j < constraints.rowCount; j++) {
            residual[j] = constraints.slack[j] + Kernels.dot(constraints.rows[j], step, constraints.size);
        }
    }

    private boolean isSettled() {
        for (int j = 0; j < constraints.rowCount; j++) {
            if (!isSettled(j, residual[j])) {
                return false;
            }
        }
        return true;
    }

    private boolean isSettled(int j, double slack) {
        return (multipliers[j] > 0 ? Math.abs(slack) : -slack) <= constraints.tolerance[j];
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
            for (int i = 0; i < constraints.size; i++) {
                double move = reach[i] * force[i];
                double value = unclamped[i] + length * move;
                if (value <= constraints.low[i]) {
                    value = constraints.low[i];
                } else if (value >= constraints.high[i]) {
                    value = constraints.high[i];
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
