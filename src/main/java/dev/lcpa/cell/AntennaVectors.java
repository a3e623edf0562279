package dev.lcpa.cell;

import dev.lcpa.numeric.ComplexRows;
import dev.lcpa.numeric.Kernels;

/** The users' channel vectors, scaled to unit length and stored by antenna, so that inner products are axpy loops. */
final class AntennaVectors {

    /** Gram rows worked out together: each antenna's data is then read from memory once for all of them. */
    static final int BATCH = 16;

    private static final int ANTENNAS_IN_CACHE = 8;

    private final ComplexRows byAntenna;
    private final double[] energy;

    AntennaVectors(double[][] re, double[][] im) {
        Require.that(re.length > 0 && re.length == im.length, "re and im need one row for each user");
        int antennas = re[0].length;
        byAntenna = ComplexRows.zeros(antennas, re.length);
        energy = new double[re.length];
        for (int user = 0; user < re.length; user++) {
            Require.that(
                    re[user].length == antennas && im[user].length == antennas,
                    "every row of re and im needs the same number of antennas");
            energy[user] = Kernels.dot(re[user], re[user], antennas) + Kernels.dot(im[user], im[user], antennas);
            Require.nonNegative("the squared length of a channel vector", energy[user]);
            double toUnit = energy[user] > 0 ? 1 / Math.sqrt(energy[user]) : 0;
            for (int antenna = 0; antenna < antennas; antenna++) {
                byAntenna.re()[antenna][user] = toUnit * re[user][antenna];
                byAntenna.im()[antenna][user] = toUnit * im[user][antenna];
            }
        }
    }

    int userCount() {
        return energy.length;
    }

    int antennaCount() {
        return byAntenna.re().length;
    }

    /** The squared length of the vector as it was given. */
    double energy(int user) {
        return energy[user];
    }

    /** Writes the inner product of two users' unit vectors, with the first conjugated, at this place. */
    void innerProduct(int user, int other, double[] re, double[] im, int place) {
        double sumRe = 0;
        double sumIm = 0;
        for (int antenna = 0; antenna < antennaCount(); antenna++) {
            double[] antennaRe = byAntenna.re()[antenna];
            double[] antennaIm = byAntenna.im()[antenna];
            sumRe += antennaRe[user] * antennaRe[other] + antennaIm[user] * antennaIm[other];
            sumIm += antennaRe[user] * antennaIm[other] - antennaIm[user] * antennaRe[other];
        }
        re[place] = sumRe;
        im[place] = sumIm;
    }

    /** The inner products of each given user's unit vector with those of users {@code from} and later. */
    ComplexRows gramRows(int[] users, int from) {
        ComplexRows rows = ComplexRows.zeros(users.length, userCount());
        int antennas = byAntenna.re().length;
        for (int first = 0; first < antennas; first += ANTENNAS_IN_CACHE) {
            int end = Math.min(antennas, first + ANTENNAS_IN_CACHE);
            for (int i = 0; i < users.length; i++) {
                byAntenna.addProducts(first, end, users[i], 1, rows.re()[i], rows.im()[i], from, userCount());
            }
        }
        return rows;
    }
}
