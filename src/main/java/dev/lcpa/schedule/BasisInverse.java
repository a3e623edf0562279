package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;

/** The dense inverse of a simplex basis. It starts as that of the rows' own variables, whose columns are −I. */
final class BasisInverse {
    private final double[][] rows;
    private final double[] image;

    BasisInverse(int size) {
        rows = new double[size][size];
        image = new double[size];
        reset();
    }

    void reset() {
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], 0);
            rows[i][i] = -1;
        }
    }

    /** Do not change the array. */
    double[] row(int place) {
        return rows[place];
    }

    /** Puts the column in the place of another. */
    void exchange(int place, Column entering) {
        for (int i = 0; i < rows.length; i++) {
            image[i] = entering.dot(rows[i]);
        }
        Kernels.scale(1 / image[place], rows[place], rows[place]);
        for (int i = 0; i < rows.length; i++) {
            if (i != place && image[i] != 0) {
                Kernels.axpy(-image[i], rows[place], rows[i], rows.length);
            }
        }
    }
}
