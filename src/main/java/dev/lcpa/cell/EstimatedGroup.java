package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;

/**
 * A group on an {@link EstimatedChannel}. An SINR depends only on the powers over the noise, so with ν times the noise
 * it is that of the exact group at the powers over ν. A newcomer's own rise of the noise is counted under the members'
 * present filters.
 */
final class EstimatedGroup implements GroupSinrs {

    private final GroupSinrs exact;
    private final double[] leaks;
    private final double noiseWatts;
    private final double[] quietWatts;

    /** For each member: what a watt adds to ν, over ν. */
    private final double[] rises;

    /** For each member: the noise's part in all that it hears. NaN until it is needed. */
    private final double[] noiseShares;

    private final double[] scratch;
    private int count;
    private double noiseRatio = 1;
    private double newcomerRise;

    EstimatedGroup(GroupSinrs exact, double[] leaks, int capacity, double noiseWatts) {
        this.exact = exact;
        this.leaks = leaks;
        this.noiseWatts = noiseWatts;
        quietWatts = new double[capacity];
        rises = new double[capacity];
        noiseShares = new double[capacity];
        scratch = new double[capacity];
    }

    @Override
    public void set(int[] users, double[] watts, int size) {
        count = size;
        noiseRatio = 1;
        for (int member = 0; member < count; member++) {
            noiseRatio += leaks[users[member]] * watts[member] / noiseWatts;
        }
        for (int member = 0; member < count; member++) {
            quietWatts[member] = watts[member] / noiseRatio;
            rises[member] = riseOf(users[member]);
            noiseShares[member] = Double.NaN;
        }
        exact.set(users, quietWatts, count);
    }

    private double riseOf(int user) {
        return leaks[user] / (noiseWatts * noiseRatio);
    }

    @Override
    public long filterWork(int size) {
        return exact.filterWork(size);
    }

    @Override
    public double sinrPerWatt(int member) {
        return exact.sinrPerWatt(member) / noiseRatio;
    }

    @Override
    public void harmTo(int member, double[] perWatt) {
        exact.harmTo(member, perWatt);
        noiseShares[member] = Math.max(0, 1 - Kernels.dot(perWatt, quietWatts, count));
        for (int other = 0; other < count; other++) {
            perWatt[other] = perWatt[other] / noiseRatio + noiseShares[member] * rises[other];
        }
    }

    @Override
    public double consider(int user) {
        newcomerRise = riseOf(user);
        return exact.consider(user) / noiseRatio;
    }

    @Override
    public void preview(double watts, double[] sinrs) {
        exact.preview(watts / noiseRatio, sinrs);
        for (int member = 0; member < count; member++) {
            if (Double.isNaN(noiseShares[member])) {
                harmTo(member, scratch);
            }
            sinrs[member] /= 1 + noiseShares[member] * newcomerRise * watts;
        }
    }
}
