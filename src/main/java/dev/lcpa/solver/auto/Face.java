package dev.lcpa.solver.auto;

import dev.lcpa.numeric.Cholesky;
import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A face of a {@link Polyhedron}: the rows that hold with equality, and the variables that are off their limits. It
 * keeps the matrix rows·diag(reach)·rowsᵀ over them, which is the curvature of a {@link Projection}'s dual.
 */
final class Face {

    /** With more rows than this, forming or factoring the matrix takes long enough to watch the clock. */
    private static final int MANY_ROWS = 32;

    private static final double RIDGE = 1e-13;

    /** Each variable's reach, or 0 if it is at a limit. */
    final double[] freeReach;

    private final Polyhedron shape;
    private final double[] reach;
    private final BooleanSupplier stop;
    private final int[] tight;
    private final int[] kept;
    private final double[][] curvature;
    private final double[][] factor;
    private final double[] scratch;
    private final double[] solution;
    private int tightCount;
    private int keptCount;

    Face(Polyhedron shape, double[] reach, BooleanSupplier stop) {
        this.shape = shape;
        this.reach = reach;
        this.stop = stop;
        int mostRows = shape.slack.length;
        freeReach = new double[reach.length];
        scratch = new double[reach.length];
        tight = new int[mostRows];
        kept = new int[mostRows];
        solution = new double[mostRows];
        curvature = new double[mostRows][];
        factor = new double[mostRows][];
        Arrays.fill(curvature, new double[0]);
    }

    /** Takes the rows that have a multiplier, and those that the residual, if given, shows to be broken. */
    boolean select(double[] unclamped, double[] multipliers, double @Nullable [] residual) {
        int size = shape.size;
        for (int i = 0; i < size; i++) {
            freeReach[i] = unclamped[i] > shape.low[i] && unclamped[i] < shape.high[i] ? reach[i] : 0;
        }
        tightCount = 0;
        for (int j = 0; j < shape.rowCount; j++) {
            if (multipliers[j] > 0 || (residual != null && residual[j] < -shape.tolerance[j])) {
                if (tightCount > MANY_ROWS && stop.getAsBoolean()) {
                    return false;
                }
                addTightRow(j);
            }
        }
        keptCount = tightCount;
        return true;
    }

    private void addTightRow(int j) {
        int slot = tightCount++;
        tight[slot] = j;
        kept[slot] = slot;
        if (curvature[slot].length == 0) {
            curvature[slot] = new double[slot + 1];
            factor[slot] = new double[slot + 1];
        }
        double[] row = shape.rows[j];
        int size = shape.size;
        for (int i = 0; i < size; i++) {
            scratch[i] = row[i] * freeReach[i];
        }
        for (int other = 0; other <= slot; other++) {
            curvature[slot][other] = Kernels.dot(scratch, shape.rows[tight[other]], size);
        }
        if (curvature[slot][slot] == 0) {
            // No variable answers to this row yet; those at their limits give the scale of a step that frees one.
            for (int i = 0; i < size; i++) {
                curvature[slot][slot] += row[i] * row[i] * reach[i];
            }
        }
    }

    /** Factors the kept rows, with a ridge that grows if rounding leaves dependent rows indefinite. */
    boolean factor() {
        for (double ridge = RIDGE; ridge < 1; ridge *= 1e3) {
            boolean definite = true;
            for (int i = 0; definite && i < keptCount; i++) {
                if (i > MANY_ROWS && stop.getAsBoolean()) {
                    return false;
                }
                for (int j = 0; j <= i; j++) {
                    factor[i][j] = curvature[kept[i]][kept[j]];
                }
                factor[i][i] *= 1 + ridge;
                definite = Cholesky.factorRow(factor, i);
            }
            if (definite) {
                return true;
            }
        }
        return false;
    }

    /**
     * A rising direction for the multipliers. Rows whose multipliers would turn negative are let go all at once; if
     * that does not rise, only those that are already at 0 are.
     */
    boolean newtonDirection(double[] multipliers, double[] residual, double[] direction) {
        return direction(multipliers, residual, direction, true) || direction(multipliers, residual, direction, false);
    }

    private boolean direction(double[] multipliers, double[] residual, double[] direction, boolean bold) {
        Arrays.fill(direction, 0, shape.rowCount, 0);
        keptCount = tightCount;
        for (int slot = 0; slot < tightCount; slot++) {
            kept[slot] = slot;
        }
        for (int before = -1; before != keptCount; ) {
            if (!factor()) {
                return false;
            }
            solveKept(residual, direction);
            before = keptCount;
            keptCount = 0;
            for (int i = 0; i < before; i++) {
                int j = tight[kept[i]];
                if (multipliers[j] + solution[i] < 0 && (bold || multipliers[j] == 0)) {
                    direction[j] = -multipliers[j];
                } else {
                    kept[keptCount++] = kept[i];
                }
            }
        }
        for (int i = 0; i < keptCount; i++) {
            direction[tight[kept[i]]] = solution[i];
        }
        return Kernels.dot(direction, residual, shape.rowCount) < 0;
    }

    /** The Newton equations of the kept rows, given the moves of the rows that were let go. */
    private void solveKept(double[] residual, double[] released) {
        for (int i = 0; i < keptCount; i++) {
            int slot = kept[i];
            solution[i] = -residual[tight[slot]];
            for (int other = 0; keptCount < tightCount && other < tightCount; other++) {
                solution[i] -= released[tight[other]] * curvature[Math.max(slot, other)][Math.min(slot, other)];
            }
        }
        Cholesky.solve(factor, keptCount, solution);
    }

    /** After {@link #factor}: removes from a force what the tight rows absorb, and gives the move that the rest causes. */
    void moveUnder(double[] force, double[] move) {
        int size = shape.size;
        for (int i = 0; i < size; i++) {
            move[i] = freeReach[i] * force[i];
        }
        for (int slot = 0; slot < tightCount; slot++) {
            solution[slot] = Kernels.dot(shape.rows[tight[slot]], move, size);
        }
        Cholesky.solve(factor, tightCount, solution);
        for (int slot = 0; slot < tightCount; slot++) {
            Kernels.axpy(-solution[slot], shape.rows[tight[slot]], force, size);
        }
        for (int i = 0; i < size; i++) {
            move[i] = freeReach[i] * force[i];
        }
    }
}
