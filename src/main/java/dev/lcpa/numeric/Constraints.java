package dev.lcpa.numeric;

import java.util.Arrays;

/** The steps d with {@code slack + rows·d ≥ 0} and {@code low ≤ d ≤ high}. Its arrays are reused as it changes size. */
final class Constraints {

    final double[] low;
    final double[] high;
    final double[] slack;

    /** How far each row may be from exact. */
    final double[] tolerance;

    final double[][] rows;
    int size;
    int rowCount;

    Constraints(int mostVariables, int mostRows) {
        low = new double[mostVariables];
        high = new double[mostVariables];
        slack = new double[mostRows];
        tolerance = new double[mostRows];
        rows = new double[mostRows][];
        Arrays.fill(rows, new double[0]);
    }

    void reset(int variables, double[] lows, double[] highs) {
        size = variables;
        rowCount = 0;
        System.arraycopy(lows, 0, low, 0, size);
        System.arraycopy(highs, 0, high, 0, size);
    }

    void addRow(double[] coefficients, double rowSlack, double rowTolerance) {
        if (rows[rowCount].length == 0) {
            rows[rowCount] = new double[low.length];
        }
        System.arraycopy(coefficients, 0, rows[rowCount], 0, size);
        slack[rowCount] = rowSlack;
        tolerance[rowCount++] = rowTolerance;
    }

    void setSlack(int row, double value) {
        slack[row] = value;
    }

    boolean isKept(double[] residual) {
        for (int j = 0; j < rowCount; j++) {
            if (!(residual[j] >= -100 * tolerance[j])) {
                return false;
            }
        }
        return true;
    }
}
