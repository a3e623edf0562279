package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.SubsetSums;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Grants;
import dev.lcpa.schedule.pattern.WidthCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lays out users that each want one width for some time, in slots that limit both blocks and users. A pattern runs until
 * one of its users has had its time, so the last n patterns have just n users.
 *
 * <p>The widest grant is the hardest to place, so it leads. Narrow ones join it, chosen to take all the slot's grants and
 * exactly its blocks. If none do, the leader is narrowed, which costs it time but wastes no block.
 */
final class SlotPacking {

    /** A user that needs this part of the time that is left is in every pattern. */
    private static final double URGENT = 0.9;
    /** So many of a pattern's grants are chosen for an exact fit, and any before them greedily. */
    private static final int MOST_FITTED = 31;
    /** What an unused grant is taken to cost, beside unused blocks that are as large a part of the slot. */
    private static final double GRANT_WEIGHT = 0.3;

    private static final class Wish {
        final int user;
        final int width;
        double time;
        /** In the pattern that is being made; 0 if it is not in it. */
        int granted;

        Wish(int user, int width, double time) {
            this.user = user;
            this.width = width;
            this.time = time;
        }
    }

    private final Grants grants;
    private final WorkBudget work;
    private final int mostUsers;
    /** The narrowest first, and of one width the longest. */
    private final List<Wish> waiting = new ArrayList<>();

    private final List<Wish> members = new ArrayList<>();
    private final SubsetSums sums;
    private int spareBlocks;

    private SlotPacking(List<Map<Integer, Double>> timesByWidth, Grants grants, WorkBudget work) {
        this.grants = grants;
        this.work = work;
        mostUsers = Math.min(grants.mostUsers(), grants.blocks());
        sums = new SubsetSums(MOST_FITTED, grants.blocks());
        double excess = 0;
        for (int user : grants.strongestFirst()) {
            excess = addWish(user, timesByWidth.get(user), excess);
        }
        waiting.sort(Comparator.<Wish>comparingInt(wish -> wish.width).thenComparingDouble(wish -> -wish.time));
    }

    /** Of the user's widths it takes the one that keeps the time of all grants nearest to the plan, and returns the excess. */
    private double addWish(int user, Map<Integer, Double> times, double excess) {
        WidthCurve curve = grants.curve(user);
        double rate = curve.rateOf(times);
        double allowed = times.values().stream().mapToDouble(time -> time).sum() - excess;
        Optional<Wish> wish = times.keySet().stream()
                .filter(width -> rate > 0 && rate <= curve.rate(width) * (1 + DualSimplex.DUAL_NOISE))
                .map(width -> new Wish(user, curve.bestWithin(width), rate / curve.rate(width)))
                .min(Comparator.comparingDouble(one -> Math.abs(one.time - allowed)));
        wish.ifPresent(waiting::add);
        return wish.map(one -> one.time - allowed).orElse(excess);
    }

    /** Each user gets its whole rate, so the shares may add up to more than the planned time. Null if time ran out. */
    static @Nullable TimeShares of(
            List<Map<Integer, Double>> timesByWidth, double plannedTime, Grants grants, WorkBudget work) {
        SlotPacking packing = new SlotPacking(timesByWidth, grants, work);
        List<Pattern> patterns = new ArrayList<>();
        double[] shares = new double[packing.waiting.size()];
        for (double left = plannedTime; !packing.waiting.isEmpty(); left -= shares[patterns.size() - 1]) {
            if (work.outOfTime()) {
                return null;
            }
            packing.fill(left);
            patterns.add(Pattern.sideBySide(packing.members.stream()
                    .map(wish -> grants.alone(wish.user, wish.granted))
                    .toList()));
            shares[patterns.size() - 1] = packing.runUntilOneIsDone();
        }
        return TimeShares.of(patterns, shares);
    }

    private void fill(double timeLeft) {
        spareBlocks = grants.blocks();
        work.spend(waiting.size() / 2 + 10L * mostUsers);
        waiting.stream()
                .filter(wish -> wish.time >= URGENT * timeLeft)
                .sorted(Comparator.comparingDouble(wish -> -wish.time))
                .forEach(wish -> admit(wish, wish.width));
        int narrowest = 0;
        int widest = waiting.size() - 1;
        // From both ends, so that the widths that are left stay near those that the spare grants must have.
        while (narrowest < widest && mostUsers - members.size() > MOST_FITTED + 1) {
            int spareGrants = mostUsers - members.size();
            boolean hasRoom = (long) spareBlocks * mostUsers >= (long) spareGrants * grants.blocks()
                    && waiting.get(widest).width + spareGrants * waiting.get(narrowest).width <= spareBlocks;
            Wish next = waiting.get(hasRoom ? widest-- : narrowest++);
            admit(next, next.width <= spareBlocks ? next.width : 0);
        }
        while (widest >= 0 && waiting.get(widest).granted > 0) {
            widest--;
        }
        if (widest >= 0 && spareBlocks > 0 && members.size() < mostUsers) {
            fitAround(waiting.get(widest));
        }
    }

    private void admit(Wish wish, int width) {
        if (wish.granted == 0 && members.size() < mostUsers) {
            wish.granted = grants.curve(wish.user).bestWithin(Math.min(width, spareBlocks));
            spareBlocks -= wish.granted;
            if (wish.granted > 0) {
                members.add(wish);
            }
        }
    }

    private void fitAround(Wish leader) {
        int wanted = Math.min(MOST_FITTED, mostUsers - members.size() - 1);
        int exactFit = spareBlocks - leader.width;
        List<Wish> tried = new ArrayList<>();
        sums.clear(wanted);
        for (int i = 0; i < waiting.size() && !sums.reaches(wanted, exactFit); i++) {
            Wish wish = waiting.get(i);
            boolean isOneTooMany =
                    tried.size() >= wanted && (wanted == 0 || tried.get(tried.size() - wanted).width == wish.width);
            if (wish != leader && wish.granted == 0 && !isOneTooMany) {
                tried.add(wish);
                sums.add(wish.width);
            }
        }
        work.spend(2L * tried.size());
        int bestCount = 0;
        int bestSum = 0;
        double leastWaste = Double.POSITIVE_INFINITY;
        for (int count = wanted; count >= 0 && leastWaste > 0; count--) {
            for (int sum = 0; sum < spareBlocks; sum++) {
                double waste = sums.reaches(count, sum) ? wasteOf(wanted - count, exactFit - sum, leader) : leastWaste;
                if (waste < leastWaste) {
                    leastWaste = waste;
                    bestCount = count;
                    bestSum = sum;
                }
            }
        }
        Arrays.stream(sums.placesOf(bestCount, bestSum)).mapToObj(tried::get).forEach(wish -> admit(wish, wish.width));
        admit(leader, leader.width);
    }

    /** As a part of the slot. The leader gives up any blocks that are lacking. */
    private double wasteOf(int unusedGrants, int unusedBlocks, Wish leader) {
        double lostGrants = unusedGrants + (double) Math.max(0, -unusedBlocks) / leader.width;
        return (double) Math.max(0, unusedBlocks) / grants.blocks() + GRANT_WEIGHT * lostGrants / mostUsers;
    }

    private double runUntilOneIsDone() {
        double time = members.stream()
                .mapToDouble(wish -> wish.time / paceOf(wish))
                .min()
                .orElseThrow();
        for (Wish wish : members) {
            wish.time = wish.time / paceOf(wish) > time ? wish.time - time * paceOf(wish) : 0;
            wish.granted = 0;
        }
        members.clear();
        waiting.removeIf(wish -> wish.time <= 0);
        return time;
    }

    private double paceOf(Wish wish) {
        WidthCurve curve = grants.curve(wish.user);
        return curve.rate(wish.granted) / curve.rate(wish.width);
    }
}
