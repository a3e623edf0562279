package dev.lcpa.numeric;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The point of a polyhedron nearest to a centre: minimise Σ (d − centre)² / (2·compliance), subject to
 * {@code slack + rows·d ≥ 0} and {@code low ≤ d ≤ high}. For given row multipliers w the answer is
 * {@code clamp(centre + compliance·rowsᵀw)}, so Newton's method runs on the few multipliers and not on the many variables.
 *
 * <p>A variable's compliance is one over its curvature. Every move raises the dual. After a multiplier has cut a step short, no row comes in until a step goes through, so
 * the active set cannot cycle. Where more rows bind than variables are free, their multipliers trade weight until one
 * falls to 0 or a variable leaves its limit.
 */
public final class QuadraticProgram {

    private static final int MOST_STEPS = 50;
    private static final int MOST_PROBES = 40;

    /** With more rows than this, adding them takes long enough to watch the clock. */
    private static final int MANY_ROWS = 32;

    private final BooleanSupplier stop;

    private final Constraints constraints;
    private final ActiveSet activeSet;
    private final double[] centre;
    private final double[] compliance;
    private final double[] multipliers;
    private final double[] step;
    private final double[] residual;

    private final double[] unclamped;
    private final double[] direction;
    private final double[] pull;

    public QuadraticProgram(int mostVariables, int mostRows, BooleanSupplier stop) {
        constraints = new Constraints(mostVariables, mostRows);
        centre = new double[mostVariables];
        compliance = new double[mostVariables];
        step = new double[mostVariables];
        unclamped = new double[mostVariables];
        pull = new double[mostVariables];
        multipliers = new double[mostRows];
        residual = new double[mostRows];
        direction = new double[mostRows];
        activeSet = new ActiveSet(constraints);
        this.stop = stop;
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

    /** Each compliance is above 0. Call it after the last row is added. */
    public void setCompliance(double[] values) {
        System.arraycopy(values, 0, compliance, 0, constraints.size);
        activeSet.clear();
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
        return activeSet.isFree(variable);
    }

    /** After {@link #factorActiveSet}: takes from a force what the active rows absorb, and gives the move of the rest. */
    public void moveUnder(double[] force, double[] move) {
        activeSet.moveUnder(force, move);
    }

    /** Starts from the current multipliers. Returns whether the step keeps every row. */
    public boolean solve() {
        combine(multipliers);
        System.arraycopy(centre, 0, unclamped, 0, constraints.size);
        advance(1);
        measureRows();
        boolean cutShort = false;
        for (int iteration = 0; iteration < MOST_STEPS + 4 * constraints.rowCount && !isSettled(); iteration++) {
            if (!activate(!cutShort)) {
                return false;
            }
            double length = aimNewtonStep() ? 1 : aimAlongADependentRow();
            double longest = longestMove();
            length = length > 0
                    ? lineSearch(-Kernels.dot(direction, residual, constraints.rowCount), length, longest)
                    : 0;
            if (length == 0 && !cutShort) {
                break;
            }
            cutShort = length == longest;
            move(length);
        }
        return constraints.isKept(residual);
    }

    /** Factors the rows that hold with equality at the answer; false if time ran out. */
    public boolean factorActiveSet() {
        return activate(false);
    }

    /** Takes the rows that have a multiplier, and then those that are broken if asked to; false if time ran out. */
    private boolean activate(boolean broken) {
        activeSet.free(unclamped, compliance);
        activeSet.removeIf(row -> multipliers[row] == 0);
        for (int pass = 0; pass < (broken ? 2 : 1); pass++) {
            for (int row = 0; row < constraints.rowCount; row++) {
                if (!activeSet.contains(row)
                        && (pass == 0 ? multipliers[row] > 0 : multipliers[row] == 0 && !isSettled(row))) {
                    activeSet.add(row);
                    if (row > MANY_ROWS && stop.getAsBoolean()) {
                        return false;
                    }
                }
            }
        }
        return constraints.rowCount <= MANY_ROWS || !stop.getAsBoolean();
    }

    /** False if the active rows are all settled. */
    private boolean aimNewtonStep() {
        do {
            activeSet.newtonDirection(residual, direction);
        } while (activeSet.removeIf(row -> multipliers[row] == 0 && direction[row] <= 0));
        for (int row = 0; row < constraints.rowCount; row++) {
            if (activeSet.contains(row) && !isSettled(row)) {
                combine(direction);
                return true;
            }
        }
        return false;
    }

    /** Returns the length at which to start the line search; 0 if no such row can be helped. */
    private double aimAlongADependentRow() {
        for (int row = 0; row < constraints.rowCount; row++) {
            if (!activeSet.contains(row) && !isSettled(row)) {
                activeSet.nullDirection(row, direction);
                double rise = -Kernels.dot(direction, residual, constraints.rowCount);
                if (Math.abs(rise) > constraints.tolerance[row] && (rise > 0 || multipliers[row] > 0)) {
                    Kernels.scale(Math.signum(rise), direction, direction);
                    combine(direction);
                    double length = Math.min(lengthToTheTop(Math.abs(rise)), longestMove());
                    return Double.isFinite(length) ? length : 0;
                }
            }
        }
        return 0;
    }

    /** The least length at which one variable that is free by then would alone have ended the dual's rise. */
    private double lengthToTheTop(double rise) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < constraints.size; i++) {
            double speed = compliance[i] * pull[i];
            double room = speed > 0 ? constraints.high[i] - step[i] : constraints.low[i] - step[i];
            if (speed != 0 && room != 0) {
                least = Math.min(least, (step[i] - unclamped[i] + rise / pull[i]) / speed);
            }
        }
        return least;
    }

    /** Where the first multiplier falls to 0. */
    private double longestMove() {
        double longest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < constraints.rowCount; j++) {
            if (direction[j] < 0) {
                longest = Math.min(longest, -multipliers[j] / direction[j]);
            }
        }
        return longest;
    }

    private void move(double length) {
        for (int j = 0; j < constraints.rowCount; j++) {
            double moved = multipliers[j] + length * direction[j];
            multipliers[j] = moved > 1e-14 * multipliers[j] ? moved : 0;
        }
        advance(length);
        measureRows();
    }

    private void combine(double[] weights) {
        Arrays.fill(pull, 0, constraints.size, 0);
        Kernels.addCombination(weights, constraints.rows, constraints.rowCount, pull, constraints.size);
    }

    private void advance(double length) {
        double[] low = constraints.low;
        double[] high = constraints.high;
        for (int i = 0; i < constraints.size; i++) {
            double value = unclamped[i] + length * compliance[i] * pull[i];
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
            if (!isSettled(j)) {
                return false;
            }
        }
        return true;
    }

    private boolean isSettled(int j) {
        return (multipliers[j] > 0 ? Math.abs(residual[j]) : -residual[j]) <= constraints.tolerance[j];
    }

    /** The dual's rise along a direction is piecewise linear and falling: finds where it is nearly 0. */
    private double lineSearch(double firstRise, double firstLength, double longest) {
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double riseBelow = firstRise;
        double riseAbove = 0;
        double length = Math.min(firstLength, longest);
        for (int probe = 0; probe < MOST_PROBES && firstRise > 0; probe++) {
            double rise = firstRise;
            double bend = 0;
            for (int i = 0; i < constraints.size; i++) {
                double move = compliance[i] * pull[i];
                double value = unclamped[i] + length * move;
                if (value <= constraints.low[i]) {
                    value = constraints.low[i];
                } else if (value >= constraints.high[i]) {
                    value = constraints.high[i];
                } else {
                    bend += move * pull[i];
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
