package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.schedule.pattern.BandPatterns;
import dev.lcpa.schedule.pattern.Patterns;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Equal turns. Users are grouped so that each sends in one turn, with as many layers as give the largest sum of log
 * rates. A group whose users have all run out of samples leaves its time to the others. On a shared band the groups
 * get {@link EqualBlocks} instead.
 */
final class RoundRobin {
    private RoundRobin() {}

    /** With 0 slots, shares are not rounded. */
    static Scheduled solve(ScaledCell cell, Patterns patterns, int maxLayers, int slots, Progress progress) {
        String method = patterns instanceof BandPatterns ? "equal-blocks" : "equal-turns";
        return asBaseline(method, best(cell, patterns, maxLayers, progress), slots);
    }

    static Scheduled asBaseline(String method, TimeShares ideal, int slots) {
        TimeShares shares = ideal;
        if (slots > 0) {
            shares = ideal.patterns().isEmpty() ? TimeShares.silence() : SlotRounding.byRemainder(ideal, slots);
        }
        return new Scheduled(method, shares, ideal, OptionalDouble.empty());
    }

    static TimeShares best(ScaledCell cell, Patterns patterns, int maxLayers, Progress progress) {
        int[] users = Kernels.positivePlaces(patterns.ratesAlone());
        TimeShares best = inTurn(
                cell, patterns, Arrays.stream(users).mapToObj(patterns::alone).toList());
        completed(cell, best, progress);
        // Beyond a few layers, one more or less makes little difference.
        for (int layers = Math.min(maxLayers, users.length); layers > 1 && !progress.mustStop(); ) {
            List<Pattern> turns =
                    patterns instanceof BandPatterns band ? band.groups(layers) : patterns.turnsFor(users, layers);
            if (turns == null) {
                break;
            }
            TimeShares found = inTurn(cell, patterns, turns);
            best = sumOfLogRates(cell, found, users) > sumOfLogRates(cell, best, users) ? found : best;
            completed(cell, best, progress);
            layers = turns.stream().mapToInt(Pattern::size).max().orElseThrow() * 3 / 4;
        }
        return best;
    }

    static void completed(ScaledCell cell, TimeShares schedule, Progress progress) {
        progress.completedAt(() -> cell.logErrorAtRates(schedule.meanRates(cell.userCount())));
    }

    private static TimeShares inTurn(ScaledCell cell, Patterns source, List<Pattern> turns) {
        if (source instanceof BandPatterns band) {
            return EqualBlocks.of(cell, band.grants(), turns);
        }
        double[] longest =
                Kernels.tabulate(turns.size(), turn -> Math.min(1, EqualBlocks.timeToEmpty(cell, turns.get(turn))));
        return TimeShares.of(turns, BudgetSearch.even(longest, turn -> 1).finish())
                .fitted();
    }

    static double sumOfLogRates(ScaledCell cell, TimeShares schedule, int[] users) {
        double[] rates = schedule.meanRates(cell.userCount());
        return Arrays.stream(users)
                .mapToDouble(user -> Math.log(Math.min(rates[user], cell.maxRate()[user])))
                .sum();
    }
}
