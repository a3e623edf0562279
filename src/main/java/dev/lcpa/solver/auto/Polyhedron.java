package dev.lcpa.solver.auto;

import java.util.Arrays;

/** The steps d with {@code slack + rows·d ≥ 0} and {@code low ≤ d ≤ high}. Its arrays are reused as it changes size. */
final class Polyhedron {

    final double[] low;
    final double[] high;
    final double[] slack;

    /** How far each row may be from exact. */
    final double[] tolerance;

    final double[][] rows;
    int size;
    int rowCount;

    Polyhedron(int mostVariables, int mostRows) {
        low = new double[mostVariables];
        high = new double[mostVariables];
        slack = new double[mostRows];
        tolerance = new double[mostRows];
        rows = new double[mostRows][];
        Arrays.fill(rows, new double[0]);
    }

    /** Appends a row for the caller to fill. A slack below 0 is rounding, and counts as 0 so that d = 0 is inside. */
    double[] addRow(double rowSlack, double rowTolerance) {
        if (rows[rowCount].length == 0) {
            rows[rowCount] = new double[low.length];
        }
        slack[rowCount] = Math.max(0, rowSlack);
        tolerance[rowCount] = rowTolerance;
        return rows[rowCount++];
    }

    boolean isKept(double[] residual) {
        for (int j = 0; j < rowCount; j++) {
            if (!(residual[j] >= -10 * tolerance[j])) {
                return false;
            }
        }
        return true;
    }
}
