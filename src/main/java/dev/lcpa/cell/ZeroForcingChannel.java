package dev.lcpa.cell;

import static java.util.Objects.requireNonNull;

import dev.lcpa.numeric.ComplexRows;
import dev.lcpa.numeric.Kernels;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** G[k][k] = 1 / (Gram⁻¹)[k][k], and no interference. Each gain depends on every user's vector. */
final class ZeroForcingChannel extends VectorChannel {

    /** For each user, the share of a vector's energy outside the span of the others below which rounding decides its gain. */
    private static final double LEAST_ENERGY_APART = 1e-15;

    private volatile double @Nullable [] gains;
    private volatile @Nullable NoAnswerException failure;

    ZeroForcingChannel(AntennaVectors vectors) {
        super(vectors);
    }

    @Override
    Channel withFiltersPerPattern() {
        return new PatternZeroForcingChannel(vectors, this);
    }

    @Override
    public double directGain(int user) {
        double[] known = gains;
        return (known == null ? workOut() : known)[user];
    }

    /** A failure is kept too, or each solver of a comparison would pay for it again. */
    private synchronized double[] workOut() {
        if (gains == null && failure == null) {
            try {
                requireEnoughAntennas();
                gains = gainsFrom(choleskyFactor());
            } catch (NoAnswerException inseparable) {
                failure = inseparable;
            }
        }
        if (gains == null) {
            throw requireNonNull(failure);
        }
        return gains;
    }

    private void requireEnoughAntennas() {
        long heard = IntStream.range(0, userCount())
                .filter(user -> vectors.energy(user) > 0)
                .count();
        if (heard > vectors.antennaCount()) {
            throw inseparable(
                    "there are " + heard + " of them and " + vectors.antennaCount() + " antennas. Leave some out");
        }
    }

    private static NoAnswerException inseparable(String cause) {
        return new NoAnswerException(
                "inseparable-users",
                "Zero-forcing cannot separate the users: " + cause + ", or use the mmse receiver.");
    }

    private void requireApart(int user, double shareOutsideTheSpan) {
        if (!(shareOutsideTheSpan >= LEAST_ENERGY_APART * (100 + userCount()))) {
            throw inseparable(
                    "the channel vector in row " + user + " is a combination of other rows. Leave that user out");
        }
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
        }
        requireApart(user, re[user]);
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
                // A pivot alone can miss a dependence, since rounding in the rows before it inflates it.
                requireApart(first + i, 1 / squaredLength[i]);
                result[first + i] = vectors.energy(first + i) / squaredLength[i];
            }
        }
        return result;
    }
}
