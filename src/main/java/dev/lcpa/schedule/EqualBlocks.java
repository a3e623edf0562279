package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.schedule.pattern.Grants;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Round-robin on a shared band, as a stack runs it: each group of users gets the same blocks on average, and alternates
 * between the two nearest widths. If a slot has too few grants for all, they take turns on equal widths. A group is
 * never made wider than helps it, and one that has run out of samples leaves its blocks to the others.
 */
final class EqualBlocks {
    private final ScaledCell cell;
    private final Grants grants;
    private final List<Pattern> groups;

    /** Each user's group. */
    private final int[] groupOf;

    private EqualBlocks(ScaledCell cell, Grants grants, List<Pattern> groups) {
        this.cell = cell;
        this.grants = grants;
        this.groups = groups;
        groupOf = new int[cell.userCount()];
        for (int group = 0; group < groups.size(); group++) {
            for (int user : groups.get(group).users()) {
                groupOf[user] = group;
            }
        }
    }

    /** The users of a group lie on the same blocks, at its powers. No user is in two groups. */
    static TimeShares of(ScaledCell cell, Grants grants, List<Pattern> groups) {
        return new EqualBlocks(cell, grants, groups).schedule();
    }

    private TimeShares schedule() {
        int largest = groups.stream().mapToInt(Pattern::size).max().orElse(1);
        int together = grants.mostUsers() / largest;
        List<Interleaving.Alternation> alternations =
                together < Math.min(groups.size(), grants.blocks()) ? inTurns(together) : allAtOnce();
        return Interleaving.of(alternations, grants, 1)
                .with(pattern -> grants.withinBudget(grants.widened(pattern, this::widenedIfItHasMore)));
    }

    private Pattern on(Pattern group, int mostBlocks) {
        return group.size() == 1 || mostBlocks == 0
                ? grants.alone(group.user(0), mostBlocks)
                : grants.of(group.users(), group.powersWatts(), mostBlocks);
    }

    private Pattern widenedIfItHasMore(Pattern grant, int mostBlocks) {
        return grant.size() == 1 && groups.get(groupOf[grant.user(0)]).size() == 1 && timeToEmpty(cell, grant) > 1
                ? on(grant, mostBlocks)
                : grant;
    }

    /** The share of the duration after which none of its users has samples left. */
    static double timeToEmpty(ScaledCell cell, Pattern grant) {
        return IntStream.range(0, grant.size())
                .mapToDouble(member -> cell.maxRate()[grant.user(member)] / grant.rate(member))
                .max()
                .orElse(0);
    }

    private List<Interleaving.Alternation> allAtOnce() {
        double[] wanted = groups.stream()
                .mapToDouble(group -> blocksWanted(group) / grants.blocks())
                .toArray();
        double[] shares = BudgetSearch.even(wanted, group -> 1).finish();
        return IntStream.range(0, shares.length)
                .mapToObj(i -> {
                    double blocks = shares[i] * grants.blocks();
                    int narrow = (int) (blocks + 1e-9);
                    Pattern group = groups.get(i);
                    return new Interleaving.Alternation(
                            on(group, narrow),
                            on(group, Math.min(grants.blocks(), narrow + 1)),
                            blocks - narrow > 1e-9 ? blocks - narrow : 0);
                })
                .toList();
    }

    /** The mean blocks on which the group sends all that it has, or as much as it can. */
    private double blocksWanted(Pattern group) {
        int most = group.size() == 1 ? grants.curve(group.user(0)).widest() : grants.blocks();
        double narrowerSends = 0;
        for (int blocks = 1; blocks <= most && Double.isFinite(timeToEmpty(cell, group)); blocks++) {
            Pattern grant = on(group, blocks);
            if (grant.size() < group.size()) {
                return Math.max(1, blocks - 1);
            }
            double sends = 1 / timeToEmpty(cell, grant);
            if (sends >= 1) {
                return blocks - (sends - 1) / (sends - narrowerSends);
            }
            narrowerSends = sends;
        }
        return most;
    }

    private List<Interleaving.Alternation> inTurns(int together) {
        List<Pattern> wide = groups.stream()
                .map(group -> on(group, grants.blocks() / together))
                .toList();
        double[] wanted = wide.stream()
                .mapToDouble(grant -> Math.min(1, timeToEmpty(cell, grant)) / together)
                .toArray();
        double[] shares = BudgetSearch.even(wanted, group -> 1).finish();
        return IntStream.range(0, shares.length)
                .mapToObj(i -> new Interleaving.Alternation(Pattern.SILENCE, wide.get(i), shares[i] * together))
                .toList();
    }
}
