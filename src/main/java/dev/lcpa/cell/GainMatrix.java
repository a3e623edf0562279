package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.function.BooleanSupplier;

/**
 * The first step of scoring: from powers to {@link #sinrs}.
 *
 * <p>It rests on the power gains G between users and the receiver. Row k, column l is user l as heard while decoding
 * user k. Gains that follow from antenna vectors are worked out on first use, so that their cost falls inside a
 * solver's time limit.
 */
public abstract sealed class GainMatrix permits Channel {

    GainMatrix() {}

    public abstract int userCount();

    /** The noise that each watt of this user adds through the estimate error, as a gain. */
    public double leak(int user) {
        return 0;
    }

    /** The gains of a user beside one other, times {@code scale}, with perfect estimates; not part of the Java API. */
    public PairGains gainsBeside(int user, int other, double scale) {
        return new PairGains(scale * directGain(user), scale * crossGain(user, other), 0);
    }

    /** One entry of G off its diagonal. */
    double crossGain(int user, int other) {
        return 0;
    }

    public abstract double directGain(int user);

    /** The user's equally likely direct gains, in a new array. */
    double[] directGains(int user) {
        return new double[] {directGain(user)};
    }

    /** The share of the user's grants that get through. */
    double decodedShare(int user) {
        return 1;
    }

    /** Each user's SINR at these powers; 0 for one that is silent. */
    public double[] sinrs(double[] powersWatts, double noiseWatts) {
        int[] sending = Kernels.positivePlaces(powersWatts);
        prepare(sending, sending.length, () -> false);
        double[] sinrs = new double[powersWatts.length];
        for (int user : sending) {
            double interference = hasInterference() ? interference(user, powersWatts) : 0;
            sinrs[user] = sinr(directGain(user) * powersWatts[user], noiseWatts, interference);
        }
        return sinrs;
    }

    static double sinr(double signal, double noise, double interference) {
        return signal / (noise + interference);
    }

    double interference(int user, double[] powersWatts) {
        return Kernels.dot(heardBy(user, 1), powersWatts, powersWatts.length);
    }

    /** False only if no power lowers any SINR. */
    public boolean hasInterference() {
        return false;
    }

    /** Row {@code user} of G times {@code scale}, with only its {@link #leak} for the user itself: the interference that it suffers. */
    public double[] heardBy(int user, double scale) {
        return new double[userCount()];
    }

    /** Column {@code user} of G times {@code scale}, with only its {@link #leak} for the user itself: the interference that it causes. */
    public double[] causedBy(int user, double scale) {
        return new double[userCount()];
    }

    /**
     * Works out the rows and columns of the first {@code count} of these users together, which is faster than on
     * first use and can be cut short.
     *
     * @return false if {@code stop} ended the work
     */
    public boolean prepare(int[] users, int count, BooleanSupplier stop) {
        return true;
    }
}
