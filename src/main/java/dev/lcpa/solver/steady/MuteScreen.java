package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.Objective;
import dev.lcpa.solver.search.Switch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A cheap test of which users of a local optimum might be worth muting. At the optimum's prices, muting a user loses its
 * surplus (the worth of its rate less the price of its power). It recovers what the prices miss: the others' rates are
 * convex in interference, and each of them can then move to its own best share.
 */
final class MuteScreen {

    /** A user whose noise and price both move by less than this share recovers next to nothing. */
    private static final double NOTICEABLE = 0.1;

    private static final double LEAST_HOPE = 1e-4;
    private static final double LEAST_PRICE = 1e-12;

    private MuteScreen() {}

    /**
     * Muting {@code user} might lower the log error by {@code hope}.
     *
     * @param replacement the silent user that would gain most, or −1
     */
    record Mute(int user, double hope, double recoveredShare, int replacement, double replacementShare) {
        List<Switch> switches() {
            Switch muted = new Switch(user, 0);
            return replacement < 0 ? List.of(muted) : List.of(muted, new Switch(replacement, replacementShare));
        }
    }

    /** The mutes that would pay if they recovered {@code optimism} times the estimate, or else all, likeliest first. */
    static List<Mute> ranked(
            Objective objective, Iterate point, InterferencePrices prices, double optimism, boolean all) {
        List<Mute> mutes = new ArrayList<>();
        int[] affected = new int[objective.userCount()];
        for (int user : point.active) {
            if (!point.isAtFloor(user)) {
                Mute mute = estimate(objective, point, prices, user, optimism, affected);
                if (all || mute.hope() > LEAST_HOPE) {
                    mutes.add(mute);
                }
            }
        }
        mutes.sort(Comparator.comparingDouble(Mute::recoveredShare).reversed());
        return mutes;
    }

    private static int listAffected(
            Iterate point,
            InterferencePrices prices,
            double[] caused,
            double share,
            double[] heard,
            double fragility,
            int[] affected) {
        int count = 0;
        for (int user = 0; user < caused.length; user++) {
            affected[count] = user;
            count += Kernels.oneIfNegative(NOTICEABLE * point.noise[user] - caused[user] * share)
                    | Kernels.oneIfNegative(NOTICEABLE * prices.price[user] - heard[user] * fragility);
        }
        return count;
    }

    private static Mute estimate(
            Objective objective, Iterate point, InterferencePrices prices, int muted, double optimism, int[] affected) {
        ScaledCell cell = point.cell;
        double[] caused = cell.causedBy(muted);
        double[] heard = cell.heardBy(muted);
        double share = point.shares[muted];
        double sinr = point.sinr[muted];
        double fragility = prices.weight[muted] * sinr / (point.noise[muted] * (1 + sinr));
        double recovery = 0;
        int replacement = -1;
        double replacementGain = 0;
        double replacementShare = 0;
        for (int i = 0, count = listAffected(point, prices, caused, share, heard, fragility, affected);
                i < count;
                i++) {
            int user = affected[i];
            double relief = caused[user] * share;
            double discount = heard[user] * fragility;
            double weight = prices.weight[user];
            if (user != muted && weight > 0 && cell.cap()[user] > 0) {
                double before = point.noise[user];
                double noise = Math.max(1, before - relief);
                double gain = cell.gain()[user];
                double signal = gain * point.shares[user];
                if (signal > 0 && !point.isAtCeiling(user)) {
                    double ratio = (noise + signal) * before / (noise * (before + signal));
                    recovery += weight * (Math.log(ratio) - relief * signal / (before * (before + signal)));
                }
                double price = Math.max(prices.price[user] - discount, LEAST_PRICE);
                double most = Math.min(cell.cap()[user], objective.maxSinr()[user] * noise / gain);
                double best = Math.min(most, weight / price - noise / gain);
                if (best > point.shares[user]) {
                    double response = weight * Math.log((noise + gain * best) / (noise + signal))
                            - price * (best - point.shares[user]);
                    recovery += response;
                    if (signal == 0 && response > replacementGain) {
                        replacement = user;
                        replacementGain = response;
                        replacementShare = best;
                    }
                }
            }
        }
        double surplus =
                Math.max(LEAST_PRICE, prices.weight[muted] * Kernels.log1p(sinr) - prices.price[muted] * share);
        return new Mute(muted, optimism * recovery - surplus, recovery / surplus, replacement, replacementShare);
    }
}
