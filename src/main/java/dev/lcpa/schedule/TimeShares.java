package dev.lcpa.schedule;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Patterns, and the share of the duration for which each runs. Every share is above 0. */
public record TimeShares(List<Pattern> patterns, double[] shares) {
    static final TimeShares NONE = new TimeShares(List.of(), new double[0]);

    /** A share that is under one slot in the most that a schedule can have, a hundred times over. */
    private static final double SLIVER = 1e-6;

    /** Of a task's error. It is a tenth of what a proof allows. */
    private static final double NEGLIGIBLE = 1e-5;

    /** Leaves out the patterns that have no share. */
    static TimeShares of(List<Pattern> patterns, double[] shares) {
        int[] used = Kernels.positivePlaces(shares);
        return new TimeShares(Arrays.stream(used).mapToObj(patterns::get).toList(), Kernels.gather(shares, used));
    }

    /** For slots that must name a pattern. */
    static TimeShares silence() {
        return new TimeShares(List.of(Pattern.SILENCE), new double[] {1});
    }

    /** Drops the patterns that are too short for any slot, and gives their time to the others, unless a task or a floor needs one. */
    public TimeShares withoutSlivers(Function<TimeShares, Evaluation> scoring) {
        int[] slivers = IntStream.range(0, shares.length)
                .filter(p -> shares[p] < SLIVER)
                .toArray();
        if (slivers.length == 0 || slivers.length == shares.length) {
            return this;
        }
        Evaluation whole = scoring.apply(this);
        double[] kept = shares.clone();
        for (int sliver : slivers) {
            kept[sliver] = 0;
            kept[sliver] = isAsGood(scoring.apply(withTheSameTime(kept)), whole) ? 0 : shares[sliver];
        }
        return withTheSameTime(kept);
    }

    private TimeShares withTheSameTime(double[] others) {
        return of(patterns, Kernels.scaled(Kernels.sum(shares) / Kernels.sum(others), others));
    }

    private static boolean isAsGood(Evaluation other, Evaluation whole) {
        return other.breaches().size() <= whole.breaches().size()
                && IntStream.range(0, whole.tasks().size())
                        .allMatch(task -> other.weightedError(task) <= (1 + NEGLIGIBLE) * whole.weightedError(task)
                                && (other.meetsItsTarget(task) || !whole.meetsItsTarget(task)));
    }

    double time() {
        return Kernels.sum(shares);
    }

    TimeShares then(TimeShares later) {
        return patterns.isEmpty()
                ? later
                : new TimeShares(
                        Stream.concat(patterns.stream(), later.patterns.stream())
                                .toList(),
                        DoubleStream.concat(Arrays.stream(shares), Arrays.stream(later.shares))
                                .toArray());
    }

    /** The first so many patterns. */
    TimeShares first(int count) {
        return new TimeShares(patterns.subList(0, count), Arrays.copyOf(shares, count));
    }

    /** The same shares, of changed patterns. */
    TimeShares with(UnaryOperator<Pattern> change) {
        return new TimeShares(patterns.stream().map(change).toList(), shares);
    }

    double[] meanRates(int userCount) {
        double[] rates = new double[userCount];
        for (int p = 0; p < shares.length; p++) {
            Pattern pattern = patterns.get(p);
            for (int member = 0; member < pattern.size(); member++) {
                rates[pattern.user(member)] += shares[p] * pattern.rate(member);
            }
        }
        return rates;
    }

    /** The same shares, scaled to add up to 1. */
    TimeShares stretched() {
        double[] scaled = Kernels.scaled(1 / Kernels.sum(shares), shares);
        return new TimeShares(patterns, scaled);
    }

    /** The same, scaled down if they add up to more than 1. */
    TimeShares fitted() {
        return Kernels.sum(shares) > 1 ? stretched() : this;
    }
}
