package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Patterns;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The largest sum of log mean rates, by column generation from round-robin. A user that would send more than it has
 * loses weight until it no longer does.
 *
 * <p>With weights w and their sum W, the maximum of Σ w·ln r − W·Σ s has shares s that add up to 1. So each share is
 * improved on its own by a Newton step, and a new pattern pays if it is worth more than 1 at the prices w / (W·r).
 */
final class ProportionalFair {
    private static final long WORK = 1_000_000;
    private static final long WORK_FOR_EACH_USER = 100_000;
    private static final int SWEEPS = 20;
    private static final int LAST_SWEEPS = 500;
    private static final double TOLERANCE = 1e-4;
    private static final double LEAST_WEIGHT = 1e-9;

    /** The rest is for reducing the patterns to one a user. */
    private static final double SHARE_OF_TIME = 0.6;

    private final ScaledCell cell;
    private final WorkBudget work;
    private final int[] users;
    private final double[] weights;
    private final List<Pattern> columns;
    private double[] shares;
    private double[] rates;

    private ProportionalFair(ScaledCell cell, TimeShares start, int[] users, WorkBudget work) {
        this.cell = cell;
        this.users = users;
        this.work = work;
        columns = new ArrayList<>(start.patterns());
        shares = start.stretched().shares();
        rates = schedule().meanRates(cell.userCount());
        weights = new double[rates.length];
        for (int user : users) {
            weights[user] = 1;
        }
    }

    /** With 0 slots, shares are not rounded. */
    static Scheduled solve(ScaledCell cell, Patterns patterns, int maxLayers, int slots, Progress progress) {
        int[] users = Kernels.positivePlaces(patterns.ratesAlone());
        Progress search = progress.inner(SHARE_OF_TIME);
        TimeShares best = RoundRobin.best(cell, patterns, maxLayers, progress);
        if (patterns.combinesUsers(maxLayers) && users.length > 1) {
            ProportionalFair fair = new ProportionalFair(cell, best, users, progress.work());
            fair.generate(patterns, Math.min(maxLayers, users.length), progress, search);
            TimeShares found = fair.reduced(patterns);
            if (found != null
                    && RoundRobin.sumOfLogRates(cell, found, users) > RoundRobin.sumOfLogRates(cell, best, users)) {
                best = found;
            }
        }
        return RoundRobin.asBaseline("sum-of-log-rates", best, slots);
    }

    private void generate(Patterns patterns, int layers, Progress progress, Progress search) {
        work.allow(WORK + WORK_FOR_EACH_USER * users.length);
        shares = Arrays.copyOf(shares, columns.size() + users.length);
        for (int user : users) {
            // A budget can leave a user of the start with no rate, and so with no price.
            shares[columns.size()] = rates[user] > 0 ? 0 : 1.0 / users.length;
            columns.add(patterns.alone(user));
        }
        rates = schedule().meanRates(rates.length);
        List<Pattern> found = List.of();
        do {
            columns.addAll(found);
            shares = Arrays.copyOf(shares, columns.size());
            ascend(SWEEPS, search);
            RoundRobin.completed(cell, schedule(), progress);
            double[] prices = new double[rates.length];
            double total = Kernels.sum(weights);
            for (int user : users) {
                prices[user] = weights[user] / (total * rates[user]);
            }
            found = anyWantsMore()
                    ? patterns.above(1 + TOLERANCE, prices, layers, schedule().patterns())
                    : List.of();
        } while (!found.isEmpty() && !work.exhausted() && !search.outOfTime() && !progress.mustStop());
        ascend(LAST_SWEEPS, search);
    }

    private TimeShares schedule() {
        return TimeShares.of(columns, shares);
    }

    private boolean anyWantsMore() {
        return Arrays.stream(users).anyMatch(user -> rates[user] < cell.maxRate()[user]);
    }

    private void ascend(int sweeps, Progress search) {
        for (int sweep = 0; sweep < sweeps && anyWantsMore() && !search.outOfTime(); sweep++) {
            double total = Kernels.sum(weights);
            for (int column = 0; column < shares.length; column++) {
                step(column, total);
            }
            double scale = 1 / Kernels.sum(shares);
            Kernels.scale(scale, shares, shares);
            Kernels.scale(scale, rates, rates);
            for (int user : users) {
                double lighter = weights[user] * Math.sqrt(cell.maxRate()[user] / rates[user]);
                weights[user] = Math.max(LEAST_WEIGHT, Math.min(1, lighter));
            }
            work.spend(shares.length);
        }
    }

    private void step(int column, double totalWeight) {
        Pattern pattern = columns.get(column);
        double slope = -totalWeight;
        double bend = 0;
        double steepest = 0;
        for (int member = 0; member < pattern.size(); member++) {
            double relative = pattern.rate(member) / rates[pattern.user(member)];
            slope += weights[pattern.user(member)] * relative;
            bend += weights[pattern.user(member)] * relative * relative;
            steepest = Math.max(steepest, relative);
        }
        // No step may halve a user's rate.
        double change = Math.max(slope / bend, Math.max(-shares[column], -0.5 / steepest));
        shares[column] += change;
        for (int member = 0; change != 0 && member < pattern.size(); member++) {
            rates[pattern.user(member)] += change * pattern.rate(member);
        }
    }

    /** The same rates from at most one pattern a user; null if time ran out. */
    private @Nullable TimeShares reduced(Patterns patterns) {
        double[] useful = schedule().meanRates(rates.length);
        Arrays.setAll(useful, user -> Math.min(useful[user], cell.maxRate()[user]));
        Master master = Master.ofPatterns(Demands.ofRates(cell, patterns.ratesAlone(), useful), patterns, work);
        schedule().patterns().forEach(master::add);
        Master.Optimum optimum = master.solve(new double[0]);
        return optimum == null
                ? null
                : anyWantsMore() ? master.scheduleOf(optimum).stretched() : master.scheduleOf(optimum);
    }
}
