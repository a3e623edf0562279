package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Cholesky;
import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The matrix Σ weight·g·gᵀ over some gradients g. It is built and factored row by row, so a deadline can cut in. */
final class NewtonMatrix {

    /** Keeps the pivots positive where the optimum is not unique and rounding hides the little curvature left. */
    private static final double DAMPING = 1e-14;

    /** Rows before this one cost less than a look at the clock. */
    private static final int FIRST_COSTLY_ROW = 16;

    private final double[][] rows;
    private final Affine[] gradients;
    private final double[] weights;
    private final double[] factors;
    private final double[][] summands;

    NewtonMatrix(int size, int gradientCount) {
        rows = new double[size][];
        Arrays.setAll(rows, i -> new double[i + 1]);
        gradients = new Affine[gradientCount];
        weights = new double[gradientCount];
        factors = new double[gradientCount];
        summands = new double[gradientCount][];
    }

    void set(int index, double weight, Affine gradient) {
        weights[index] = weight;
        gradients[index] = gradient;
    }

    /** False if it was stopped, or is singular in floating point. */
    boolean factor(BooleanSupplier stop) {
        for (int i = 0; i < rows.length; i++) {
            if (i >= FIRST_COSTLY_ROW && stop.getAsBoolean()) {
                return false;
            }
            buildRow(i);
            if (!Cholesky.factorRow(rows, i)) {
                return false;
            }
        }
        return true;
    }

    void solveInPlace(double[] vector) {
        Cholesky.solve(rows, rows.length, vector);
    }

    private void buildRow(int i) {
        double[] row = rows[i];
        Arrays.fill(row, 0);
        int count = 0;
        for (int j = 0; j < gradients.length; j++) {
            double coefficient = gradients[j].coefficient(i);
            if (gradients[j].isSingle()) {
                row[i] += weights[j] * coefficient * coefficient;
            } else if (coefficient != 0) {
                factors[count] = weights[j] * coefficient;
                summands[count++] = gradients[j].coefficients();
            }
        }
        Kernels.addCombination(factors, summands, count, row, i + 1);
        row[i] *= 1 + DAMPING * rows.length;
    }
}
