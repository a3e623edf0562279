package dev.lcpa.schedule.internal;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** So many whole slots for each of some patterns, with the errors that follow, kept up to date as the counts change. */
final class SlotCounts {
    /** A floor that rounding left this close is met. */
    private static final double NEARLY = 1 - 1e-9;

    final Demands demands;
    final List<Pattern> patterns;
    private final int slots;
    private int[] counts;

    /** Rates are multiples of this, so that their sums are exact and a slot that is taken back leaves no trace. */
    private final double quantum;

    private final double[] rates;
    private final double[] nats;
    private final double[] logErrors;
    private final boolean[] stale;
    private int used;
    private int patternsInUse;

    /** The users below their floors, and about how many more slots they need. */
    private int shortUsers;

    private double shortfall;

    SlotCounts(Demands demands, List<Pattern> patterns, int slots) {
        this.demands = demands;
        this.patterns = new ArrayList<>(patterns);
        this.slots = slots;
        counts = new int[patterns.size()];
        quantum = 4 * Math.ulp(Math.max(Double.MIN_NORMAL, Kernels.sum(demands.alone)));
        rates = new double[demands.userCount()];
        nats = new double[demands.tasks.length];
        logErrors = new double[nats.length];
        stale = new boolean[nats.length];
        Arrays.fill(stale, true);
        for (int user = 0; user < rates.length; user++) {
            count(user, 1);
        }
    }

    int free() {
        return slots - used;
    }

    int[] counts() {
        return counts.clone();
    }

    int countOf(int pattern) {
        return counts[pattern];
    }

    void reset(int[] wanted) {
        for (int pattern = 0; pattern < counts.length; pattern++) {
            int count = pattern < wanted.length ? wanted[pattern] : 0;
            if (count != counts[pattern]) {
                add(pattern, count - counts[pattern]);
            }
        }
    }

    /** The index of a pattern in use with the same rates, or else of this one, which is added with no slots. */
    int indexOf(Pattern pattern) {
        for (int index = 0; index < counts.length; index++) {
            Pattern known = patterns.get(index);
            if (counts[index] > 0
                    && known.size() == pattern.size()
                    && IntStream.range(0, known.size())
                            .allMatch(m -> known.user(m) == pattern.user(m) && known.rate(m) == pattern.rate(m))) {
                return index;
            }
        }
        patterns.add(pattern);
        counts = Arrays.copyOf(counts, patterns.size());
        return counts.length - 1;
    }

    /** Gives the pattern more slots, or fewer. */
    void add(int index, int more) {
        patternsInUse -= Integer.signum(counts[index]);
        counts[index] += more;
        patternsInUse += Integer.signum(counts[index]);
        used += more;
        addRates(patterns.get(index), more);
    }

    /** Counts the rates of so many slots of the pattern, but not the slots. */
    void addRates(Pattern pattern, int more) {
        for (int member = 0; member < pattern.size(); member++) {
            raise(pattern.user(member), more * perSlot(pattern, member));
        }
    }

    /** Changes the user's rate in one slot. */
    void changeRate(int user, double from, double to) {
        raise(user, quantised(to / slots) - quantised(from / slots));
    }

    private void raise(int user, double rate) {
        double before = usedRate(user, rates[user]);
        count(user, -1);
        rates[user] += rate;
        count(user, 1);
        for (int task : demands.tasksOf[user]) {
            nats[task] += usedRate(user, rates[user]) - before;
            stale[task] = true;
        }
    }

    /** The further rate in one slot at which the user runs out of samples. */
    double rateToEmpty(int user) {
        return Math.max(0, demands.maxRate[user] - rates[user]) * slots;
    }

    /** The users that anyone gains by: those below their floors, and then those of the worst tasks. */
    int[] neediestFirst() {
        double[] errors = logErrors();
        double[] needs = Kernels.tabulate(
                rates.length,
                user -> isShort(user)
                        ? Double.POSITIVE_INFINITY
                        : Arrays.stream(demands.tasksOf[user])
                                .mapToDouble(task -> errors[task])
                                .max()
                                .orElse(Double.NEGATIVE_INFINITY));
        return Ranking.highestFirst(Arrays.stream(demands.wantedUsers()), user -> needs[user]);
    }

    private void count(int user, int sign) {
        if (isShort(user)) {
            shortUsers += sign;
            shortfall += sign
                    * (1
                            + Math.rint(1024 * slots * (demands.minRate[user] - rates[user]) / demands.alone[user])
                                    / 1024);
        }
    }

    private double perSlot(Pattern pattern, int member) {
        return quantised(pattern.rate(member) / slots);
    }

    private double quantised(double rate) {
        return Math.ceil(rate / quantum) * quantum;
    }

    private double usedRate(int user, double rate) {
        return rate < demands.maxRate[user] ? rate : quantised(demands.maxRate[user]);
    }

    /** The nats that one more slot of the pattern would bring the task. */
    double gain(int index, int task) {
        Pattern pattern = patterns.get(index);
        double gain = 0;
        for (int member = 0; member < pattern.size(); member++) {
            int user = pattern.user(member);
            if (Arrays.binarySearch(demands.tasksOf[user], task) >= 0) {
                gain += usedRate(user, rates[user] + perSlot(pattern, member)) - usedRate(user, rates[user]);
            }
        }
        return gain;
    }

    boolean isShort(int user) {
        return rates[user] < demands.minRate[user] * NEARLY;
    }

    /** How far the counts are from valid: floors that are not met, and more patterns than an answer may have. */
    double shortfall() {
        int mostPatterns = rates.length + demands.cell.tasks().length + 1;
        return (shortUsers == 0 ? 0 : shortfall) + Math.max(0, patternsInUse - mostPatterns);
    }

    /** Do not keep or change the array. */
    double[] logErrors() {
        for (int task = 0; task < nats.length; task++) {
            if (stale[task]) {
                logErrors[task] = demands.tasks[task].logError(nats[task]);
                stale[task] = false;
            }
        }
        return logErrors;
    }

    Score score() {
        return new Score(shortfall(), logErrors().clone());
    }

    /** The floors come first, then the worst task, then the next worst. */
    boolean beats(Score other) {
        if (shortfall() != other.shortfall()) {
            return shortfall() < other.shortfall();
        }
        return Leximin.isBetter(logErrors(), other.logErrors(), 1e-12);
    }

    TimeShares toShares() {
        return TimeShares.of(
                patterns,
                Arrays.stream(counts)
                        .mapToDouble(count -> (double) count / slots)
                        .toArray());
    }

    record Score(double shortfall, double[] logErrors) {}
}
