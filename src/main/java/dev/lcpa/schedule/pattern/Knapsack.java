package dev.lcpa.schedule.pattern;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;

/**
 * The widths of the highest worth for given prices p, with one layer and no budget. It is a multiple-choice knapsack:
 *
 * <pre>
 *   maximise Σ p·rate(n),  subject to  Σ n ≤ the blocks,  and at most so many users with n &gt; 0.</pre>
 *
 * Its linear relaxation prices a block and a grant, and gives a bound and base widths that fit. At those prices any
 * other width has a loss, and a better choice loses less in all than the gap to the bound. Dynamic programming tries
 * only such widths, in a growing core of the users that lose least (Pisinger, 1995).
 */
final class Knapsack {

    /** A choice counts as better only by more than this share. */
    private static final double ACCURACY = 1e-8;

    private static final int FIRST_CORE = 24;
    private static final int CORE_GROWTH = 3;
    /** A table of 16 MB. A core that needs more is not tried, and the bound says what that may miss. */
    private static final long MOST_ENTRIES = 2_000_000;

    private record Doubt(int user, double leastLoss) {}

    private final Grants grants;
    private final double[] perNat;
    private final WidthTable table;
    private final WorkBudget work;
    private final BlockPrice relaxed;
    private final BlockPrice.Demand base;

    private int[] widths;
    private double worth;
    private double bound;

    Knapsack(Grants grants, double[] perNat, WidthTable table, WorkBudget work) {
        this.grants = grants;
        this.perNat = perNat;
        this.table = table;
        this.work = work;
        relaxed = new BlockPrice(grants, perNat, grants.blocks(), work);
        base = relaxed.fitting();
        bound = relaxed.bound();
        widths = base.widths().clone();
        worth = base.worth();
        fillSpareBlocks();
    }

    /** Those that the relaxation leaves undecided take the blocks that are left. */
    private void fillSpareBlocks() {
        int blocks = grants.blocks() - base.blocks();
        int users = grants.mostUsers() - base.users();
        for (int user : relaxed.users()) {
            int most = Math.min(relaxed.overflowing().widths()[user], widths[user] + blocks);
            int width = most > widths[user] ? grants.curve(user).bestWithin(most) : 0;
            if (width > widths[user] && (widths[user] > 0 || users-- > 0)) {
                worth += worthOf(user, width) - worthOf(user, widths[user]);
                blocks -= width - widths[user];
                widths[user] = width;
            }
        }
    }

    private double worthOf(int user, int width) {
        return perNat[user] * grants.curve(user).rate(width);
    }

    double worth() {
        return worth;
    }

    /** No widths are worth more. */
    double bound() {
        return bound;
    }

    int[] widths() {
        return widths;
    }

    /**
     * Seeks widths that are worth more than the floor.
     *
     * @param slack it may miss better ones that add no more than this share to the lead over the floor
     */
    Knapsack solve(double floor, double slack) {
        List<Doubt> doubts = doubts(gap(floor, slack));
        int searched = 0;
        while (leastLossFrom(doubts, searched) < gap(floor, slack) && !work.outOfTime()) {
            double gap = gap(floor, slack);
            int[] core = doubts.stream()
                    .limit(Math.max(FIRST_CORE, CORE_GROWTH * searched))
                    .filter(doubt -> doubt.leastLoss() < gap)
                    .mapToInt(Doubt::user)
                    .toArray();
            if (!search(core, gap)) {
                break;
            }
            searched = core.length;
        }
        bound = Math.min(bound, relaxed.bound() - Math.min(gap(floor, slack), leastLossFrom(doubts, searched)));
        return this;
    }

    private static double leastLossFrom(List<Doubt> doubts, int first) {
        return first < doubts.size() ? doubts.get(first).leastLoss() : Double.POSITIVE_INFINITY;
    }

    /** How much a choice may lose, and still be of interest. */
    private double gap(double floor, double slack) {
        return relaxed.bound() - Math.max(floor, worth * (1 + ACCURACY) + slack * Math.max(0, worth - floor));
    }

    /** The users that could change within the gap, by the least that any change would lose. */
    private List<Doubt> doubts(double gap) {
        List<Doubt> doubts = new ArrayList<>();
        for (int user : gap > 0 ? relaxed.users() : new int[0]) {
            double loss = relaxed.leastLoss(user);
            if (loss < gap) {
                doubts.add(new Doubt(user, loss));
            }
        }
        doubts.sort(Comparator.comparingDouble(Doubt::leastLoss));
        return doubts;
    }

    /** Finds the best widths of the core, while all others keep their base. False if its table would be too large. */
    private boolean search(int[] core, double gap) {
        int[] found = base.widths().clone();
        int blocks = grants.blocks() - base.blocks();
        int users = grants.mostUsers() - base.users();
        double fixedWorth = base.worth();
        for (int user : core) {
            blocks += found[user];
            users += Integer.signum(found[user]);
            fixedWorth -= worthOf(user, found[user]);
            found[user] = 0;
        }
        int counted = users < Math.min(blocks, core.length) ? users : 0;
        Map<Integer, WidthTable.Bid> bids = users == 0 ? Map.of() : bids(core, gap, blocks, Math.min(users, blocks));
        if ((blocks + 1L) * (counted + 1) * bids.size() > MOST_ENTRIES) {
            return false;
        }
        table.clear(blocks, counted);
        bids.values().forEach(bid -> table.add(bid, work));
        if (fixedWorth + table.worth(blocks) > worth * (1 + Kernels.ROUNDING)) {
            worth = fixedWorth + table.worth(blocks);
            PrimitiveIterator.OfInt chosen = Arrays.stream(table.widths(blocks)).iterator();
            bids.keySet().forEach(user -> found[user] = chosen.nextInt());
            widths = found;
        }
        return true;
    }

    /** Each user's widths that lose less than the gap. Where only so many users fit, only that many need bid for a width. */
    private Map<Integer, WidthTable.Bid> bids(int[] core, double gap, int blocks, int users) {
        double[] leastWorth =
                core.length > CORE_GROWTH * users ? worthsOfRank(core, blocks, users) : new double[blocks + 1];
        Map<Integer, WidthTable.Bid> bids = new LinkedHashMap<>();
        int[] own = new int[blocks];
        double[] worths = new double[blocks];
        for (int user : core) {
            WidthCurve curve = grants.curve(user);
            double leastSurplus = relaxed.surplus(user, base.widths()[user]) - gap;
            int count = 0;
            for (int width = 1; width <= Math.min(blocks, curve.widest()); width++) {
                if (relaxed.surplus(user, width) > leastSurplus
                        && worthOf(user, width) >= leastWorth[width]
                        && curve.isUseful(width)) {
                    own[count] = width;
                    worths[count++] = worthOf(user, width);
                }
            }
            if (count > 0) {
                bids.put(user, new WidthTable.Bid(Arrays.copyOf(own, count), Arrays.copyOf(worths, count)));
            }
        }
        work.spend((long) core.length * blocks / 8);
        return bids;
    }

    /** For each width, what it is worth to the user of this rank, counted from 1 for the one to whom it is worth most. */
    private double[] worthsOfRank(int[] core, int blocks, int rank) {
        double[] highest = new double[rank];
        return Kernels.tabulate(blocks + 1, width -> {
            Arrays.fill(highest, 0);
            for (int user : core) {
                double own = worthOf(user, width);
                for (int place = 0; place < rank && own > highest[place]; place++) {
                    highest[place] = place + 1 < rank ? Math.min(own, highest[place + 1]) : own;
                }
            }
            return highest[0];
        });
    }
}
