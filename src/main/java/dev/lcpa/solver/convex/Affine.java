package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;

/** A constant plus a linear function of either the leading variables or a single one. */
public final class Affine {

    private final double constant;
    private final int first;
    private final double[] coefficients;

    private Affine(double constant, int first, double[] coefficients) {
        this.constant = constant;
        this.first = first;
        this.coefficients = coefficients;
    }

    /** Keeps the array. Variables past its end have the coefficient 0. */
    public static Affine of(double constant, double[] coefficients) {
        return new Affine(constant, 0, coefficients);
    }

    public static Affine single(double constant, int variable, double coefficient) {
        return new Affine(constant, variable, new double[] {coefficient});
    }

    public double at(double[] point) {
        return constant + along(point);
    }

    /** The change over one step. */
    double along(double[] step) {
        return isSingle() ? coefficients[0] * step[first] : Kernels.dot(coefficients, step, coefficients.length);
    }

    /** The size of the terms at a point, against which the value is large or small. */
    double magnitude(double[] point) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += Math.abs(coefficients[i] * point[first + i]);
        }
        return sum;
    }

    void addGradient(double factor, double[] target) {
        if (isSingle()) {
            target[first] += factor * coefficients[0];
        } else {
            Kernels.axpy(factor, coefficients, target, coefficients.length);
        }
    }

    double coefficient(int variable) {
        int i = variable - first;
        return i >= 0 && i < coefficients.length ? coefficients[i] : 0;
    }

    boolean isSingle() {
        return coefficients.length == 1;
    }

    /** From variable 0 on, unless it {@link #isSingle}. */
    double[] coefficients() {
        return coefficients;
    }
}
