package dev.lcpa.numeric;

import java.util.Arrays;

/** A complex matrix as two arrays of rows, and the products that Gram matrices and their factors need. */
public record ComplexRows(double[][] re, double[][] im) {

    public static ComplexRows zeros(int rows, int columns) {
        return new ComplexRows(new double[rows][columns], new double[rows][columns]);
    }

    /** A copy of the rows and columns at these places. */
    public ComplexRows select(int[] places) {
        ComplexRows part = new ComplexRows(new double[places.length][], new double[places.length][]);
        Arrays.setAll(part.re, i -> Kernels.gather(re[places[i]], places));
        Arrays.setAll(part.im, i -> Kernels.gather(im[places[i]], places));
        return part;
    }

    public ComplexRows copy() {
        return new ComplexRows(
                Arrays.stream(re).map(double[]::clone).toArray(double[][]::new),
                Arrays.stream(im).map(double[]::clone).toArray(double[][]::new));
    }

    /**
     * Adds {@code sign · Σ conj(this[j][pivot]) · this[j][i]} to the target, for rows j in {@code [firstRow, endRow)}
     * and columns i in {@code [from, to)}.
     */
    public void addProducts(
            int firstRow, int endRow, int pivot, double sign, double[] targetRe, double[] targetIm, int from, int to) {
        int j = firstRow;
        for (; j + 1 < endRow; j += 2) {
            double re0 = sign * re[j][pivot];
            double im0 = sign * im[j][pivot];
            double re1 = sign * re[j + 1][pivot];
            double im1 = sign * im[j + 1][pivot];
            addFour(re0, re[j], im0, im[j], re1, re[j + 1], im1, im[j + 1], targetRe, from, to);
            addFour(re0, im[j], -im0, re[j], re1, im[j + 1], -im1, re[j + 1], targetIm, from, to);
        }
        if (j < endRow) {
            addRow(j, sign * re[j][pivot], -sign * im[j][pivot], targetRe, targetIm, from, to);
        }
    }

    /** Adds a complex multiple of one row to the target, for columns in {@code [from, to)}. */
    public void addRow(
            int row, double factorRe, double factorIm, double[] targetRe, double[] targetIm, int from, int to) {
        addTwo(factorRe, re[row], -factorIm, im[row], targetRe, from, to);
        addTwo(factorRe, im[row], factorIm, re[row], targetIm, from, to);
    }

    private static void addTwo(double f0, double[] r0, double f1, double[] r1, double[] target, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += f0 * r0[i] + f1 * r1[i];
        }
    }

    private static void addFour(
            double f0,
            double[] r0,
            double f1,
            double[] r1,
            double f2,
            double[] r2,
            double f3,
            double[] r3,
            double[] target,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            target[i] += (f0 * r0[i] + f1 * r1[i]) + (f2 * r2[i] + f3 * r3[i]);
        }
    }
}
