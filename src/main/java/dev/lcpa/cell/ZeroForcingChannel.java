package dev.lcpa.cell;

import dev.lcpa.numeric.ComplexRows;
import dev.lcpa.numeric.Kernels;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** G[k][k] = 1 / (Gram⁻¹)[k][k], and no interference. Each gain depends on every user's vector. */
final class ZeroForcingChannel extends Channel {

    /** Below this share of a vector's energy outside the span of the others, rounding decides the gain. */
    private static final double LEAST_PIVOT = 1e-13;

    private final AntennaVectors vectors;
    private volatile double @Nullable [] gains;

    ZeroForcingChannel(AntennaVectors vectors) {
        this.vectors = vectors;
    }

    @Override
    public int userCount() {
        return vectors.userCount();
    }

    @Override
    public double directGain(int user) {
        double[] known = gains;
        if (known == null) {
            known = gainsFrom(choleskyFactor());
            gains = known;
        }
        return known[user];
    }

    /** The upper triangle U with Uᴴ·U the Gram matrix of the unit vectors, a batch of rows at a time. */
    private ComplexRows choleskyFactor() {
        int size = userCount();
        ComplexRows factor = new ComplexRows(new double[size][], new double[size][]);
        for (int first = 0; first < size; first += AntennaVectors.BATCH) {
            int end = Math.min(size, first + AntennaVectors.BATCH);
            ComplexRows gram = vectors.gramRows(IntStream.range(first, end).toArray(), first);
            System.arraycopy(gram.re(), 0, factor.re(), first, end - first);
            System.arraycopy(gram.im(), 0, factor.im(), first, end - first);
            for (int done = 0; done < first; done += AntennaVectors.BATCH) {
                for (int k = first; k < end; k++) {
                    factor.addProducts(
                            done, done + AntennaVectors.BATCH, k, -1, factor.re()[k], factor.im()[k], k, size);
                }
            }
            for (int k = first; k < end; k++) {
                factor.addProducts(first, k, k, -1, factor.re()[k], factor.im()[k], k, size);
                normalise(factor, k);
            }
        }
        return factor;
    }

    private void normalise(ComplexRows factor, int user) {
        double[] re = factor.re()[user];
        if (vectors.energy(user) == 0) {
            // Out of coverage: the row is empty, and takes nothing from the others.
            re[user] = 1;
        } else if (re[user] < LEAST_PIVOT) {
            throw new NoAnswerException(
                    "inseparable-users",
                    "Zero-forcing cannot separate the users: the channel vector in row " + user
                            + " is a combination of the rows before it. Leave that user out, or use the mrc receiver.");
        }
        double scale = 1 / Math.sqrt(re[user]);
        Kernels.scale(scale, re, re);
        Kernels.scale(scale, factor.im()[user], factor.im()[user]);
    }

    /** (Gram⁻¹)[k][k] is the squared length of row k of U⁻¹, found by substitution for a batch of rows at a time. */
    private double[] gainsFrom(ComplexRows factor) {
        int size = userCount();
        double[] result = new double[size];
        for (int first = 0; first < size; first += AntennaVectors.BATCH) {
            int count = Math.min(AntennaVectors.BATCH, size - first);
            ComplexRows rest = ComplexRows.zeros(count, size);
            double[] squaredLength = new double[count];
            for (int i = 0; i < count; i++) {
                rest.re()[i][first + i] = 1;
            }
            for (int j = first; j < size; j++) {
                for (int i = 0; i < count; i++) {
                    double re = rest.re()[i][j] / factor.re()[j][j];
                    double im = rest.im()[i][j] / factor.re()[j][j];
                    squaredLength[i] += re * re + im * im;
                    factor.addRow(j, -re, -im, rest.re()[i], rest.im()[i], j + 1, size);
                }
            }
            for (int i = 0; i < count; i++) {
                result[first + i] = vectors.energy(first + i) / squaredLength[i];
            }
        }
        return result;
    }
}
