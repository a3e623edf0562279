package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import java.util.stream.IntStream;

/** A sparse column of a linear programme: its entries, and the rows that they stand in. */
public record Column(int[] rows, double[] values) {
    static Column of(double[] byRow) {
        int[] rows =
                IntStream.range(0, byRow.length).filter(row -> byRow[row] != 0).toArray();
        return new Column(rows, Kernels.gather(byRow, rows));
    }

    double dot(double[] byRow) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += values[i] * byRow[rows[i]];
        }
        return sum;
    }

    /** The first of its rows in which the vector is not 0; −1 if there is none. */
    int firstRowIn(double[] byRow) {
        for (int row : rows) {
            if (byRow[row] != 0) {
                return row;
            }
        }
        return -1;
    }

    public void addTo(double factor, double[] byRow) {
        for (int i = 0; i < rows.length; i++) {
            byRow[rows[i]] += factor * values[i];
        }
    }
}
