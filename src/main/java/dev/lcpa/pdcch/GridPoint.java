package dev.lcpa.pdcch;

import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.SinrTracker;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.Score;
import dev.lcpa.numeric.Steps;
import dev.lcpa.numeric.TaskErrors;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/** One index on its grid for each sender, with the rates and the errors that follow. Penalties put the sample bounds first. */
final class GridPoint extends Steps {

    /** In log error: more than any change of powers gains, unless it gives a task its first samples. */
    private static final int MIN_SAMPLES_PENALTY = 100;

    private static final int MAX_SAMPLES_PENALTY = 10;

    /** While bounds are chased, missing one by all of it costs this much more. Otherwise it costs 1. */
    private static final double CHASING_WEIGHT = 1000;

    private static final double RATE_SLACK = 1e-7;

    /** More than any link carries. */
    private static final double HIGHEST_RATE = 1000;

    /** The chances of a move that starts afresh, of a jump to any power, and of one more sender in a move. */
    private static final double AFRESH = 0.03;

    private static final double JUMP = 0.1;
    private static final double ONE_MORE = 0.7;

    private static final int MOST_MOVERS = 4;

    /** In indices: a usual move, and one that starts afresh. */
    private static final int LONGEST_STEP = 2;

    private static final int LONGEST_LEAP = 8;

    private final SearchSpace space;
    private final PowerGrid[] grids;

    private final SinrTracker[] snapshots;
    private final TaskErrors errors;

    /** As of the last score: the rate that each sender puts to use, and its {@link #missOf miss}. */
    private final double[] rates;

    private final double[] misses;

    /** The senders whose rates have changed since. */
    private final BitSet stale = new BitSet();

    private double totalWatts;
    private int penalty;
    private double missed;

    /** Whether to come closer to a missed bound at any cost in error. If it stays out of reach, that is worth little. */
    private final boolean chasesBounds;

    GridPoint(SearchSpace space, PowerGrid[] grids, int[] start, boolean chasesBounds, WorkBudget work) {
        super(grids.length, PowerGrid.OFF, work);
        this.space = space;
        this.grids = grids;
        this.chasesBounds = chasesBounds;

        rates = new double[grids.length];
        misses = new double[grids.length];
        snapshots = Arrays.stream(space.silence).map(silent -> silent.at(rates)).toArray(SinrTracker[]::new);
        errors = new TaskErrors(
                space.cell.taskCount(),
                (task, nats) -> Delivery.logErrorAt(space.cell, task, nats),
                HIGHEST_RATE * grids.length);
        stale.set(0, count());
        goTo(start);
    }

    /** Negative when the point is over the budget. */
    double spareWatts() {
        return PowerBudget.wattsOf(space.cell) - totalWatts;
    }

    double rate(int sender) {
        double sum = 0;
        for (SinrTracker snapshot : snapshots) {
            sum += space.cell.link().rateModel().rate(snapshot.sinr(sender));
        }
        work.spend(snapshots.length);
        return sum / snapshots.length;
    }

    /** To its lowest index with this rate, but not past the highest. */
    void raiseTo(double rate, int sender, int highest) {
        int high = highest;
        for (int low = step(sender) + 1; low < high; ) {
            set(sender, (low + high) / 2);
            high = rate(sender) >= rate ? step(sender) : high;
            low = high == step(sender) ? low : step(sender) + 1;
        }
        set(sender, high);
    }

    @Override
    protected void changed(int sender, int from, int to) {
        for (SinrTracker snapshot : snapshots) {
            work.spend(snapshot.move(sender, grids[sender].watts(to)));
        }
        // A power far over the budget would leave its rounding in the sum.
        double tooMuch = 2 * PowerBudget.wattsOf(space.cell);
        totalWatts +=
                Math.min(tooMuch, grids[sender].chargedWatts(to)) - Math.min(tooMuch, grids[sender].chargedWatts(from));
        stale.set(space.isCoupled ? 0 : sender, space.isCoupled ? count() : sender + 1);
    }

    @Override
    public Score score() {
        for (int sender = stale.nextSetBit(0); sender >= 0; sender = stale.nextSetBit(sender + 1)) {
            rerate(sender);
        }
        stale.clear();
        double[] logErrors = errors.logErrors();
        for (int task = 0; task < logErrors.length; task++) {
            logErrors[task] += penalty + (chasesBounds ? CHASING_WEIGHT : 1) * missed;
        }
        return new Score(0, logErrors);
    }

    boolean breaksABound() {
        score();
        return penalty > 0;
    }

    private void rerate(int sender) {
        double rate = rate(sender);
        double used = Math.min(rate, space.maxRates[sender]);
        double miss = missOf(sender, rate);
        errors.change(space.tasksOf[sender], rates[sender], used);
        penalty += penaltyOf(miss) - penaltyOf(misses[sender]);
        missed += errors.exact(Math.abs(miss)) - errors.exact(Math.abs(misses[sender]));
        rates[sender] = used;
        misses[sender] = miss;
    }

    /** The share by which it is over its bounds, or under them if that is negative. */
    private double missOf(int sender, double rate) {
        if (rate < space.minRates[sender] * (1 - RATE_SLACK)) {
            return rate / space.minRates[sender] - 1;
        }
        // On its lowest index a sender may exceed its maximum: it stops sending there, which beats getting no grant.
        boolean exceeds = step(sender) > 0 && rate > space.sufficientRates[sender] * (1 + RATE_SLACK);
        return exceeds ? 1 - space.sufficientRates[sender] / rate : 0;
    }

    private static int penaltyOf(double miss) {
        return miss < 0 ? MIN_SAMPLES_PENALTY : miss > 0 ? MAX_SAMPLES_PENALTY : 0;
    }

    /**
     * One sender jumps to any power, which is how it starts or stops, or goes a step or two, often up for the worst task.
     * A few more then make room, or follow.
     */
    @Override
    protected boolean move(SplittableRandom random) {
        int first = random.nextInt(count());
        if (space.isCoupled && random.nextDouble() < AFRESH) {
            favour(first, random);
        } else if (random.nextDouble() < JUMP) {
            set(first, random.nextInt(PowerGrid.OFF, grids[first].top() + 1));
        } else if (random.nextBoolean()) {
            nudge(first, random.nextBoolean(), random);
        } else {
            int worst = Leximin.worstAmong(errors.logErrors(), task -> space.sendersOf[task].length > 0);
            nudge(space.sendersOf[worst][random.nextInt(space.sendersOf[worst].length)], true, random);
        }
        for (int movers = 1; movers < MOST_MOVERS && (spareWatts() < 0 || random.nextDouble() < ONE_MORE); movers++) {
            nudge(random.nextInt(count()), spareWatts() >= 0 && random.nextBoolean(), random);
        }
        return spareWatts() >= 0;
    }

    private void nudge(int sender, boolean up, SplittableRandom random) {
        setWithinGrid(sender, step(sender) + (up ? 1 : -1) * (1 + random.nextInt(LONGEST_STEP)));
    }

    /** From the ideal powers, it rises and the other tasks come down. A weak sender is heard only if all do so at once. */
    private void favour(int favoured, SplittableRandom random) {
        int deepestCut = 1 + random.nextInt(LONGEST_LEAP);
        for (int sender = 0; sender < count(); sender++) {
            boolean isMate = space.tasksOf[sender][0] == space.tasksOf[favoured][0];
            int change =
                    sender == favoured ? random.nextInt(LONGEST_LEAP) : -random.nextInt(isMate ? 2 : 1 + deepestCut);
            setWithinGrid(sender, grids[sender].indexFor(space.idealWatts[sender]) + 1 + change);
        }
    }

    private void setWithinGrid(int sender, int index) {
        set(sender, Math.max(PowerGrid.OFF, Math.min(index, grids[sender].top())));
    }
}
