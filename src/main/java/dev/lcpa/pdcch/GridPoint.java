package dev.lcpa.pdcch;

import java.util.Arrays;

/**
 * One rung for each sender, with a cost that is kept up to date as single senders move: in time proportional to the
 * senders where they interfere, and to the mover's tasks where they do not.
 *
 * <p>The cost is that of the {@link TaskErrors}, plus penalties that put the sample bounds first.
 */
final class GridPoint {

    private static final double MIN_SAMPLES_PENALTY = 100;
    private static final double MAX_SAMPLES_PENALTY = 10;
    private static final double RATE_SLACK = 1e-7;

    private final SearchSpace space;
    private final Ladder[] ladders;
    private final Effort effort;
    private final double breachWeight;

    private final int[] rungs;
    private final double[] watts;
    private final double[] interference;
    private final double[] usedRates;
    private final double[] penalties;
    private final TaskErrors errors;
    private double totalWatts;
    private double totalPenalty;

    /** {@code breachWeight} is the cost of missing a bound by all of it, beside the penalty for missing it at all. */
    GridPoint(SearchSpace space, Ladder[] ladders, int[] start, double breachWeight, Effort effort) {
        this.space = space;
        this.ladders = ladders;
        this.effort = effort;
        this.breachWeight = breachWeight;
        int senders = space.senderCount();
        rungs = start.clone();
        watts = new double[senders];
        Arrays.setAll(watts, sender -> ladders[sender].watts(rungs[sender]));
        totalWatts = Arrays.stream(watts).sum();
        interference = new double[senders];
        for (int sender = 0; sender < space.crossGains.length; sender++) {
            for (int victim = 0; victim < senders; victim++) {
                interference[victim] += watts[sender] * space.crossGains[sender][victim];
            }
        }
        usedRates = new double[senders];
        penalties = new double[senders];
        errors = new TaskErrors(space);
        for (int sender = 0; sender < senders; sender++) {
            totalPenalty += rerate(sender, rungs[sender], watts[sender], interference[sender], true);
        }
        errors.settle(true);
    }

    int rung(int sender) {
        return rungs[sender];
    }

    int[] rungs() {
        return rungs.clone();
    }

    /** Negative when the point is over the budget. */
    double spareWatts() {
        return Budget.wattsOf(space.cell) - totalWatts;
    }

    double extraWattsAt(int sender, int rung) {
        return ladders[sender].watts(rung) - watts[sender];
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

    double costAt(int sender, int rung) {
        return shift(sender, rung, false);
    }

    void move(int sender, int rung) {
        shift(sender, rung, true);
    }

    void moveTo(int[] others) {
        for (int sender = 0; sender < rungs.length; sender++) {
            if (rungs[sender] != others[sender]) {
                move(sender, others[sender]);
            }
        }
    }

    private double shift(int mover, int rung, boolean keep) {
        double newWatts = ladders[mover].watts(rung);
        double extraWatts = newWatts - watts[mover];
        double penalty = totalPenalty + rerate(mover, rung, newWatts, interference[mover], keep);
        if (space.interferes()) {
            double[] caused = space.crossGains[mover];
            for (int victim = 0; victim < caused.length; victim++) {
                if (victim != mover) {
                    double heard = Math.max(0, interference[victim] + extraWatts * caused[victim]);
                    penalty += rerate(victim, rungs[victim], watts[victim], heard, keep);
                }
            }
        }
        if (keep) {
            rungs[mover] = rung;
            watts[mover] = newWatts;
            totalWatts += extraWatts;
            totalPenalty = penalty;
        }
        effort.spend(errors.pendingTasks());
        return penalty + errors.settle(keep);
    }

    /** Passes a sender's new rate on to its tasks, and returns the change in its penalty. */
    private double rerate(int sender, int rung, double power, double heard, boolean keep) {
        double rate = Math.log(1 + space.directGains[sender] * power / (1 + heard));
        double usedRate = Math.min(rate, space.maxRates[sender]);
        double penalty = penaltyOf(sender, rung, rate);
        double change = penalty - penalties[sender];
        errors.propose(sender, usedRate - usedRates[sender]);
        effort.spend(1 + space.tasksOf[sender].length / 8);
        if (keep) {
            interference[sender] = heard;
            usedRates[sender] = usedRate;
            penalties[sender] = penalty;
        }
        return change;
    }

    /** On its lowest rung a sender may exceed its maximum: it stops sending there, which beats getting no grant. */
    private double penaltyOf(int sender, int rung, double rate) {
        if (rate < space.minRates[sender] * (1 - RATE_SLACK)) {
            return MIN_SAMPLES_PENALTY + breachWeight * (1 - rate / space.minRates[sender]);
        }
        if (rung > 0 && rate > space.maxRates[sender] * (1 + RATE_SLACK)) {
            return MAX_SAMPLES_PENALTY + breachWeight * (1 - space.maxRates[sender] / rate);
        }
        return 0;
    }
}
