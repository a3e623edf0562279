package dev.lcpa.pdcch.internal.grid;

import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.internal.SinrTracker;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.numeric.internal.Score;
import dev.lcpa.numeric.internal.Steps;
import dev.lcpa.numeric.internal.TaskErrors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/** One index on its grid for each sender, with the rates and the errors that follow. Its score puts the sample bounds first. */
final class GridPoint extends Steps {

    /** A missed {@code minSamples} counts for so many exceeded {@code maxSamples}. */
    private static final int FLOOR_WEIGHT = 10;

    /** While bounds are chased, missing one by all of it counts for so many. */
    private static final double CHASING_WEIGHT = 100;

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
    private final WorkBudget work;
    private final SinrTracker[] snapshots;
    private final TaskErrors errors;

    /** As of the last score, like the errors. */
    private final double[] rates;

    /** The senders whose rates have changed since. */
    private final BitSet stale = new BitSet();

    private double totalWatts;

    /** Whether to come closer to a missed bound at any cost in error. If it stays out of reach, that is worth little. */
    private final boolean chasesBounds;

    GridPoint(SearchSpace space, PowerGrid[] grids, int[] start, boolean chasesBounds, WorkBudget work) {
        super(grids.length, PowerGrid.OFF);
        this.space = space;
        this.grids = grids;
        this.chasesBounds = chasesBounds;
        this.work = work;
        rates = new double[grids.length];
        snapshots = Arrays.stream(space.silence).map(silent -> silent.at(rates)).toArray(SinrTracker[]::new);
        errors = new TaskErrors(
                space.cell.taskCount(),
                (task, nats) -> Delivery.logErrorAt(space.cell, task, nats),
                HIGHEST_RATE * grids.length);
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

    @Override
    protected void changed(int sender, int from, int to) {
        for (SinrTracker snapshot : snapshots) {
            snapshot.move(sender, grids[sender].watts(to));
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
            double rate = Math.min(rate(sender), space.maxRates[sender]);
            errors.change(space.tasksOf[sender], rates[sender], rate);
            rates[sender] = rate;
        }
        stale.clear();
        int breaches = 0;
        double missed = 0;
        for (int sender : space.bounded) {
            double rate = rates[sender] < space.maxRates[sender] ? rates[sender] : rate(sender);
            if (rate < space.minRates[sender] * (1 - RATE_SLACK)) {
                breaches += FLOOR_WEIGHT;
                missed += 1 - rate / space.minRates[sender];
            } else if (step(sender) > 0 && rate > space.sufficientRates[sender] * (1 + RATE_SLACK)) {
                // On its lowest index a sender may exceed its maximum: it stops sending there, which beats getting no
                // grant.
                breaches++;
                missed += 1 - space.sufficientRates[sender] / rate;
            }
        }
        double[] logErrors = errors.logErrors();
        for (int task = 0; task < logErrors.length; task++) {
            logErrors[task] += missed;
        }
        return new Score(breaches + (chasesBounds ? CHASING_WEIGHT * missed : 0), logErrors);
    }

    /** One sender goes a step or two, or to any power, which is how it starts or stops. A few more make room, or follow. */
    @Override
    protected boolean move(SplittableRandom random) {
        int first = random.nextInt(count());
        if (space.isCoupled && random.nextDouble() < AFRESH) {
            favour(first, random);
        } else if (random.nextDouble() < JUMP) {
            set(first, random.nextInt(PowerGrid.OFF, grids[first].top() + 1));
        } else {
            nudge(first, random);
        }
        for (int movers = 1; movers < MOST_MOVERS && (spareWatts() < 0 || random.nextDouble() < ONE_MORE); movers++) {
            nudge(random.nextInt(count()), random);
        }
        return spareWatts() >= 0;
    }

    private void nudge(int sender, SplittableRandom random) {
        int sign = spareWatts() < 0 || random.nextBoolean() ? -1 : 1;
        setWithinGrid(sender, step(sender) + sign * (1 + random.nextInt(LONGEST_STEP)));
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
