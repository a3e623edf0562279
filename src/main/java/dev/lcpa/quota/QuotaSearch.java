package dev.lcpa.quota;

import dev.lcpa.cell.Task;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.scaled.Goals;
import dev.lcpa.solver.scaled.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The quotas with the least worst error, for given rates. A rate depends only on its slice's percentage and on the sum of
 * all. So for each sum, a dynamic programme over the slices finds the best split exactly, however the rates rise and fall.
 * At the best sum it holds the worst slice, and splits the rest for the next worst.
 */
final class QuotaSearch {

    /** Quotas cost the cell's other users, so they must raise a rate by this much before any are set. */
    private static final double COST_OF_ANY_QUOTA = 0.05;

    /** And by this much more for the whole band, which settles ties in favour of fewer blocks. */
    private static final double COST_OF_THE_BAND = 0.005;

    private static final double BARRED = Double.POSITIVE_INFINITY;

    private final Uplink uplink;
    private final int[] sliceOfTask;
    private final int[] least;
    private final Rates[] rates;

    /** For each percentage, what it comes to in whole blocks. */
    private final int[] whole;

    /** For each slice, the tasks that decide its quota. One with none gets its least. */
    private final int[][] deciding;

    QuotaSearch(Uplink uplink, int[] sliceOfTask, int[] least, Rates[] rates, IntPredicate decides) {
        this.uplink = uplink;
        this.sliceOfTask = sliceOfTask;
        this.least = least;
        this.rates = rates;
        whole = IntStream.rangeClosed(0, 100).map(uplink::inWholeBlocks).toArray();
        deciding = IntStream.range(0, least.length)
                .mapToObj(slice -> IntStream.range(0, rates.length)
                        .filter(task -> sliceOfTask[task] == slice && decides.test(task))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** As {@link #solve}, and then through the other goals. */
    Goals<int[], Forecast> toGoals(
            List<Task> tasks, double seconds, @Nullable Double slack, double reserve, Deadline deadline) {
        int[] equal = new int[least.length];
        Arrays.fill(equal, uplink.equalPercent(least.length));
        Method<int[], Forecast> method = new Method<>(
                aims -> solve(aims, seconds),
                percents -> forecast(tasks, seconds, percents),
                () -> forecast(tasks, seconds, equal),
                deadline::expired);
        return new Goals<>(solve(Goals.firstAims(tasks), seconds), method, slack, reserve);
    }

    Forecast forecast(List<Task> tasks, double seconds, int[] percents) {
        int claimed = Arrays.stream(percents).map(percent -> whole[percent]).sum();
        IntUnaryOperator own = task -> whole[percents[sliceOfTask[task]]];
        return new Forecast(
                tasks,
                Kernels.tabulate(
                        rates.length,
                        task -> tasks.get(task).historicalSamples()
                                + seconds * rates[task].at(own.applyAsInt(task), claimed)),
                Kernels.tabulate(rates.length, task -> (double) own.applyAsInt(task) / Math.max(1, claimed)));
    }

    int[] solve(List<Task> tasks, double seconds) {
        int[] slices = IntStream.range(0, least.length)
                .filter(slice -> deciding[slice].length > 0)
                .toArray();
        int fewest = Arrays.stream(least).sum();
        int[] percents = least.clone();
        double[][] best = null;
        double lowest = BARRED;
        int spare = 0;
        // A plain uplink lends nothing, so all of it is given out.
        for (int sum = uplink.isPlain() ? uplink.bandPercent() : fewest;
                sum <= uplink.bandPercent() && slices.length > 0;
                sum++) {
            double[][] logErrors = logErrorsAt(sum, slices, tasks, seconds, lowest);
            double worst =
                    logErrors == null ? BARRED : leastWorst(logErrors, sum - fewest)[slices.length][sum - fewest];
            if (worst < lowest) {
                best = logErrors;
                lowest = worst;
                spare = sum - fewest;
            }
        }
        if (best != null) {
            int[] raises = split(best, spare);
            IntStream.range(0, slices.length).forEach(place -> percents[slices[place]] += raises[place]);
        }
        return percents;
    }

    /** For each of these slices and each raise above its least, its worst log error. Null if one cannot beat the bound. */
    private double @Nullable [][] logErrorsAt(int sum, int[] slices, List<Task> tasks, double seconds, double bound) {
        int spare = sum - Arrays.stream(least).sum();
        double[][] logErrors = new double[slices.length][];
        for (int place = 0; place < slices.length; place++) {
            int slice = slices[place];
            logErrors[place] = Kernels.tabulate(spare + 1, raise -> {
                int own = least[slice] + raise;
                return raise > 0 && whole[own] != own ? BARRED : logErrorOf(slice, whole[own], sum, tasks, seconds);
            });
            if (Arrays.stream(logErrors[place]).allMatch(logError -> logError >= bound)) {
                return null;
            }
        }
        return logErrors;
    }

    private double logErrorOf(int slice, int own, int sum, List<Task> tasks, double seconds) {
        double cost = uplink.isPlain() || sum == 0 ? 0 : COST_OF_ANY_QUOTA + COST_OF_THE_BAND * sum / 100;
        double worst = Double.NEGATIVE_INFINITY;
        for (int task : deciding[slice]) {
            double arriving = (1 - cost) * seconds * rates[task].at(own, sum);
            worst = Math.max(worst, tasks.get(task).logRatio(tasks.get(task).historicalSamples() + arriving));
        }
        return worst;
    }

    /** Row n has, for each number of points, the least worst log error of the first n slices when they share just so many. */
    private static double[][] leastWorst(double[][] logErrors, int spare) {
        double[][] table = new double[logErrors.length + 1][];
        Arrays.setAll(table, row -> Kernels.filled(spare + 1, BARRED));
        table[0][0] = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < logErrors.length; row++) {
            double[] before = table[row];
            double[] after = table[row + 1];
            for (int raise = 0; raise <= spare; raise++) {
                double own = logErrors[row][raise];
                for (int others = 0; own < BARRED && others + raise <= spare; others++) {
                    double worst = own > before[others] ? own : before[others];
                    if (worst < after[others + raise]) {
                        after[others + raise] = worst;
                    }
                }
            }
        }
        return table;
    }

    /** Each round finds a best split among the open slices, and holds the worst of them there. */
    private static int[] split(double[][] logErrors, int spare) {
        int[] raises = new int[logErrors.length];
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, raises.length).boxed().toList());
        for (int left = spare; !open.isEmpty(); ) {
            double[][] table =
                    leastWorst(open.stream().map(place -> logErrors[place]).toArray(double[][]::new), left);
            int points = left;
            for (int row = open.size() - 1; row >= 0; row--) {
                double[] own = logErrors[open.get(row)];
                int raise = 0;
                while (Math.max(own[raise], table[row][points - raise]) > table[row + 1][points]) {
                    raise++;
                }
                raises[open.get(row)] = raise;
                points -= raise;
            }
            Integer worst = Collections.max(open, Comparator.comparingDouble(place -> logErrors[place][raises[place]]));
            open.remove(worst);
            left -= raises[worst];
        }
        return raises;
    }
}
