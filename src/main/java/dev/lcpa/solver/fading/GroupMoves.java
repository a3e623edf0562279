package dev.lcpa.solver.fading;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.mcs.WeightedSteps;
import dev.lcpa.solver.scaled.ScaledCell;
import org.jspecify.annotations.Nullable;

/** The moves of a search among groups: admit a user, tune the powers, and fit them to the link. */
public final class GroupMoves {
    private static final int ROUGH_STEPS = 8;
    private static final double ROUGH = 3e-4;
    private static final int FINE_STEPS = 40;
    private static final double FINE = 1e-7;

    /** A newcomer is tried at the power that suits it, and then this many times quieter while that is better. */
    private static final double QUIETER = 5;

    /** A newcomer that would keep less than this of its rate alone sends nothing. */
    private static final double FAINT = 1e-6;

    private static final int MOST_LEVELS = 6;

    private final ScaledCell cell;
    private final GroupRates rates;
    private final WorkBudget work;

    /** For groups of up to so many users. */
    public GroupMoves(ScaledCell cell, int capacity, WorkBudget work) {
        this.cell = cell;
        this.work = work;
        rates = new GroupRates(cell, capacity, work);
    }

    /** The members of a pattern whose nats are worth something. */
    public Group groupOf(Pattern pattern, Prices prices) {
        Group group = Group.EMPTY;
        for (int member = 0; member < pattern.size(); member++) {
            if (prices.perNat()[pattern.user(member)] > 0) {
                double share = pattern.powerWatts(member) / cell.link().totalPowerWatts();
                group = group.with(pattern.user(member), share, 0);
            }
        }
        return group;
    }

    /** The group with the best of these candidates other than the barred one, even if it does harm; null if there is none. */
    public @Nullable Group joined(Group group, Prices prices, int[] candidates, int barred) {
        Group rest = group.leaving(0.7 / (group.size() + 1));
        double room = 1 - Kernels.sum(rest.shares());
        double[] weights = Kernels.gather(prices.perNat(), rest.users());
        rates.set(rest.users(), rest.shares());
        double base = 0;
        for (int member = 0; member < weights.length; member++) {
            base += weights[member] * rates.rate(member);
        }
        int chosen = -1;
        double chosenShare = 0;
        double best = 0;
        for (int user : candidates) {
            if (base + prices.worthAlone()[user] <= best) {
                break;
            }
            if (user == barred || rest.contains(user)) {
                continue;
            }
            double share = Math.min(Math.min(room, cell.cap()[user]), rates.ampleSinr() / rates.consider(user));
            double louder = 0;
            for (int level = 0; level < MOST_LEVELS; level++) {
                double own = prices.perNat()[user] * rates.newcomerRate(share);
                double worth = base + own > best && own > FAINT * prices.worthAlone()[user]
                        ? own + rates.sumBesideNewcomer(share, weights)
                        : 0;
                if (worth <= louder) {
                    break;
                }
                // One that is all but silent does no harm, and no good.
                if (worth > best && (level == 0 || own > 0.02 * base / weights.length)) {
                    chosen = user;
                    chosenShare = share;
                    best = worth;
                }
                louder = worth;
                share /= QUIETER;
            }
        }
        return chosen < 0 ? null : rest.with(chosen, chosenShare, best);
    }

    public Group tuned(Group group, Prices prices) {
        return climb(group, prices, ROUGH_STEPS, ROUGH);
    }

    private Group climb(Group group, Prices prices, int steps, double accuracy) {
        double[] caps = Kernels.gather(cell.cap(), group.users());
        return PowerAscent.climb(rates, group, caps, Kernels.gather(prices.perNat(), group.users()), steps, accuracy);
    }

    /** The best shares near those of a tuned group, on the true rates. Their worth is not known. */
    public Group fitted(Group group, Prices prices) {
        McsTable table = cell.steps();
        if (table == null) {
            return climb(group, prices, FINE_STEPS, FINE);
        }
        double[] caps = Kernels.gather(cell.cap(), group.users());
        double[] weights = Kernels.gather(prices.perNat(), group.users());
        double[] shares = group.shares();
        // The filters for the least shares may leave room for more.
        for (int round = cell.adapts() ? 2 : 1; round > 0; round--) {
            rates.set(group.users(), shares);
            shares = WeightedSteps.improve(table, rates.sinrs(), shares, caps, weights, work);
        }
        return new Group(group.users(), shares, 0);
    }
}
