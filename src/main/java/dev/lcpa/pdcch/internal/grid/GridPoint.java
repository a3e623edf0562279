package dev.lcpa.pdcch.internal.grid;

import dev.lcpa.numeric.WorkBudget;

/**
 * One index for each sender, with a cost that is kept up to date as single senders move: in time proportional to the
 * senders where they interfere, and to the mover's tasks where they do not.
 *
 * <p>The cost is that of the {@link TaskErrors}, plus penalties that put the sample bounds first.
 */
final class GridPoint {

    private static final double MIN_SAMPLES_PENALTY = 100;
    private static final double MAX_SAMPLES_PENALTY = 10;
    private static final double RATE_SLACK = 1e-7;

    private final SearchSpace space;
    private final PowerGrid[] grids;
    private final WorkBudget work;
    private final double breachWeight;

    private final int[] indices;

    private final RateTracker tracker;
    private final double[] rates;
    private final double[] usedRates;
    private final double[] penalties;
    private final TaskErrors errors;
    private double totalWatts;
    private double totalPenalty;

    /** {@code breachWeight} is the cost of missing a bound by all of it, beside the penalty for missing it at all. */
    GridPoint(SearchSpace space, PowerGrid[] grids, int[] start, double breachWeight, WorkBudget work) {
        this.space = space;
        this.grids = grids;
        this.work = work;
        this.breachWeight = breachWeight;
        int senders = space.senderCount();
        indices = start.clone();
        double[] watts = new double[senders];
        for (int sender = 0; sender < senders; sender++) {
            watts[sender] = grids[sender].watts(indices[sender]);
            totalWatts += grids[sender].chargedWatts(indices[sender]);
        }
        tracker = space.silence.at(watts);
        rates = new double[senders];
        usedRates = new double[senders];
        penalties = new double[senders];
        errors = new TaskErrors(space);
        for (int sender = 0; sender < senders; sender++) {
            totalPenalty += rerate(sender, indices[sender], tracker.rate(sender), true);
        }
        errors.settle(true);
    }

    int index(int sender) {
        return indices[sender];
    }

    int[] indices() {
        return indices.clone();
    }

    /** Negative when the point is over the budget. */
    double spareWatts() {
        return PowerBudget.wattsOf(space.cell) - totalWatts;
    }

    double extraWattsAt(int sender, int index) {
        return grids[sender].chargedWatts(index) - grids[sender].chargedWatts(indices[sender]);
    }

    double rate(int sender) {
        return tracker.rate(sender);
    }

    /** The sender's own rate if it moved to this index. */
    double rateAt(int sender, int index) {
        tracker.preview(sender, grids[sender].watts(index), rates);
        work.spend((long) space.snapshotCount() * (tracker.isCoupled() ? rates.length : 1));
        return rates[sender];
    }

    boolean breaksABound() {
        return totalPenalty > MAX_SAMPLES_PENALTY / 2;
    }

    /** Whether more power for this sender would help the worst task or meet a bound. */
    boolean isNeedy(int sender) {
        return penalties[sender] >= MIN_SAMPLES_PENALTY || errors.servesWorstTask(sender);
    }

    double cost() {
        return totalPenalty + errors.cost();
    }

    double costAt(int sender, int index) {
        return shift(sender, index, false);
    }

    void move(int sender, int index) {
        shift(sender, index, true);
    }

    void moveTo(int[] others) {
        for (int sender = 0; sender < indices.length; sender++) {
            if (indices[sender] != others[sender]) {
                move(sender, others[sender]);
            }
        }
    }

    private double shift(int mover, int index, boolean keep) {
        double newWatts = grids[mover].watts(index);
        tracker.preview(mover, newWatts, rates);
        double penalty = totalPenalty + rerate(mover, index, rates[mover], keep);
        for (int victim = 0; tracker.isCoupled() && victim < rates.length; victim++) {
            if (victim != mover) {
                penalty += rerate(victim, indices[victim], rates[victim], keep);
            }
        }
        if (keep) {
            tracker.move(mover, newWatts);
            totalWatts += extraWattsAt(mover, index);
            indices[mover] = index;
            totalPenalty = penalty;
        }
        work.spend(errors.pendingTasks() + (space.snapshotCount() - 1L) * (tracker.isCoupled() ? rates.length : 1) / 4);
        return penalty + errors.settle(keep);
    }

    /** Passes a sender's new rate on to its tasks, and returns the change in its penalty. */
    private double rerate(int sender, int index, double rate, boolean keep) {
        double usedRate = Math.min(rate, space.maxRates[sender]);
        double penalty = penaltyOf(sender, index, rate);
        double change = penalty - penalties[sender];
        errors.propose(sender, usedRate - usedRates[sender]);
        work.spend(1 + space.tasksOf[sender].length / 8);
        if (keep) {

            usedRates[sender] = usedRate;
            penalties[sender] = penalty;
        }
        return change;
    }

    /** On its lowest index a sender may exceed its maximum: it stops sending there, which beats getting no grant.  */
    private double penaltyOf(int sender, int index, double rate) {
        if (rate < space.minRates[sender] * (1 - RATE_SLACK)) {
            return MIN_SAMPLES_PENALTY + breachWeight * (1 - rate / space.minRates[sender]);
        }
        if (index > 0 && rate > space.sufficientRates[sender] * (1 + RATE_SLACK)) {
            return MAX_SAMPLES_PENALTY + breachWeight * (1 - space.sufficientRates[sender] / rate);
        }
        return 0;
    }
}
