package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.LoneSender;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Ranking;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The grants that one cell's band offers, and the limits on those of a pattern. Powers here are in watts. */
public final class Grants {

    final ScaledCell cell;
    private final Pattern.Scorer scorer;
    private final LoneSender[] senders;
    private final WidthCurve[] curves;
    private final int blocks;
    private final int mostUsers;
    private final double budgetWatts;
    private final int[] strongestFirst;
    private final int affordableUsers;

    /** @throws IllegalArgumentException if the link does not count its resource blocks */
    public Grants(ScaledCell cell, int mostUsers) {
        this.cell = cell;
        this.mostUsers = mostUsers;
        blocks = cell.link().resourceBlocks();
        if (blocks == 0) {
            throw new IllegalArgumentException("sharing the band needs the link's resourceBlocks");
        }
        budgetWatts = cell.link().totalPowerWatts();
        scorer = new Pattern.Scorer(cell.cell());
        senders = new LoneSender[cell.userCount()];
        curves = new WidthCurve[senders.length];
        for (int user = 0; user < senders.length; user++) {
            senders[user] = new LoneSender(cell.cell(), user);
            curves[user] = new WidthCurve(senders[user].ratesByWidth(cell.cap()[user] > 0 ? blocks : 0));
        }
        strongestFirst = Ranking.highestFirst(
                IntStream.range(0, curves.length).filter(user -> curves[user].widest() > 0), user -> cell.gain()[user]);
        affordableUsers = countAffordableUsers();
    }

    public int blocks() {
        return blocks;
    }

    /** In one pattern. */
    public int mostUsers() {
        return mostUsers;
    }

    public WidthCurve curve(int user) {
        return curves[user];
    }

    /** The users that can send. Of two that serve equally well, the earlier needs less power. Do not change it. */
    public int[] strongestFirst() {
        return strongestFirst;
    }

    /** The user's best rate on at most so many blocks, with the fewest blocks and the least power that give it. */
    public Pattern alone(int user, int mostBlocks) {
        int width = curves[user].bestWithin(mostBlocks);
        return width == 0 ? Pattern.SILENCE : of(new int[] {user}, new double[] {watts(user, width)}, width);
    }

    /** The power of that grant, for a useful width. */
    public double watts(int user, int width) {
        return width == 0 ? 0 : senders[user].leastWatts((double) width / blocks);
    }

    double mostWatts(int user) {
        return senders[user].mostWatts();
    }

    /** One width for each user of the cell. */
    public Pattern sideBySide(int[] widths) {
        List<Pattern> grants = new ArrayList<>();
        for (int user = 0; user < widths.length; user++) {
            if (widths[user] > 0) {
                grants.add(alone(user, widths[user]));
            }
        }
        return Pattern.sideBySide(grants);
    }

    /** These users on the same blocks. Those that would send nothing are left out. */
    public Pattern of(int[] users, double[] watts, int width) {
        return scorer.withoutUnheard(scorer.score(users, watts, width));
    }

    double budgetWatts() {
        return budgetWatts;
    }

    public boolean fitsTheBudget(double watts) {
        return watts <= budgetWatts * (1 + Kernels.ROUNDING);
    }

    /** Whether the caps alone could let a pattern of so many layers pass the budget. */
    public boolean budgetBinds(int layers) {
        return Math.min(mostUsers, (long) layers * blocks) > affordableUsers;
    }

    /** So many users keep the budget at their caps, whoever they are. */
    public int affordableUsers() {
        return affordableUsers;
    }

    private int countAffordableUsers() {
        double[] caps = Arrays.stream(strongestFirst)
                .mapToDouble(this::mostWatts)
                .sorted()
                .toArray();
        double watts = 0;
        for (int count = 0; count < caps.length; count++) {
            watts += caps[caps.length - 1 - count];
            if (!fitsTheBudget(watts)) {
                return count;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** The pattern, with the highest powers for each block turned down until it keeps the budget. */
    public Pattern withinBudget(Pattern pattern) {
        double[] shares = pattern.powersWatts();
        if (fitsTheBudget(Kernels.sum(shares))) {
            return pattern;
        }
        Kernels.scale(1 / budgetWatts, shares, shares);
        double[] watts = BudgetSearch.even(shares, member -> 1.0 / pattern.blocks(member))
                .finish();
        Kernels.scale(budgetWatts * (1 - Kernels.ROUNDING), watts, watts);
        List<Pattern> grants = new ArrayList<>();
        int first = 0;
        for (Pattern grant : pattern.grants()) {
            grants.add(of(grant.users(), Arrays.copyOfRange(watts, first, first + grant.size()), grant.width()));
            first += grant.size();
        }
        return Pattern.sideBySide(grants);
    }

    /** A grant in the place of another, on at most so many blocks. */
    @FunctionalInterface
    public interface Widening {
        Pattern of(Pattern grant, int mostBlocks);
    }

    /** Offers the blocks that the pattern leaves to its grants in even parts. What one declines goes to the next. */
    public Pattern widened(Pattern pattern, Widening widening) {
        int spare = blocks - pattern.width();
        if (spare == 0) {
            return pattern;
        }
        List<Pattern> grants = pattern.grants();
        for (int i = 0; i < grants.size() && spare > 0; i++) {
            int width = grants.get(i).width();
            grants.set(i, widening.of(grants.get(i), width + 1 + (spare - 1) / (grants.size() - i)));
            spare -= grants.get(i).width() - width;
        }
        return Pattern.sideBySide(grants);
    }

    /** The pattern with no lower rates, and its spare blocks spent on a lower MCS, which takes less power. */
    public Pattern quieter(Pattern pattern) {
        return widened(pattern, (grant, mostBlocks) -> {
            Pattern quietest = grant;
            for (int width = grant.width() + 1; grant.size() == 1 && width <= mostBlocks; width++) {
                double watts = senders[grant.user(0)].leastWatts(grant.rate(0), (double) width / blocks);
                if (watts < quietest.powerWatts(0)) {
                    quietest = of(grant.users(), new double[] {watts}, width);
                }
            }
            return quietest;
        });
    }
}
