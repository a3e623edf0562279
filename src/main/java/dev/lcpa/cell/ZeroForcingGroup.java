package dev.lcpa.cell;

import dev.lcpa.numeric.ComplexRows;
import java.util.Arrays;

/**
 * A group whose senders the receiver cancels from each other. With W the inverse Gram matrix of their unit vectors, a
 * sender keeps 1 / W_kk of its gain. One whose vector is a combination of the others' keeps nothing.
 *
 * <p>W grows by bordering. A newcomer with inner products g has v = W·g as its weights on the senders, and the residual
 * r = 1 − gᴴ·v outside their span. It raises each W_kk by |v_k|² / r.
 */
final class ZeroForcingGroup implements GroupSinrs {
    /** Rounding decides a smaller share of a vector's energy. */
    private static final double LEAST_ENERGY_APART = 1e-10;

    private final AntennaVectors vectors;
    private final double noiseWatts;
    private final int[] users;
    private final double[] watts;

    /** W, with zeros for a member that is silent or adds nothing to the span. */
    private final ComplexRows inverse;

    /** The rows g and v of the newcomer. */
    private final ComplexRows newcomer;

    /** The share of its gain that each member keeps. */
    private final double[] kept;

    private int count;
    private double residual;

    ZeroForcingGroup(AntennaVectors vectors, int capacity, double noiseWatts) {
        this.vectors = vectors;
        this.noiseWatts = noiseWatts;
        users = new int[capacity];
        watts = new double[capacity];
        inverse = ComplexRows.zeros(capacity, capacity);
        newcomer = ComplexRows.zeros(2, capacity);
        kept = new double[capacity];
    }

    static double unlessRounding(double share) {
        return share > LEAST_ENERGY_APART ? share : 0;
    }

    @Override
    public void set(int[] members, double[] powers, int size) {
        System.arraycopy(members, 0, users, 0, size);
        System.arraycopy(powers, 0, watts, 0, size);
        for (int member = 0; member < size; member++) {
            Arrays.fill(inverse.re()[member], 0, size, 0);
            Arrays.fill(inverse.im()[member], 0, size, 0);
        }
        for (count = 0; count < size; count++) {
            if (watts[count] > 0) {
                admitNext();
            }
        }
        for (int member = 0; member < size; member++) {
            if (watts[member] == 0) {
                consider(users[member]);
                kept[member] = residual;
            }
        }
    }

    private void admitNext() {
        consider(users[count]);
        for (int member = 0; member < count; member++) {
            kept[member] = keptBesideNewcomer(member);
        }
        kept[count] = residual;
        if (residual > 0) {
            double[] re = newcomer.re()[1];
            double[] im = newcomer.im()[1];
            // With −1 for the newcomer itself, the whole of the bordering is W + v·vᴴ / r.
            re[count] = -1;
            im[count] = 0;
            for (int row = 0; row <= count; row++) {
                for (int column = 0; column <= count; column++) {
                    inverse.re()[row][column] += (re[row] * re[column] + im[row] * im[column]) / residual;
                    inverse.im()[row][column] += (im[row] * re[column] - re[row] * im[column]) / residual;
                }
            }
        }
    }

    private double keptBesideNewcomer(int member) {
        double re = newcomer.re()[1][member];
        double im = newcomer.im()[1][member];
        double weight = re * re + im * im;
        if (residual == 0) {
            return weight > LEAST_ENERGY_APART * LEAST_ENERGY_APART ? 0 : kept[member];
        }
        return unlessRounding(1 / (1 / kept[member] + weight / residual));
    }

    @Override
    public double sinrPerWatt(int member) {
        return kept[member] * vectors.energy(users[member]) / noiseWatts;
    }

    @Override
    public void harmTo(int member, double[] perWatt) {
        Arrays.fill(perWatt, 0, count, 0);
    }

    @Override
    public double consider(int user) {
        double[] re = newcomer.re()[0];
        double[] im = newcomer.im()[0];
        for (int member = 0; member < count; member++) {
            vectors.innerProduct(users[member], user, re, im, member);
        }
        double outside = vectors.energy(user) > 0 ? 1 : 0;
        for (int member = 0; member < count; member++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int other = 0; other < count; other++) {
                sumRe += inverse.re()[member][other] * re[other] - inverse.im()[member][other] * im[other];
                sumIm += inverse.re()[member][other] * im[other] + inverse.im()[member][other] * re[other];
            }
            newcomer.re()[1][member] = sumRe;
            newcomer.im()[1][member] = sumIm;
            outside -= re[member] * sumRe + im[member] * sumIm;
        }
        residual = unlessRounding(outside);
        return residual * vectors.energy(user) / noiseWatts;
    }

    @Override
    public void preview(double power, double[] sinrs) {
        for (int member = 0; member < count; member++) {
            double share = power > 0 ? keptBesideNewcomer(member) : kept[member];
            sinrs[member] = share * watts[member] * vectors.energy(users[member]) / noiseWatts;
        }
    }
}
