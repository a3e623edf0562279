package dev.lcpa.cell;

import dev.lcpa.numeric.ComplexRows;
import dev.lcpa.numeric.Kernels;

/**
 * The MMSE receiver as powers change. With u the users' unit vectors and s their SNRs, it keeps
 *
 * <pre>  A_kl = u_kᴴ (I + Σ s·u·uᴴ)⁻¹ u_l,   mse_k = 1 − s_k·A_kk,   SINR_k = s_k·A_kk / mse_k.</pre>
 *
 * One user's power changes A by a matrix of rank one. The mean square error is carried along on its own, since that
 * difference would lose the digits of a high SINR.
 */
final class MmseTracker implements SinrTracker {

    private static final double TINY = 1e-100;

    /** A is Hermitian, so only its upper triangle is kept up to date. */
    private final ComplexRows a;

    /** One whole row of it. */
    private final ComplexRows line;

    private final double[] energy;
    private final double noiseWatts;
    private final double[] snr;
    private final double[] mse;
    private int size;

    /** Keeps the Gram matrix of the unit vectors, which is A in silence. */
    MmseTracker(ComplexRows gram, double[] energy, double noiseWatts) {
        a = gram;
        line = ComplexRows.zeros(1, energy.length);
        this.energy = energy;
        this.noiseWatts = noiseWatts;
        snr = new double[energy.length];
        mse = Kernels.filled(energy.length, 1);
        size = energy.length;
    }

    /** Goes over to the first {@code count} of these users, all silent, in the arrays that it has. */
    void restart(ComplexRows gram, AntennaVectors vectors, int[] users, int count) {
        size = count;
        for (int row = 0; row < size; row++) {
            double[] re = gram.re()[users[row]];
            double[] im = gram.im()[users[row]];
            for (int column = row; column < size; column++) {
                a.re()[row][column] = re[users[column]];
                a.im()[row][column] = im[users[column]];
            }
            energy[row] = vectors.energy(users[row]);
            snr[row] = 0;
            mse[row] = 1;
        }
    }

    @Override
    public MmseTracker at(double[] watts) {
        // Nothing so loud is scored, but a search for filters may pass there, and any filters will do for it.
        double noise = noiseWatts;
        for (int sender = 0; sender < watts.length; sender++) {
            noise = Math.max(noise, energy[sender] * watts[sender] / Coverage.LARGEST_MMSE_SNR);
        }
        MmseTracker tracker = new MmseTracker(a.copy(), energy, noise);
        for (int sender : Kernels.positivePlaces(watts)) {
            tracker.move(sender, watts[sender]);
        }
        return tracker;
    }

    @Override
    public double sinr(int sender) {
        return snr[sender] * own(sender) / mse[sender];
    }

    double snr(int sender) {
        return snr[sender];
    }

    double sinrPerWatt(int sender) {
        return energy[sender] / noiseWatts * own(sender) / mse[sender];
    }

    /** The sender's SINR once its A_kk has fallen by this much. */
    double sinrAfter(int sender, double loss) {
        return snr[sender] * Math.max(0, own(sender) - loss) / Math.max(TINY, mse[sender] + snr[sender] * loss);
    }

    /** −∂ ln SINR_k / ∂s_l = |A_kl|² / (mse_k·A_kk), here for each watt. */
    void harmTo(int sender, double[] perWatt) {
        read(sender);
        double scale = 1 / (noiseWatts * Math.max(TINY, mse[sender] * own(sender)));
        for (int other = 0; other < size; other++) {
            perWatt[other] = scale * energy[other] * squared(other);
        }
        perWatt[sender] = 0;
    }

    private double own(int sender) {
        return Math.max(0, a.re()[sender][sender]);
    }

    /** One whole row of A, which holds until the next is read. */
    ComplexRows read(int row) {
        for (int column = 0; column < row; column++) {
            line.re()[0][column] = a.re()[column][row];
            line.im()[0][column] = -a.im()[column][row];
        }
        System.arraycopy(a.re()[row], row, line.re()[0], row, size - row);
        System.arraycopy(a.im()[row], row, line.im()[0], row, size - row);
        return line;
    }

    /** Of the row that was last read. */
    private double squared(int column) {
        return line.re()[0][column] * line.re()[0][column] + line.im()[0][column] * line.im()[0][column];
    }

    @Override
    public long move(int mover, double watts) {
        double newSnr = energy[mover] * watts / noiseWatts;
        double shrink = 1 / (mse[mover] + newSnr * own(mover));
        double weight = (newSnr - snr[mover]) * shrink;
        read(mover);
        double[] re = line.re()[0];
        double[] im = line.im()[0];
        for (int other = 0; other < size; other++) {
            if (other != mover) {
                mse[other] = Math.max(TINY, mse[other] + snr[other] * weight * squared(other));
                line.addRow(0, -weight * re[other], weight * im[other], a.re()[other], a.im()[other], other, size);
            }
            // The mover's own row and column only shrink, which is exact where the update would cancel.
            a.re()[Math.min(other, mover)][Math.max(other, mover)] = shrink * re[other];
            a.im()[Math.min(other, mover)][Math.max(other, mover)] = shrink * (other < mover ? -im[other] : im[other]);
        }
        mse[mover] *= shrink;
        snr[mover] = newSnr;
        return (long) size * size / 64;
    }

    /** User k's filter is w = (I + Σ s·u·uᴴ)⁻¹ u_k, so it hears |A_kl|² of user l, over its own squared length. */
    Channel filterGains(double trueNoiseWatts) {

        double[] direct = new double[size];
        double[][] cross = new double[size][size];
        for (int user = 0; user < size; user++) {
            double[] row = cross[user];
            read(user);
            for (int other = 0; other < size; other++) {
                row[other] = squared(other);
            }
            row[user] = 0;
            double own = own(user);
            double length = Math.max(own * mse[user] - Kernels.dot(row, snr, size), Math.max(own * own, TINY));
            double scale = trueNoiseWatts / noiseWatts / length;
            direct[user] = scale * energy[user] * own * own;
            for (int other = 0; other < size; other++) {
                row[other] *= scale * energy[other];
            }
        }
        return new MatrixChannel(direct, cross);
    }
}
