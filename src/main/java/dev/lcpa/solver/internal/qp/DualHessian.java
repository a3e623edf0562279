package dev.lcpa.solver.internal.qp;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;

/**
 * The curvature of a {@link QuadraticProgram}'s dual: rows·diag(reach)·rowsᵀ over the variables that are off their limits.
 * Rows are added as they are needed, and a variable that changes side costs one rank-one update.
 */
final class DualHessian {

    /** An update that cancels a diagonal entry down to this share has lost its digits. */
    private static final double CANCELLED = 1e-4;

    /** Each variable's reach, or 0 if it is at a limit. */
    final double[] freeReach;

    private final Constraints constraints;
    private final double[] reach;
    private final int[] slotOf;
    private final int[] rowAt;
    private final double[][] entries;
    private final double[] largestDiagonal;
    private final double[] scratch;
    private final double[] column;
    private final int[] changed;
    private int known;

    DualHessian(Constraints constraints, double[] reach) {
        this.constraints = constraints;
        this.reach = reach;
        int mostRows = constraints.slack.length;
        freeReach = new double[reach.length];
        scratch = new double[reach.length];
        changed = new int[reach.length];
        slotOf = new int[mostRows];
        rowAt = new int[mostRows];
        column = new double[mostRows];
        largestDiagonal = new double[mostRows];
        entries = new double[mostRows][];
        Arrays.fill(entries, new double[0]);
    }

    /** Call when the rows or the reaches have changed. */
    void forget() {
        known = 0;
    }

    /** Frees the variables that are strictly inside their limits, and no others. */
    void free(double[] unclamped) {
        int size = constraints.size;
        int changes = 0;
        for (int i = 0; i < size; i++) {
            double wanted = unclamped[i] > constraints.low[i] && unclamped[i] < constraints.high[i] ? reach[i] : 0;
            if (wanted != freeReach[i]) {
                freeReach[i] = wanted;
                changed[changes++] = i;
            }
        }
        if (8 * changes > size) {
            forget();
        }
        for (int c = 0; c < changes && known > 0; c++) {
            int i = changed[c];
            update(i, freeReach[i] > 0 ? reach[i] : -reach[i]);
        }
    }

    private void update(int variable, double weight) {
        boolean cancelled = false;
        for (int slot = 0; slot < known; slot++) {
            column[slot] = constraints.rows[rowAt[slot]][variable];
            Kernels.axpy(weight * column[slot], column, entries[slot], slot + 1);
            largestDiagonal[slot] = Math.max(largestDiagonal[slot], entries[slot][slot]);
            cancelled |= entries[slot][slot] < CANCELLED * largestDiagonal[slot];
        }
        if (cancelled) {
            forget();
        }
    }

    /** Returns whether the row had to be worked out. */
    boolean include(int j) {
        if (slotOf[j] < known && rowAt[slotOf[j]] == j) {
            return false;
        }
        int slot = known++;
        slotOf[j] = slot;
        rowAt[slot] = j;
        if (entries[slot].length == 0) {
            entries[slot] = new double[slot + 1];
        }
        Kernels.multiply(constraints.rows[j], freeReach, scratch, constraints.size);
        for (int other = 0; other <= slot; other++) {
            entries[slot][other] = Kernels.dot(scratch, constraints.rows[rowAt[other]], constraints.size);
        }
        largestDiagonal[slot] = entries[slot][slot];
        return true;
    }

    double between(int j, int other) {
        return entries[Math.max(slotOf[j], slotOf[other])][Math.min(slotOf[j], slotOf[other])];
    }

    /** A row's own hessian; if no variable answers to it yet, what it would be with all of them free. */
    double of(int j) {
        double own = between(j, j);
        return own > 0 ? own : ifAllWereFree(j);
    }

    double ifAllWereFree(int j) {
        Kernels.multiply(constraints.rows[j], reach, scratch, constraints.size);
        return Kernels.dot(scratch, constraints.rows[j], constraints.size);
    }
}
