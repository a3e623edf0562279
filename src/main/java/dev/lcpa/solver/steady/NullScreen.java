package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.search.Switch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A test of which single users are worth starting or muting under MMSE, where prices mislead: the filters null a loud
 * user, so its harm levels off. If user l's share changes by Δ and the filters follow, user k's SINR s falls by the share
 *
 * <pre>  Δ·q / (1 + Δ·(a + q·s / (1 + s))),   q = what k hears of l over k's noise,   a = gain / (noise + signal)
 * of l.</pre>
 */
final class NullScreen {

    /** A silent user is tried at each of these SINRs. */
    private static final double[] ENTRY_SINRS = {1, 4, 16, 64};

    /** Both are in log error. */
    private record Scored(Switch change, double gain, double cost) {
        double gainOverCost() {
            return gain / cost;
        }
    }

    private NullScreen() {}

    /** The changes that gain more than they cost at these prices, the surest first. */
    static List<Switch> promising(Iterate point, InterferencePrices prices) {
        return scored(point, prices).stream()
                .filter(scored -> scored.gainOverCost() > 1)
                .sorted(Comparator.comparingDouble(Scored::gainOverCost).reversed())
                .map(Scored::change)
                .toList();
    }

    /** The one change that promises most, if it promises at least this fall of the log error. */
    static List<Switch> best(Iterate point, InterferencePrices prices, double leastFall) {
        return scored(point, prices).stream()
                .filter(scored -> scored.gain() - scored.cost() > leastFall)
                .max(Comparator.comparingDouble(scored -> scored.gain() - scored.cost()))
                .map(Scored::change)
                .stream()
                .toList();
    }

    private static List<Scored> scored(Iterate point, InterferencePrices prices) {
        List<Scored> all = new ArrayList<>();
        for (int user = 0; user < point.shares.length; user++) {
            if (prices.weight[user] > 0 && point.cell.cap()[user] > 0 && !point.isAtFloor(user)) {
                all.add(point.shares[user] > 0 ? mute(point, prices, user) : entry(point, prices, user));
            }
        }
        return all;
    }

    private static Scored mute(Iterate point, InterferencePrices prices, int user) {
        double saved = -cost(point, prices, user, -point.shares[user]);
        return new Scored(new Switch(user, 0), saved, prices.weight[user] * Kernels.log1p(point.sinr[user]));
    }

    private static Scored entry(Iterate point, InterferencePrices prices, int user) {
        double perSinr = point.noise[user] / point.cell.gain()[user];
        Scored best = new Scored(new Switch(user, 0), 0, 1);
        for (double sinr : ENTRY_SINRS) {
            double share = Math.min(
                    Math.min(sinr, point.objective.maxSinr()[user]) * perSinr,
                    point.cell.cap()[user]);
            Scored tried = new Scored(
                    new Switch(user, share),
                    prices.weight[user] * Kernels.log1p(share / perSinr),
                    cost(point, prices, user, share));
            best = tried.gainOverCost() > best.gainOverCost() ? tried : best;
        }
        return best;
    }

    /** What a change of one share costs the budget and the other users. */
    private static double cost(Iterate point, InterferencePrices prices, int mover, double change) {
        double gap = point.cell.gap();
        double a = 1
                / (point.shares[mover] + point.noise[mover] / (gap * point.cell.gain()[mover]));
        double[] caused = point.cell.causedBy(mover);
        double cost = prices.budget * change;
        for (int user : point.active) {
            double sinr = point.sinr[user];
            double q = user == mover ? 0 : caused[user] / point.noise[user];
            double fall = change * q / Math.max(1e-9, 1 + change * (a + q * gap * sinr / (1 + gap * sinr)));
            cost -= prices.weight[user] * Kernels.log1p(-Math.min(fall, 1) * sinr / (1 + sinr));
        }
        return cost;
    }
}
