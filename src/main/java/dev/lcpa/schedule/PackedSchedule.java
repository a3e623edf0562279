package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Grants;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One layer where a slot limits its users, and many have sample bounds. It packs the {@link MeanGrants} into patterns. The
 * last patterns fit worst and have few users, so a master with a row for each of those solves them again.
 */
final class PackedSchedule {

    /** A user whose rate is this share away from a bound is not held by it. */
    private static final double CLEAR_OF_A_BOUND = 1e-3;
    /** So much of the free users' time is left to the master, which can then make up for what the packing has lost. */
    private static final double RESERVE = 0.005;
    /** Each solve for the floors alone takes the time that the last one found as the duration. */
    private static final int MOST_SOLVES_FOR_FLOORS = 8;

    private static final double SAME_DURATION = 2e-3;

    private final Relaxation mean;
    private final double logBound;
    private final TimeShares packed;

    private PackedSchedule(Relaxation mean, double logBound, TimeShares packed) {
        this.mean = mean;
        this.logBound = logBound;
        this.packed = packed;
    }

    /** It starts near the errors of a known schedule. Null if the floors do not fit, or time ran out. */
    static @Nullable PackedSchedule of(Demands demands, Grants grants, TimeShares known, WorkBudget work) {
        MeanGrants relaxed = new MeanGrants(demands, grants, work);
        Master.Optimum ofFloors = relaxed.leastTimeForFloors(1);
        Relaxation mean = ofFloors == null || ofFloors.time() > 1 ? null : Relaxation.solve(demands, relaxed, known);
        if (mean == null) {
            return null;
        }
        List<Map<Integer, Double>> times = relaxed.timesByWidth();
        freeUsers(mean)
                .forEach(user -> holdBack(
                        times.get(user),
                        1 - demands.minRate[user] * (1 + CLEAR_OF_A_BOUND) / mean.rates()[user],
                        demands.tasks.length));
        TimeShares packed = SlotPacking.of(times, mean.prices().time(), grants, work);
        return packed == null ? null : new PackedSchedule(mean, relaxed.logBound(), packed);
    }

    /** For each task, a user that could send more, and if possible less too. */
    private static IntStream freeUsers(Relaxation mean) {
        Demands demands = mean.demands();
        double[] rates = mean.rates();
        return Arrays.stream(demands.tasks)
                .flatMap(task -> Arrays.stream(task.members())
                        .filter(user -> (1 + CLEAR_OF_A_BOUND) * rates[user]
                                < Math.min(demands.maxRate[user], demands.alone[user]))
                        .boxed()
                        .max(Comparator.<Integer>comparingDouble(user ->
                                        Math.max(0, rates[user] - (1 + CLEAR_OF_A_BOUND) * demands.minRate[user]))
                                .thenComparingDouble(user -> demands.alone[user]))
                        .stream())
                .mapToInt(user -> user)
                .distinct();
    }

    private static void holdBack(Map<Integer, Double> timesByWidth, double partAboveFloor, int tasks) {
        double time = timesByWidth.values().stream().mapToDouble(own -> own).sum();
        if (partAboveFloor > 0) {
            double kept = 1 - Math.min(partAboveFloor, RESERVE / tasks / time);
            timesByWidth.replaceAll((width, own) -> kept * own);
        }
    }

    /** The share of the duration that a packing of the floors alone takes; infinite if time ran out. */
    static double timeForFloors(Demands demands, Grants grants, WorkBudget work) {
        double slowest = Arrays.stream(Kernels.positivePlaces(demands.minRate))
                .mapToDouble(user -> demands.minRate[user] / demands.alone[user])
                .max()
                .orElse(1);
        double duration = Math.max(1, slowest);
        for (int solves = 1; ; solves++) {
            MeanGrants mean = new MeanGrants(
                    Demands.ofRates(demands.cell, demands.alone, Kernels.scaled(1 / duration, demands.minRate)),
                    grants,
                    work);
            Master.Optimum optimum = mean.leastTimeForFloors(0);
            if (optimum == null) {
                return Double.POSITIVE_INFINITY;
            }
            double next = Math.max(slowest, duration * optimum.time());
            if (solves == MOST_SOLVES_FOR_FLOORS || Math.abs(next / duration - 1) < SAME_DURATION) {
                TimeShares packed = SlotPacking.of(mean.timesByWidth(), optimum.time(), grants, work);
                return packed == null ? Double.POSITIVE_INFINITY : duration * packed.time();
            }
            duration = next;
        }
    }

    Relaxation mean() {
        return mean;
    }

    /** No schedule of one layer has a smaller worst log error. */
    double logBound() {
        return logBound;
    }

    int size() {
        return packed.shares().length;
    }

    /** Shortened to fit the duration, so it may miss a floor. */
    TimeShares schedule() {
        return packed.fitted();
    }

    /** What is asked of the last so many patterns, with their users and the free ones. */
    Demands demandsOnTail(int length) {
        BitSet free = new BitSet();
        packed.patterns()
                .subList(size() - length, size())
                .forEach(pattern -> Arrays.stream(pattern.users()).forEach(free::set));
        freeUsers(mean).forEach(free::set);
        return mean.demands().after(packed.first(size() - length), free::get);
    }
}
