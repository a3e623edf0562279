package dev.lcpa.solver.auto;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.ScaledCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A cheap test of which users of a local optimum might be worth muting. At the optimum's prices, muting a user loses its
 * surplus (the worth of its rate less the price of its power). It recovers what the prices miss: the others' rates are
 * convex in interference, and each of them can then move to its own best share.
 */
final class MuteScreen {

    /** The recovery counts each other user's response alone; together they can bring up to about twice as much. */
    private static final double OPTIMISM = 2;

    /** A user whose noise and price both move by less than this share recovers next to nothing. */
    private static final double NOTICEABLE = 0.1;

    private static final double LEAST_HOPE = 1e-4;
    private static final double LEAST_PRICE = 1e-12;

    private MuteScreen() {}

    /**
     * Muting {@code user} might lower the level by {@code hope}.
     *
     * @param heir the silent user that would gain most, or −1
     */
    record Mute(int user, double hope, double recoveredShare, int heir, double heirShare) {}

    /** The promising mutes, likeliest first. */
    static List<Mute> promising(Goal goal, Point point, Prices prices) {
        List<Mute> mutes = new ArrayList<>();
        for (int i = 0; i < point.activeCount; i++) {
            int user = point.active[i];
            if (goal.minSinr()[user] == 0) {
                Mute mute = estimate(goal, point, prices, user);
                if (mute.hope() > LEAST_HOPE) {
                    mutes.add(mute);
                }
            }
        }
        mutes.sort(Comparator.comparingDouble(Mute::recoveredShare).reversed());
        return mutes;
    }

    private static Mute estimate(Goal goal, Point point, Prices prices, int muted) {
        ScaledCell cell = goal.cell();
        double[] caused = cell.causedBy(muted);
        double[] heard = cell.heardBy(muted);
        double share = point.shares[muted];
        double sinr = point.sinr[muted];
        double fragility = prices.weight[muted] * sinr / (point.noise[muted] * (1 + sinr));
        double recovery = 0;
        int heir = -1;
        double heirGain = 0;
        double heirShare = 0;
        for (int user = 0; user < caused.length; user++) {
            double relief = caused[user] * share;
            double discount = heard[user] * fragility;
            double weight = prices.weight[user];
            if ((relief > NOTICEABLE * point.noise[user] || discount > NOTICEABLE * prices.price[user])
                    && weight > 0
                    && cell.cap()[user] > 0) {
                double before = point.noise[user];
                double noise = Math.max(1, before - relief);
                double gain = cell.gain()[user];
                double signal = gain * point.shares[user];
                if (signal > 0) {
                    double ratio = (noise + signal) * before / (noise * (before + signal));
                    recovery += weight * (Math.log(ratio) - relief * signal / (before * (before + signal)));
                }
                double price = Math.max(prices.price[user] - discount, LEAST_PRICE);
                double best = Math.min(cell.cap()[user], weight / price - noise / gain);
                if (best > point.shares[user]) {
                    double response = weight * Math.log((noise + gain * best) / (noise + signal))
                            - price * (best - point.shares[user]);
                    recovery += response;
                    if (signal == 0 && response > heirGain) {
                        heir = user;
                        heirGain = response;
                        heirShare = best;
                    }
                }
            }
        }
        double surplus = prices.weight[muted] * (Kernels.log1p(sinr) - sinr / (1 + sinr));
        return new Mute(muted, OPTIMISM * recovery - surplus, recovery / surplus, heir, heirShare);
    }
}
