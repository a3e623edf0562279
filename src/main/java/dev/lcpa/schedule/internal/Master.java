package dev.lcpa.schedule.internal;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.internal.lp.Column;
import dev.lcpa.schedule.internal.lp.DualSimplex;
import dev.lcpa.schedule.internal.pattern.Patterns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The least time in which the known patterns give each task the nats that it needs. With s the patterns' shares, r the
 * users' mean rates, and w what a user could send beyond its last sample:
 *
 * <pre>
 *   minimise Σ s,  subject to  Σ (r − w) ≥ need over each task's users,  minRate ≤ r − w ≤ maxRate,  s, w ≥ 0.</pre>
 *
 * Only a user whose bounds can bind has a row. With one layer none has, since they are then bounds on its own share.
 * Each row is divided by the highest rate in it, which makes it a time.
 */
final class Master {
    /** Clears the programme's tolerance, so that the smallest demand still gets some time. */
    private static final double LEAST_TIME = 10 * DualSimplex.TOLERANCE;

    /** A {@code minSamples} is rounded up by this share, and a task's whole reach down by the next. */
    private static final double FLOOR_MARGIN = 1 + 4e-9;

    private static final double REACH_MARGIN = 1 - 1e-10;

    private final Demands demands;
    private final boolean oneLayer;
    private final DualSimplex programme;

    /** −1 for a user with no row. */
    private final int[] rowOf;

    private final List<Pattern> patterns = new ArrayList<>();
    private final Set<List<Double>> known = new HashSet<>();
    private final double[] entries;

    /** The method needs a bound on each share. This one is beyond any that a schedule, or the floors alone, could use. */
    private final double longestShare;

    /** The columns of w, which come before those of the patterns. */
    private int surplusColumns;

    /** It starts with the pattern of each user alone. */
    Master(Demands demands, Patterns source, boolean oneLayer, WorkBudget work) {
        this.demands = demands;
        this.oneLayer = oneLayer;
        rowOf = new int[demands.userCount()];
        int rows = demands.tasks.length;
        double longest = 1;
        for (int user = 0; user < rowOf.length; user++) {
            boolean bounded = demands.isWanted(user) && (demands.minRate[user] > 0 || demands.isStocked(user));
            rowOf[user] = bounded && !oneLayer ? rows++ : -1;
            longest = bounded ? Math.max(longest, leastTime(user)) : longest;
        }
        longestShare = 2 * longest;
        programme = new DualSimplex(rows, work);
        entries = new double[rows];
        for (int user = 0; user < rowOf.length; user++) {
            if (rowOf[user] >= 0) {
                addRow(user);
            }
        }
        for (int user = 0; user < rowOf.length; user++) {
            if (demands.isWanted(user)) {
                addAlone(user, source.alone(user));
            }
        }
    }

    private double leastTime(int user) {
        return FLOOR_MARGIN * demands.minRate[user] / demands.alone[user];
    }

    private double mostTime(int user, double least) {
        return demands.isStocked(user)
                ? Math.max(least, demands.maxRate[user] / demands.alone[user])
                : Double.POSITIVE_INFINITY;
    }

    private void addRow(int user) {
        double least = demands.minRate[user] > 0 ? leastTime(user) + LEAST_TIME : 0;
        programme.boundRow(rowOf[user], least, mostTime(user, least));
        if (demands.isStocked(user)) {
            programme.addColumn(columnOf(user, -demands.alone[user]), 0, 0, Double.POSITIVE_INFINITY);
            surplusColumns++;
        }
    }

    private void addAlone(int user, Pattern pattern) {
        double least = oneLayer ? leastTime(user) : 0;
        double most = oneLayer ? Math.min(longestShare, mostTime(user, least)) : longestShare;
        programme.addColumn(columnOf(user, demands.alone[user]), 1, least, most);
        patterns.add(pattern);
    }

    private Column columnOf(int user, double rate) {
        int[] tasks = demands.tasksOf[user];
        int[] rows = Arrays.copyOf(tasks, tasks.length + (rowOf[user] < 0 ? 0 : 1));
        double[] values = new double[rows.length];
        for (int i = 0; i < tasks.length; i++) {
            values[i] = rate / demands.fastest[tasks[i]];
        }
        if (rowOf[user] >= 0) {
            rows[tasks.length] = rowOf[user];
            values[tasks.length] = rate / demands.alone[user];
        }
        return new Column(rows, values);
    }

    /** False if a pattern with the same rates is known. */
    boolean add(Pattern pattern) {
        List<Double> rates = IntStream.range(0, pattern.size())
                .boxed()
                .sorted(Comparator.comparingInt(pattern::user))
                .flatMap(member -> Stream.of((double) pattern.user(member), pattern.rate(member)))
                .toList();
        if (pattern.size() < 2 || !known.add(rates)) {
            return false;
        }
        Arrays.fill(entries, 0);
        for (int member = 0; member < pattern.size(); member++) {
            columnOf(pattern.user(member), pattern.rate(member)).addTo(1, entries);
        }
        int[] rows = Kernels.positivePlaces(entries);
        programme.addColumn(new Column(rows, Kernels.gather(entries, rows)), 1, 0, longestShare);
        patterns.add(pattern);
        return true;
    }

    int rowCount() {
        return entries.length;
    }

    int largestPattern() {
        return patterns.stream().mapToInt(Pattern::size).max().orElse(0);
    }

    List<Pattern> patterns() {
        return patterns;
    }

    /** The need as the programme takes it: within the task's reach, and either 0 or clear of the tolerance. */
    double rounded(int task, double need) {
        return need > 0
                ? Math.min(Math.max(need, LEAST_TIME * demands.fastest[task]), REACH_MARGIN * demands.reach[task])
                : 0;
    }

    /** The optimum for these {@link #rounded} needs; null if time ran out. */
    @Nullable
    Optimum solve(double[] needs) {
        for (int task = 0; task < needs.length; task++) {
            programme.boundRow(task, needs[task] / demands.fastest[task], Double.POSITIVE_INFINITY);
        }
        if (!programme.solve()) {
            return null;
        }
        double[] shares = new double[patterns.size()];
        for (int p = 0; p < shares.length; p++) {
            double share = programme.value(surplusColumns + p);
            shares[p] = oneLayer || share > DualSimplex.TOLERANCE / 100 ? share : 0;
        }
        double[] taskPrices = new double[needs.length];
        Arrays.setAll(taskPrices, task -> significant(programme.dual(task)) / demands.fastest[task]);
        double[] userPrices = new double[rowOf.length];
        Arrays.setAll(userPrices, user -> demands.isWanted(user) ? priceOf(user, taskPrices) : 0);
        return new Optimum(needs, shares, Kernels.sum(shares), taskPrices, userPrices);
    }

    private double priceOf(int user, double[] taskPrices) {
        double price = 0;
        for (int task : demands.tasksOf[user]) {
            price += taskPrices[task];
        }
        if (oneLayer) {
            return demands.minRate[user] > 0 ? 1 / demands.alone[user] : Math.min(price, 1 / demands.alone[user]);
        }
        price += rowOf[user] < 0 ? 0 : programme.dual(rowOf[user]) / demands.alone[user];
        return significant(price * demands.alone[user]) / demands.alone[user];
    }

    private static double significant(double dual) {
        return dual > DualSimplex.DUAL_NOISE ? dual : 0;
    }

    TimeShares scheduleOf(Optimum optimum) {
        return TimeShares.of(patterns, optimum.shares()).fitted();
    }

    /**
     * @param time the sum of the shares
     * @param taskPrices the time that one more nat of each task would take
     * @param userPrices the time that one more nat of each user would save
     */
    record Optimum(double[] needs, double[] shares, double time, double[] taskPrices, double[] userPrices) {}
}
