package dev.lcpa.numeric;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The rows that a {@link QuadraticProgram} holds at equality, and the Cholesky factor of its dual's Hessian over them:
 * rows·diag(compliance)·rowsᵀ, over the variables that are off their limits. The factor is updated as a row or a variable
 * comes or goes. A row that depends on the others is kept out, so the factor always exists.
 */
final class ActiveSet {

    /** A row with less than this share of its squared length outside the span of the others depends on them. */
    private static final double DEPENDENT = 1e-12;

    private final Constraints constraints;

    /** Each variable's compliance, or 0 if it is at a limit. */
    private final double[] freeCompliance;

    private final int[] rows;
    private final boolean[] contains;
    private final double[][] factor;
    private final double[] byRow;
    private final double[] byVariable;
    private final int[] changed;
    private int size;

    ActiveSet(Constraints constraints) {
        this.constraints = constraints;
        int mostRows = constraints.slack.length;
        freeCompliance = new double[constraints.low.length];
        byVariable = new double[freeCompliance.length];
        changed = new int[freeCompliance.length];
        rows = new int[mostRows];
        contains = new boolean[mostRows];
        byRow = new double[mostRows];
        factor = new double[mostRows][];
        Arrays.fill(factor, new double[0]);
    }

    boolean contains(int row) {
        return contains[row];
    }

    boolean isFree(int variable) {
        return freeCompliance[variable] > 0;
    }

    /** Call when the rows or the compliances have changed. */
    void clear() {
        truncate(0);
    }

    private void truncate(int kept) {
        while (size > kept) {
            contains[rows[--size]] = false;
        }
    }

    /** Frees the variables that are strictly inside their limits, and no others. It may drop rows. */
    void free(double[] unclamped, double[] compliance) {
        int changes = 0;
        for (int i = 0; i < constraints.size; i++) {
            double wanted = unclamped[i] > constraints.low[i] && unclamped[i] < constraints.high[i] ? compliance[i] : 0;
            if (wanted != freeCompliance[i]) {
                freeCompliance[i] = wanted;
                changed[changes++] = i;
            }
        }
        if (8 * changes > constraints.size) {
            clear();
        }
        for (int c = 0; c < changes && size > 0; c++) {
            int variable = changed[c];
            double root = Math.sqrt(compliance[variable]);
            for (int i = 0; i < size; i++) {
                byRow[i] = root * constraints.rows[rows[i]][variable];
            }
            truncate(Cholesky.update(factor, 0, size, byRow, isFree(variable) ? 1 : -1));
        }
    }

    /** False if the row depends on those that are in. */
    boolean add(int row) {
        if (factor[size].length <= size) {
            factor[size] = new double[size + 1];
        }
        double[] line = factor[size];
        couple(row, line);
        double squaredLength = Kernels.dot(byVariable, constraints.rows[row], constraints.size);
        line[size] = squaredLength;
        if (!Cholesky.factorRow(factor, size) || line[size] * line[size] < DEPENDENT * squaredLength) {
            return false;
        }
        contains[row] = true;
        rows[size++] = row;
        return true;
    }

    /** The Hessian between a row and each that is in. */
    private void couple(int row, double[] entries) {
        Kernels.multiply(constraints.rows[row], freeCompliance, byVariable, constraints.size);
        for (int i = 0; i < size; i++) {
            entries[i] = Kernels.dot(byVariable, constraints.rows[rows[i]], constraints.size);
        }
    }

    /** Returns whether it removed any. */
    boolean removeIf(IntPredicate unwanted) {
        int before = size;
        for (int place = size - 1; place >= 0; place--) {
            if (unwanted.test(rows[place])) {
                contains[rows[place]] = false;
                size--;
                for (int i = place; i < size; i++) {
                    rows[i] = rows[i + 1];
                    byRow[i] = factor[i + 1][place];
                    System.arraycopy(factor[i + 1], 0, factor[i], 0, place);
                    System.arraycopy(factor[i + 1], place + 1, factor[i], place, i + 1 - place);
                }
                Cholesky.update(factor, place, size, byRow, 1);
            }
        }
        return size < before;
    }

    /** The change of the multipliers that brings the residual of each row that is in to 0. */
    void newtonDirection(double[] residual, double[] direction) {
        for (int i = 0; i < size; i++) {
            byRow[i] = residual[rows[i]];
        }
        writeNegatedSolution(direction);
    }

    /** The change of the multipliers in which that of a dependent row rises by 1, and no free variable moves. */
    void nullDirection(int row, double[] direction) {
        couple(row, byRow);
        writeNegatedSolution(direction);
        direction[row] = 1;
    }

    private void writeNegatedSolution(double[] direction) {
        Cholesky.solve(factor, size, byRow);
        Arrays.fill(direction, 0, constraints.rowCount, 0);
        for (int i = 0; i < size; i++) {
            direction[rows[i]] = -byRow[i];
        }
    }

    /** Takes from a force what the rows absorb, and gives the move that the rest causes. */
    void moveUnder(double[] force, double[] move) {
        Kernels.multiply(freeCompliance, force, move, constraints.size);
        for (int i = 0; i < size; i++) {
            byRow[i] = Kernels.dot(constraints.rows[rows[i]], move, constraints.size);
        }
        Cholesky.solve(factor, size, byRow);
        for (int i = 0; i < size; i++) {
            Kernels.axpy(-byRow[i], constraints.rows[rows[i]], force, constraints.size);
        }
        Kernels.multiply(freeCompliance, force, move, constraints.size);
    }
}
