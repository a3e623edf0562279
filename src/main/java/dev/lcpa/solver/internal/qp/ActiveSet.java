package dev.lcpa.solver.internal.qp;

import dev.lcpa.numeric.Cholesky;
import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The {@link Constraints} that bind: the rows that hold with equality, and the variables that are off their limits. */
final class ActiveSet {

    /** With more rows than this, forming or factoring the matrix takes long enough to watch the clock. */
    private static final int MANY_ROWS = 32;

    private static final double RIDGE = 1e-13;
    private static final int MOST_RESTORES = 4;

    final DualHessian hessian;

    private final Constraints constraints;
    private final BooleanSupplier stop;
    private final int[] tight;
    private final int[] released;
    private final double[][] factor;
    private final double[] solution;
    private int tightCount;
    private int releasedCount;

    ActiveSet(Constraints constraints, double[] reach, BooleanSupplier stop) {
        this.constraints = constraints;
        this.stop = stop;
        hessian = new DualHessian(constraints, reach);
        int mostRows = constraints.slack.length;
        tight = new int[mostRows];
        released = new int[mostRows];
        solution = new double[mostRows];
        factor = new double[mostRows][];
        Arrays.fill(factor, new double[0]);
    }

    /** Takes the rows that have a multiplier or are broken; false if time ran out. */
    boolean select(double[] unclamped, double[] multipliers, double[] residual) {
        hessian.free(unclamped);
        tightCount = 0;
        releasedCount = 0;
        for (int j = 0; j < constraints.rowCount; j++) {
            if (multipliers[j] > 0 || residual[j] < -constraints.tolerance[j]) {
                if (hessian.include(j) && tightCount > MANY_ROWS && stop.getAsBoolean()) {
                    return false;
                }
                tight[tightCount++] = j;
            }
        }
        return true;
    }

    /** Factors the tight rows' curvature, with a ridge that grows if rounding leaves dependent rows indefinite. */
    boolean factor() {
        for (double ridge = RIDGE; ridge < 1; ridge *= 1e3) {
            boolean definite = true;
            for (int i = 0; definite && i < tightCount; i++) {
                if (i > MANY_ROWS && stop.getAsBoolean()) {
                    return false;
                }
                if (factor[i].length == 0) {
                    factor[i] = new double[i + 1];
                }
                for (int other = 0; other < i; other++) {
                    factor[i][other] = hessian.between(tight[i], tight[other]);
                }
                factor[i][i] = hessian.of(tight[i]) * (1 + ridge);
                definite = Cholesky.factorRow(factor, i);
            }
            if (definite) {
                return true;
            }
        }
        return false;
    }

    /**
     * A rising direction for the multipliers. It first seeks the top of the dual's quadratic model over non-negative
     * multipliers, by releasing and restoring rows in blocks. That can cycle, so it falls back on releasing only the
     * rows whose multipliers are already 0.
     */
    boolean newtonDirection(double[] multipliers, double[] residual, double[] direction) {
        Arrays.fill(direction, 0, constraints.rowCount, 0);
        for (int round = 0; round < MOST_RESTORES; round++) {
            if (!release(multipliers, residual, direction, true)) {
                return false;
            }
            if (!restore(residual, direction, false)) {
                return Kernels.dot(direction, residual, constraints.rowCount) < 0;
            }
        }
        restore(residual, direction, true);
        return release(multipliers, residual, direction, false);
    }

    /** Solves Newton's equations until no tight row's multiplier turns negative; false if they cannot be solved. */
    private boolean release(double[] multipliers, double[] residual, double[] direction, boolean any) {
        for (int before = -1; before != tightCount; ) {
            if (!factor()) {
                return false;
            }
            for (int i = 0; i < tightCount; i++) {
                solution[i] = -residual[tight[i]] - response(tight[i], released, releasedCount, direction);
            }
            Cholesky.solve(factor, tightCount, solution);
            before = tightCount;
            tightCount = 0;
            for (int i = 0; i < before; i++) {
                int j = tight[i];
                if (multipliers[j] + solution[i] < 0 && (any || multipliers[j] == 0)) {
                    direction[j] = -multipliers[j];
                    released[releasedCount++] = j;
                } else {
                    direction[j] = solution[i];
                    tight[tightCount++] = j;
                }
            }
        }
        return true;
    }

    /** Makes tight again the released rows that the direction would break, or all; returns whether there were any. */
    private boolean restore(double[] residual, double[] direction, boolean all) {
        int before = releasedCount;
        for (int i = 0; i < before; i++) {
            int j = released[i];
            solution[i] =
                    residual[j] + response(j, tight, tightCount, direction) + response(j, released, before, direction);
        }
        releasedCount = 0;
        for (int i = 0; i < before; i++) {
            int j = released[i];
            if (all || solution[i] < -constraints.tolerance[j]) {
                tight[tightCount++] = j;
            } else {
                released[releasedCount++] = j;
            }
        }
        return releasedCount < before;
    }

    /** How row j's slack answers to the direction's part in the listed rows. */
    private double response(int j, int[] rows, int count, double[] direction) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += direction[rows[i]] * (rows[i] == j ? hessian.of(j) : hessian.between(j, rows[i]));
        }
        return sum;
    }

    /** After {@link #factor}: takes from a force what the tight rows absorb, and gives the move that the rest causes. */
    void moveUnder(double[] force, double[] move) {
        int size = constraints.size;
        Kernels.multiply(hessian.freeReach, force, move, size);
        for (int i = 0; i < tightCount; i++) {
            solution[i] = Kernels.dot(constraints.rows[tight[i]], move, size);
        }
        Cholesky.solve(factor, tightCount, solution);
        for (int i = 0; i < tightCount; i++) {
            Kernels.axpy(-solution[i], constraints.rows[tight[i]], force, size);
        }
        Kernels.multiply(hessian.freeReach, force, move, size);
    }
}
