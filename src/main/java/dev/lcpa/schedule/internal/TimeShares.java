package dev.lcpa.schedule.internal;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Patterns, and the share of the duration for which each runs. Every share is above 0. */
public record TimeShares(List<Pattern> patterns, double[] shares) {
    /** Leaves out the patterns that have no share. */
    static TimeShares of(List<Pattern> patterns, double[] shares) {
        int[] used = Kernels.positivePlaces(shares);
        return new TimeShares(Arrays.stream(used).mapToObj(patterns::get).toList(), Kernels.gather(shares, used));
    }

    /** For slots that must name a pattern. */
    static TimeShares silence() {
        return new TimeShares(List.of(Pattern.SILENCE), new double[] {1});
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
