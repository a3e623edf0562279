package dev.lcpa.cell;

import dev.lcpa.numeric.ComplexRows;

/** A group under the MMSE receiver, in the symbols of {@link MmseTracker}. Γ is the Gram matrix of all unit vectors. */
final class MmseGroup implements GroupSinrs {
    private final ComplexRows gram;
    private final AntennaVectors vectors;
    private final double noiseWatts;
    private final MmseTracker tracker;
    private final int[] users;

    /** s_l·Γ_lk for each member l and the newcomer k. */
    private final ComplexRows loaded;

    /** |A_lk|² for each member l. */
    private final double[] coupling;

    private int count;
    private double newcomerSnrPerWatt;
    private double newcomerOwn;

    MmseGroup(ComplexRows gram, AntennaVectors vectors, int capacity, double noiseWatts) {
        this.gram = gram;
        this.vectors = vectors;
        this.noiseWatts = noiseWatts;
        tracker = new MmseTracker(ComplexRows.zeros(capacity, capacity), new double[capacity], noiseWatts);
        users = new int[capacity];
        loaded = ComplexRows.zeros(1, capacity);
        coupling = new double[capacity];
    }

    @Override
    public void set(int[] members, double[] watts, int size) {
        count = size;
        System.arraycopy(members, 0, users, 0, count);
        tracker.restart(gram, vectors, users, count);
        for (int member = 0; member < count; member++) {
            if (watts[member] > 0) {
                tracker.move(member, watts[member]);
            }
        }
    }

    @Override
    public long filterWork(int size) {
        return (long) size * size * (24 + size) / 24;
    }

    @Override
    public double sinrPerWatt(int member) {
        return tracker.sinrPerWatt(member);
    }

    @Override
    public void harmTo(int member, double[] perWatt) {
        tracker.harmTo(member, perWatt);
    }

    /** A_jk = Γ_jk − Σ A_jl·s_l·Γ_lk, and A_kk = 1 − Σ s_l·Γ_kl·A_lk, over the members l. */
    @Override
    public double consider(int user) {
        double[] re = loaded.re()[0];
        double[] im = loaded.im()[0];
        for (int member = 0; member < count; member++) {
            re[member] = tracker.snr(member) * gram.re()[users[member]][user];
            im[member] = tracker.snr(member) * gram.im()[users[member]][user];
        }
        double own = 1;
        for (int member = 0; member < count; member++) {
            ComplexRows row = tracker.read(member);
            double sumRe = gram.re()[users[member]][user];
            double sumIm = gram.im()[users[member]][user];
            for (int other = 0; other < count; other++) {
                sumRe -= row.re()[0][other] * re[other] - row.im()[0][other] * im[other];
                sumIm -= row.re()[0][other] * im[other] + row.im()[0][other] * re[other];
            }
            coupling[member] = sumRe * sumRe + sumIm * sumIm;
            own -= re[member] * sumRe + im[member] * sumIm;
        }
        newcomerOwn = Math.max(0, own);
        newcomerSnrPerWatt = vectors.energy(user) / noiseWatts;
        return newcomerSnrPerWatt * newcomerOwn;
    }

    @Override
    public void preview(double watts, double[] sinrs) {
        double snr = newcomerSnrPerWatt * watts;
        double weight = snr / (1 + snr * newcomerOwn);
        for (int member = 0; member < count; member++) {
            sinrs[member] = tracker.sinrAfter(member, weight * coupling[member]);
        }
    }
}
