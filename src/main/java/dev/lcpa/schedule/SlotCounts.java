package dev.lcpa.schedule;

import dev.lcpa.cell.Membership;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.GreedyFill;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Ranking;
import dev.lcpa.numeric.Score;
import dev.lcpa.numeric.Steps;
import dev.lcpa.numeric.TaskErrors;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** So many whole slots for each of some patterns, with the errors that follow. */
final class SlotCounts extends Steps implements GreedyFill.Raises {
    /** A floor that rounding left this close is met. */
    private static final double NEARLY = 1 - 1e-9;

    final Demands demands;
    final List<Pattern> patterns;
    final int slots;

    private final double[] rates;
    private final TaskErrors errors;
    private int free;
    private int patternsInUse;

    /** About how many more slots the users below their floors need. Its sums are exact. */
    private double shortfall;

    SlotCounts(Demands demands, List<Pattern> patterns, int slots, WorkBudget work) {
        super(patterns.size(), 0, work);
        this.demands = demands;
        this.patterns = patterns;
        this.slots = slots;

        free = slots;
        rates = new double[demands.userCount()];
        errors = demands.errors();
        shortfall = Kernels.sum(Kernels.tabulate(rates.length, this::shortfallOf));
    }

    /**
     * Rounds the shares of the first patterns down, and hands out the other slots one at a time: first to the users below
     * their floors, then to the worst task that can still gain. From no shares, with one layer and no shared users, that
     * is the best that whole slots can do.
     */
    void fillFrom(double[] shares) {
        for (int index = 0; index < count(); index++) {
            set(index, index < shares.length ? (int) (shares[index] * slots + 1e-9) : 0);
        }
        int[][] patternsOf = Membership.tasksOfUsers(
                rates.length, count(), index -> patterns.get(index).users());
        for (int user = 0; user < rates.length; user++) {
            while (shortfallOf(user) > 0 && free > 0 && patternsOf[user].length > 0) {
                raise(bestOf(patternsOf[user]));
            }
        }
        int[][] patternsOfTask = Arrays.stream(demands.tasks)
                .map(task -> Arrays.stream(task.members())
                        .flatMap(user -> Arrays.stream(patternsOf[user]))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        GreedyFill.run(this, patternsOfTask, errors::logErrors, () -> free == 0);
        // Even if nobody has anything left to send, every slot must name a pattern.
        int longest = Ranking.highestFirst(IntStream.range(0, count()), this::step)[0];
        set(longest, step(longest) + free);
    }

    private int bestOf(int[] candidates) {
        int chosen = -1;
        Score best = null;
        for (int pattern : candidates) {
            raise(pattern);
            Score found = score();
            if (best == null || found.beats(best)) {
                chosen = pattern;
                best = found;
            }
            set(pattern, step(pattern) - 1);
        }
        return chosen;
    }

    @Override
    public void raise(int pattern) {
        set(pattern, step(pattern) + 1);
    }

    /** One slot goes to another pattern, which half the time is in use too. */
    @Override
    protected boolean move(SplittableRandom random) {
        int from = anyInUse(random, 0, count());
        set(from, step(from) - 1);
        raise(random.nextBoolean() ? anyInUse(random, 0, count()) : random.nextInt(count()));
        return step(from) >= 0;
    }

    @Override
    protected void changed(int pattern, int from, int to) {
        patternsInUse += Integer.signum(to) - Integer.signum(from);
        free -= to - from;
        work.spend(patterns.get(pattern).size() / 2);
        addRates(patterns.get(pattern), to - from);
    }

    /** Counts the rates of so many slots of the pattern, but not the slots. */
    void addRates(Pattern pattern, int more) {
        for (int member = 0; member < pattern.size(); member++) {
            addRate(pattern.user(member), more * errors.exact(pattern.rate(member) / slots));
        }
    }

    /** Changes the user's rate in one slot. */
    void changeRate(int user, double from, double to) {
        addRate(user, errors.exact(to / slots) - errors.exact(from / slots));
    }

    private void addRate(int user, double rate) {
        errors.change(demands.tasksOf[user], used(user, 0), used(user, rate));
        shortfall -= shortfallOf(user);
        rates[user] += rate;
        shortfall += shortfallOf(user);
    }

    /** The further rate in one slot at which the user runs out of samples. */
    double rateToEmpty(int user) {
        return Math.max(0, demands.maxRate[user] - rates[user]) * slots;
    }

    private double shortfallOf(int user) {
        return rates[user] < demands.minRate[user] * NEARLY
                ? 1 + Math.rint(1024 * slots * (demands.minRate[user] - rates[user]) / demands.alone[user]) / 1024
                : 0;
    }

    private double used(int user, double more) {
        return Math.min(rates[user] + more, demands.maxRate[user]);
    }

    /** The nats that one more slot of the pattern would bring the task. */
    @Override
    public double yieldOf(int index, int task) {
        Pattern pattern = patterns.get(index);
        double gain = 0;
        for (int member = 0; member < pattern.size(); member++) {
            int user = pattern.user(member);
            if (Arrays.binarySearch(demands.tasksOf[user], task) >= 0) {
                gain += used(user, pattern.rate(member) / slots) - used(user, 0);
            }
        }
        return gain;
    }

    /** How many more patterns an answer may have. */
    int sparePatterns() {
        return demands.mostPatterns() - patternsInUse;
    }

    @Override
    public Score score() {
        return new Score(shortfall + Math.max(0, -sparePatterns()), errors.logErrors());
    }

    /** With one slot for each of the further patterns. Those that have the same rates are merged. */
    TimeShares toShares(List<Pattern> further) {
        Map<Map<Integer, Double>, Pattern> byRates = new HashMap<>();
        Map<Pattern, Integer> counts = new LinkedHashMap<>();
        for (int index = 0; index < count() + further.size(); index++) {
            Pattern pattern = index < count() ? patterns.get(index) : further.get(index - count());
            int own = index < count() ? step(index) : 1;
            if (own > 0) {
                counts.merge(byRates.computeIfAbsent(Master.ratesOf(pattern), rates -> pattern), own, Integer::sum);
            }
        }
        return new TimeShares(
                List.copyOf(counts.keySet()),
                counts.values().stream()
                        .mapToDouble(own -> (double) own / slots)
                        .toArray());
    }
}
