package dev.lcpa.schedule.pattern;

import dev.lcpa.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The widths of the highest worth for given prices p, with one layer and no budget. It is a multiple-choice knapsack:
 *
 * <pre>
 *   maximise Σ p·rate(n),  subject to  Σ n ≤ the blocks,  and at most so many users with n &gt; 0.</pre>
 *
 * Its linear relaxation prices a block and a grant, and gives a bound and base widths that fit. At those prices any
 * other width has a loss, and a better choice loses less in all than the gap to the bound. Dynamic programming tries
 * only such widths, from the user that loses least (Pisinger, 1995).
 */
final class Knapsack {
    /** A choice counts as better only by more than this share. */
    private static final double ACCURACY = 1e-8;

    /** The base widths, with some changed. The blocks, users and worth are those of the whole choice. */
    private record Choice(
            int blocks, int users, double worth, @Nullable Choice before, int user, int width) {}

    private record Doubt(int user, double leastLoss) {}

    private final Grants grants;
    private final double[] perNat;
    private final WorkBudget work;
    private final BlockPrice relaxed;
    private final int capacity;
    private final int[] base;

    /** What a grant counts for: 0 where their number cannot bind, so that choices differ in their blocks alone. */
    private final int grantCount;

    private Choice best;
    private double bound;

    Knapsack(Grants grants, double[] perNat, WorkBudget work) {
        this.grants = grants;
        this.perNat = perNat;
        this.work = work;
        capacity = grants.blocks();
        relaxed = new BlockPrice(grants, perNat, capacity, work);
        base = relaxed.fitting().widths();
        grantCount = grants.mostUsers() < Math.min(capacity, relaxed.users().length) ? 1 : 0;
        bound = relaxed.bound();
        best = baseChoice();
        // Those that the relaxation leaves undecided take the blocks that are left.
        for (int user : relaxed.users()) {
            int most = Math.min(relaxed.overflowing().widths()[user], base[user] + capacity - best.blocks());
            if (most > base[user]) {
                keepIfBetter(changed(best, user, grants.curve(user).bestWithin(most)));
            }
        }
    }

    private Choice baseChoice() {
        BlockPrice.Demand fitting = relaxed.fitting();
        return new Choice(fitting.blocks(), grantCount * fitting.users(), fitting.worth(), null, -1, 0);
    }

    private Choice changed(Choice from, int user, int width) {
        WidthCurve curve = grants.curve(user);
        return new Choice(
                from.blocks() + width - base[user],
                from.users() + grantCount * (Integer.signum(width) - Integer.signum(base[user])),
                from.worth() + perNat[user] * (curve.rate(width) - curve.rate(base[user])),
                from,
                user,
                width);
    }

    private void keepIfBetter(Choice choice) {
        if (choice.worth() > best.worth() * (1 + WidthCurve.ROUNDING)
                && choice.blocks() <= capacity
                && choice.users() <= grants.mostUsers()) {
            best = choice;
        }
    }

    double worth() {
        return best.worth();
    }

    /** No widths are worth more. */
    double bound() {
        return bound;
    }

    int[] widths() {
        int[] widths = base.clone();
        for (Choice choice = best; choice.before() != null; choice = choice.before()) {
            widths[choice.user()] = choice.width();
        }
        return widths;
    }

    /**
     * Seeks widths that are worth more than the floor.
     *
     * @param slack it may miss better ones that add no more than this share to the lead over the floor
     */
    Knapsack solve(double floor, double slack) {
        List<Doubt> doubts = doubts(gap(floor, slack));
        int undecidedBlocks =
                doubts.stream().mapToInt(doubt -> base[doubt.user()]).sum();
        int undecidedUsers =
                (int) doubts.stream().filter(doubt -> base[doubt.user()] > 0).count();
        List<Choice> open = List.of(baseChoice());
        for (int next = 0; next < doubts.size() && !open.isEmpty(); next++) {
            if (work.outOfTime()) {
                return this;
            }
            int user = doubts.get(next).user();
            undecidedBlocks -= base[user];
            undecidedUsers -= Integer.signum(base[user]);
            double gap = gap(floor, slack);
            List<Choice> tried = tryWidths(open, user, gap, capacity + undecidedBlocks);
            double laterLoss = next + 1 < doubts.size() ? doubts.get(next + 1).leastLoss() : Double.POSITIVE_INFINITY;
            open = undominated(tried, gap(floor, slack) - laterLoss, undecidedUsers);
        }
        bound = Math.min(bound, relaxed.bound() - gap(floor, slack));
        return this;
    }

    /** How much a choice may lose, and still be of interest. */
    private double gap(double floor, double slack) {
        double lead = best.worth() - floor;
        return relaxed.bound() - Math.max(floor, best.worth() * (1 + ACCURACY) + slack * Math.max(0, lead));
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

    private double lossOf(Choice choice) {
        return relaxed.bound() - relaxed.boundWith(choice.worth(), choice.blocks(), choice.users());
    }

    private List<Choice> tryWidths(List<Choice> open, int user, double gap, int mostBlocks) {
        WidthCurve curve = grants.curve(user);
        List<Choice> tried = new ArrayList<>(open);
        double[] losses = open.stream().mapToDouble(this::lossOf).toArray();
        for (int width = 0; width <= curve.widest(); width++) {
            double room = gap - relaxed.surplus(user, base[user]) + relaxed.surplus(user, width);
            if (room > 0 && width != base[user] && curve.isUseful(width)) {
                for (int i = 0; i < losses.length; i++) {
                    if (losses[i] < room && open.get(i).blocks() + width - base[user] <= mostBlocks) {
                        Choice choice = changed(open.get(i), user, width);
                        keepIfBetter(choice);
                        tried.add(choice);
                    }
                }
            }
        }
        work.spend(tried.size() + curve.widest() / 8L);
        return tried;
    }

    /** The best choice for each count of blocks and users, unless one with fewer blocks is as good. */
    private List<Choice> undominated(List<Choice> choices, double mostLoss, int undecidedUsers) {
        Map<Integer, Choice> bestOfSize = new HashMap<>();
        for (Choice choice : choices) {
            if (lossOf(choice) < mostLoss && choice.users() - undecidedUsers <= grants.mostUsers()) {
                bestOfSize.merge(
                        choice.users() * (2 * capacity + 1) + choice.blocks(),
                        choice,
                        (kept, other) -> other.worth() > kept.worth() ? other : kept);
            }
        }
        List<Choice> kept = new ArrayList<>();
        Choice narrower = null;
        for (Choice choice : new TreeMap<>(bestOfSize).values()) {
            if (narrower == null || narrower.users() < choice.users() || choice.worth() > narrower.worth()) {
                kept.add(choice);
                narrower = choice;
            }
        }
        return kept;
    }
}
