package dev.lcpa.numeric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Loops over flat arrays, in the shapes that HotSpot compiles best. */
public final class Kernels {

    /** Sums that differ by a smaller share differ only by rounding. */
    public static final double ROUNDING = 1e-12;

    private Kernels() {}

    /** {@code target += factor * source} over the first {@code count} entries. */
    public static void axpy(double factor, double[] source, double[] target, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += factor * source[i];
        }
    }

    /**
     * {@code target += Σ factors[j] * rows[j]} over the first {@code rowCount} rows. Four rows a pass spare three
     * quarters of the loads and stores of the target.
     */
    public static void addCombination(double[] factors, double[][] rows, int rowCount, double[] target, int count) {
        int j = 0;
        for (; j + 3 < rowCount; j += 4) {
            addFour(factors, rows, j, target, count);
        }
        for (; j < rowCount; j++) {
            axpy(factors[j], rows[j], target, count);
        }
    }

    private static void addFour(double[] factors, double[][] rows, int first, double[] target, int count) {
        double f0 = factors[first];
        double f1 = factors[first + 1];
        double f2 = factors[first + 2];
        double f3 = factors[first + 3];
        double[] r0 = rows[first];
        double[] r1 = rows[first + 1];
        double[] r2 = rows[first + 2];
        double[] r3 = rows[first + 3];
        for (int i = 0; i < count; i++) {
            target[i] += (f0 * r0[i] + f1 * r1[i]) + (f2 * r2[i] + f3 * r3[i]);
        }
    }

    /** HotSpot may not reorder a floating-point sum, so four partial sums hide the latency of the additions. */
    public static double dot(double[] left, double[] right, int count) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            s0 += left[i] * right[i];
            s1 += left[i + 1] * right[i + 1];
            s2 += left[i + 2] * right[i + 2];
            s3 += left[i + 3] * right[i + 3];
        }
        for (; i < count; i++) {
            s0 += left[i] * right[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** {@code product = left * right}, entry by entry. */
    public static void multiply(double[] left, double[] right, double[] product, int count) {
        for (int i = 0; i < count; i++) {
            product[i] = left[i] * right[i];
        }
    }

    /** {@code target = max(target, source + addend)} over a range of entries. */
    public static void raiseTo(double[] source, double addend, double[] target, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] = Math.max(target[i], source[i] + addend);
        }
    }

    /** A new array of the value for each place. */
    public static double[] tabulate(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    public static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    /** The values at these places. */
    public static double[] gather(double[] values, int[] places) {
        double[] gathered = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            gathered[i] = values[places[i]];
        }
        return gathered;
    }

    /** The places of the values that are above 0, ascending. */
    public static int[] positivePlaces(double[] values) {
        int[] places = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] > 0) {
                places[count++] = i;
            }
        }
        return Arrays.copyOf(places, count);
    }

    /** The sign bit, so that a list can be filtered with no branch to mispredict. */
    public static int oneIfNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** {@code target = factor * source}; the two may be one array. */
    public static void scale(double factor, double[] source, double[] target) {
        for (int i = 0; i < source.length; i++) {
            target[i] = factor * source[i];
        }
    }

    /** {@code factor * source}, as a new array. */
    public static double[] scaled(double factor, double[] source) {
        double[] target = new double[source.length];
        scale(factor, source, target);
        return target;
    }

    /** {@code ln(1 + x)}; {@link Math#log1p} is several times slower than the intrinsic {@link Math#log}. */
    public static double log1p(double x) {
        if (Math.abs(x) < 1e-3) {
            return x * (1 - x * (1.0 / 2 - x * (1.0 / 3 - x * (1.0 / 4 - x / 5))));
        }
        return Math.log(1 + x);
    }
}
