package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;

/** Zero-forcing among those who send. Its direct gains are those of each user alone, and users may outnumber antennas. */
final class PatternZeroForcingChannel extends VectorChannel {

    private final Channel forAll;

    PatternZeroForcingChannel(AntennaVectors vectors, Channel forAll) {
        super(vectors);
        this.forAll = forAll;
    }

    @Override
    Channel withFiltersForAll() {
        return forAll;
    }

    @Override
    public PairGains gainsBeside(int user, int other, double scale) {
        double[] re = new double[1];
        double[] im = new double[1];
        vectors.innerProduct(user, other, re, im, 0);
        double kept = ZeroForcingGroup.unlessRounding(1 - (re[0] * re[0] + im[0] * im[0]));
        return new PairGains(scale * kept * directGain(user), 0, 0);
    }

    @Override
    public double[] sinrs(double[] powersWatts, double noiseWatts) {
        int[] sending = Kernels.positivePlaces(powersWatts);
        GroupSinrs group = group(sending.length, noiseWatts);
        group.set(sending, Kernels.gather(powersWatts, sending), sending.length);
        double[] sinrs = new double[powersWatts.length];
        for (int member = 0; member < sending.length; member++) {
            sinrs[sending[member]] = powersWatts[sending[member]] * group.sinrPerWatt(member);
        }
        return sinrs;
    }

    @Override
    public GroupSinrs group(int capacity, double noiseWatts) {
        return new ZeroForcingGroup(vectors, capacity, noiseWatts);
    }
}
