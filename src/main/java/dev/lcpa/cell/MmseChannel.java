package dev.lcpa.cell;

import dev.lcpa.numeric.ComplexRows;
import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SINR_k = p_k·h_kᴴ (σ²I + Σ over l ≠ k of p_l·h_l·h_lᴴ)⁻¹ h_k. */
final class MmseChannel extends VectorChannel {

    private final MrcChannel silent;
    private volatile @Nullable ComplexRows gram;

    MmseChannel(AntennaVectors vectors) {
        super(vectors);
        silent = new MrcChannel(vectors);
    }

    @Override
    public boolean adapts() {
        return userCount() > 1;
    }

    @Override
    public boolean hasInterference() {
        return silent.hasInterference();
    }

    @Override
    public PairGains gainsBeside(int user, int other, double scale) {
        double apart = Math.max(0, directGain(other) - silent.crossGain(user, other));
        return new PairGains(scale * directGain(user), scale * directGain(other), scale * apart);
    }

    @Override
    public double[] heardBy(int user, double scale) {
        return silent.heardBy(user, scale);
    }

    @Override
    public double[] causedBy(int user, double scale) {
        return silent.causedBy(user, scale);
    }

    @Override
    public void requireInRange(double[] powersWatts, double noiseWatts) {
        for (int user = 0; user < powersWatts.length; user++) {
            double snr = directGain(user) * powersWatts[user] / noiseWatts;
            if (snr > Coverage.LARGEST_MMSE_SNR) {
                throw new NoAnswerException(
                        "beyond-dynamic-range",
                        "The user in row %s can be heard %s dB above the noise, and the mmse receiver is worked out up to 100 dB. Check that the vectors are amplitudes with the path loss in them, or cap that user."
                                .formatted(user, Figures.brief(Units.ratioToDb(snr))));
            }
        }
    }

    @Override
    public double[] sinrs(double[] powersWatts, double noiseWatts) {
        int[] sending = Kernels.positivePlaces(powersWatts);
        SinrTracker tracker = track(sending, noiseWatts).at(Kernels.gather(powersWatts, sending));
        double[] sinrs = new double[powersWatts.length];
        for (int sender = 0; sender < sending.length; sender++) {
            sinrs[sending[sender]] = tracker.sinr(sender);
        }
        return sinrs;
    }

    @Override
    public Channel withFiltersFor(double[] powersWatts, double noiseWatts) {
        if (!adapts() || Kernels.sum(powersWatts) == 0) {
            return silent;
        }
        double[] energies = Kernels.tabulate(userCount(), vectors::energy);
        return new MmseTracker(gram(), energies, noiseWatts).at(powersWatts).filterGains(noiseWatts);
    }

    @Override
    public MmseTracker track(int[] users, double noiseWatts) {
        return new MmseTracker(
                gram().select(users),
                Arrays.stream(users).mapToDouble(vectors::energy).toArray(),
                noiseWatts);
    }

    @Override
    public GroupSinrs group(int capacity, double noiseWatts) {
        return capacity > 1 ? new MmseGroup(gram(), vectors, capacity, noiseWatts) : super.group(capacity, noiseWatts);
    }

    private ComplexRows gram() {
        ComplexRows known = gram;
        if (known == null) {
            known = vectors.gramRows(IntStream.range(0, userCount()).toArray(), 0);
            gram = known;
        }
        return known;
    }
}
