package dev.lcpa.numeric;

/** Solves symmetric positive definite systems in place, with no allocation. Only the lower triangle is read. */
public final class Cholesky {

    private Cholesky() {}

    /**
     * Overwrites the leading {@code size} rows with L, where L·Lᵀ is the matrix.
     *
     * @return false if the matrix is not positive definite, and the rows then hold nothing of use
     */
    public static boolean factor(double[][] matrix, int size) {
        for (int i = 0; i < size; i++) {
            if (!factorRow(matrix, i)) {
                return false;
            }
        }
        return true;
    }

    /** One step of {@link #factor}, for callers that watch a deadline: rows before {@code i} are already done. */
    public static boolean factorRow(double[][] matrix, int i) {
        double[] row = matrix[i];
        for (int j = 0; j < i; j++) {
            row[j] = (row[j] - Kernels.dot(row, matrix[j], j)) / matrix[j][j];
        }
        double pivot = row[i] - Kernels.dot(row, row, i);
        row[i] = Math.sqrt(pivot);
        return pivot > 0;
    }

    /** Overwrites {@code vector} with the solution of L·Lᵀ·x = vector. */
    public static void solve(double[][] factor, int size, double[] vector) {
        for (int i = 0; i < size; i++) {
            vector[i] = (vector[i] - Kernels.dot(factor[i], vector, i)) / factor[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            vector[i] /= factor[i][i];
            Kernels.axpy(-vector[i], factor[i], vector, i);
        }
    }
}
