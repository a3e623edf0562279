package dev.lcpa.numeric;

/** Solves symmetric positive definite systems in place, with no allocation. Only the lower triangle is read. */
public final class Cholesky {

    private static final double CANCELLED = 1e-4;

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

    /**
     * Adds sign·v·vᵀ to L·Lᵀ over rows {@code [from, size)}, and uses up the vector.
     *
     * @return the first row whose pivot lost its digits, which holds nothing of use, like those after it; else the size
     */
    public static int update(double[][] factor, int from, int size, double[] vector, double sign) {
        for (int k = from; k < size; k++) {
            double old = factor[k][k];
            double square = old * old + sign * vector[k] * vector[k];
            if (square < CANCELLED * old * old) {
                return k;
            }
            factor[k][k] = Math.sqrt(square);
            double cosine = old / factor[k][k];
            double sine = vector[k] / factor[k][k];
            for (int i = k + 1; sine != 0 && i < size; i++) {
                double entry = factor[i][k];
                factor[i][k] = cosine * entry + sign * sine * vector[i];
                vector[i] = cosine * vector[i] - sine * entry;
            }
        }
        return size;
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
