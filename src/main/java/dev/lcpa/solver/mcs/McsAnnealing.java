package dev.lcpa.solver.mcs;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.TaskErrors;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.scaled.Stages;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing over steps that fit. It aims just below the best worst log error so far, and its cost is what the
 * open tasks miss of that aim, plus the load at what load is worth. So it trades steps between senders until it has
 * saved the power for one more. A held task never loses nats.
 */
final class McsAnnealing {

    private static final double AIM = 1e-9;

    /** A task's miss costs this much of what its influence makes fair, and at least the next; a surplus earns less. */
    private static final double PENALTY = 2;

    private static final double LEAST_PENALTY = 0.2;
    private static final double REWARD = 0.6;

    /** The first temperature over the last. */
    private static final double COOLING = 10;

    private final McsCell mcs;
    private final LeastPowers powers;
    private final Moves moves;
    private final SplittableRandom random;
    private final Stages stages;

    private final TaskErrors errors;

    /** Each open task's part in the load that a fall of the worst log error takes. */
    private final double[] influence;

    private double loadWorth;
    private double stepWorth;
    private double aim;

    McsAnnealing(McsCell mcs, LeastPowers powers, Stages stages, SplittableRandom random) {
        this.mcs = mcs;
        this.powers = powers;
        this.stages = stages;
        this.random = random;
        moves = new Moves(mcs, powers, random);
        errors = mcs.errorsAt(powers.steps());
        influence = new double[mcs.tasks.length];
        aim = stages.worstOf(errors.logErrors()) - AIM;
        powers.weighLimits();
        setExchangeRates();
    }

    /** A task's price of a nat lies between what its dearest step saves and what its cheapest next one costs. */
    private void setExchangeRates() {
        double loadPerLogError = 0;
        double stepLoad = 0;
        int sending = 0;
        for (int task = 0; task < mcs.tasks.length; task++) {
            double saved = 0;
            double cost = Double.POSITIVE_INFINITY;
            for (int sender : mcs.sendersOf[task]) {
                int step = powers.step(sender);
                if (step > mcs.lowest[sender]) {
                    saved = Math.max(saved, pricePerNat(sender, step - 1));
                    stepLoad -= powers.price(sender, step - 1);
                    sending++;
                }
                cost = step < mcs.highest[sender] ? Math.min(cost, pricePerNat(sender, step + 1)) : cost;
            }
            if (stages.isOpen(task) && mcs.tasks[task].logError(0) > aim) {
                double perNat = saved == 0 ? cost : Double.isFinite(cost) ? Math.sqrt(saved * cost) : saved;
                double perLogError = perNat * mcs.tasks[task].natsPerLogError(errors.logError(task), errors.nats(task));
                influence[task] = Double.isFinite(perLogError) ? perLogError : 0;
                loadPerLogError += influence[task];
            }
        }
        loadWorth = loadPerLogError > 0 ? 1 / loadPerLogError : 0;
        Kernels.scale(loadWorth, influence, influence);
        // Where caps hold a task, the load says little of what a step is worth.
        stepWorth = Math.max(loadWorth * stepLoad / Math.max(1, sending), worstTasksStep() / mcs.tasks.length);
    }

    /** What a step of average size does for the worst open task. */
    private double worstTasksStep() {
        double step = mcs.table.stepRate(mcs.table.topStep()) / mcs.table.topStep();
        int task = stages.worstOpen(errors.logErrors());
        return mcs.tasks[task].logError(errors.nats(task) + step)
                - mcs.tasks[task].logError(errors.nats(task) + 2 * step);
    }

    private double pricePerNat(int sender, int step) {
        return powers.price(sender, step) / (mcs.nats(sender, step) - mcs.nats(sender, powers.step(sender)));
    }

    /** Cools from a heat, in typical steps, over so much work, and returns the best steps that it passed. */
    int[] run(double heat, long allowance, WorkBudget work) {
        int[] best = powers.steps();
        long start = work.spent();
        double temperature = 0;
        for (int move = 0; work.spent() - start < allowance && !work.outOfTime(); move++) {
            if (move % 64 == 0) {
                temperature =
                        heat * stepWorth * Math.pow(COOLING, (double) (start - work.spent()) / (double) allowance);
            }
            work.spend(1);
            if (moves.draw() && attempt(temperature) && stages.worstOf(errors.logErrors()) < aim) {
                aim = stages.worstOf(errors.logErrors()) - AIM;
                best = powers.steps();
                work.spend(best.length / 64);
            }
        }
        return best;
    }

    private boolean attempt(double temperature) {
        double price = powers.price(moves.one, moves.oneStep, moves.other, moves.otherStep);
        if (price == Double.POSITIVE_INFINITY) {
            return false;
        }
        int oneFrom = powers.step(moves.one);
        int otherFrom = moves.other == moves.one ? moves.otherStep : powers.step(moves.other);
        double before = cost();
        shift(moves.one, oneFrom, moves.oneStep);
        shift(moves.other, otherFrom, moves.otherStep);
        double rise = loadWorth * price + cost() - before;
        boolean made = (rise <= 0 || rise < temperature * random.nextExponential()) && powers.moveIfItFits();
        if (!made) {
            shift(moves.one, moves.oneStep, oneFrom);
            shift(moves.other, moves.otherStep, otherFrom);
        }
        return made;
    }

    private void shift(int sender, int from, int to) {
        errors.change(mcs.tasksOf[sender], mcs.nats(sender, from), mcs.nats(sender, to));
    }

    /** Of the tasks of the move's senders. */
    private double cost() {
        double cost = 0;
        for (int task : mcs.tasksOf[moves.one]) {
            cost += costOf(task);
        }
        for (int task : mcs.tasksOf[moves.other]) {
            cost += Arrays.binarySearch(mcs.tasksOf[moves.one], task) < 0 ? costOf(task) : 0;
        }
        return cost;
    }

    private double costOf(int task) {
        if (!stages.isOpen(task)) {
            return errors.nats(task) < stages.heldNats(task) ? Double.POSITIVE_INFINITY : 0;
        }
        double excess = errors.logError(task) - aim;
        return excess * (excess > 0 ? PENALTY * influence[task] + LEAST_PENALTY : REWARD * influence[task]);
    }
}
