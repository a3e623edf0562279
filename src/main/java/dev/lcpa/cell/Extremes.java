package dev.lcpa.cell;

import java.util.Arrays;
import java.util.List;

/**
 * The highest power, and the lowest and highest SINR, at which each user ever sends, and whether any share blocks.
 *
 * @param blockShares each user's mean share of all blocks; empty for fixed powers
 */
record Extremes(
        double[] highestWatts, double[] lowestSinr, double[] highestSinr, double[] blockShares, boolean hasLayers) {

    static Extremes of(int userCount, List<Pattern> patterns, double[] shares) {
        Extremes extremes = new Extremes(
                new double[userCount],
                new double[userCount],
                new double[userCount],
                new double[userCount],
                patterns.stream().anyMatch(Pattern::hasLayers));
        Arrays.fill(extremes.lowestSinr, Double.POSITIVE_INFINITY);
        for (int p = 0; p < shares.length; p++) {
            Pattern pattern = patterns.get(p);
            for (int member = 0; member < pattern.size(); member++) {
                int user = pattern.user(member);
                extremes.highestWatts[user] = Math.max(extremes.highestWatts[user], pattern.powerWatts(member));
                extremes.lowestSinr[user] = Math.min(extremes.lowestSinr[user], pattern.sinr(member));
                extremes.highestSinr[user] = Math.max(extremes.highestSinr[user], pattern.sinr(member));
                extremes.blockShares[user] += shares[p] * pattern.bandShare(member);
            }
        }
        return extremes;
    }
}
