package dev.lcpa.solver.internal.mcs;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.internal.seam.Stages;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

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

    private final double[] nats;
    private final double[] logErrors;
    private final double[] trialNats;
    private final double[] trialLogErrors;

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
        nats = mcs.taskNats(powers.steps());
        logErrors = mcs.logErrors(powers.steps());
        trialNats = nats.clone();
        trialLogErrors = logErrors.clone();
        influence = new double[nats.length];
        aim = stages.worstOf(logErrors) - AIM;
        powers.weighLimits();
        setExchangeRates();
    }

    /** A task's price of a nat lies between what its dearest step saves and what its cheapest next one costs. */
    private void setExchangeRates() {
        double loadPerLogError = 0;
        double stepLoad = 0;
        int sending = 0;
        for (int task = 0; task < nats.length; task++) {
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
                double perLogError = perNat * mcs.tasks[task].natsPerLogError(logErrors[task], nats[task]);
                influence[task] = Double.isFinite(perLogError) ? perLogError : 0;
                loadPerLogError += influence[task];
            }
        }
        loadWorth = loadPerLogError > 0 ? 1 / loadPerLogError : 0;
        Kernels.scale(loadWorth, influence, influence);
        // Where caps hold a task, the load says little of what a step is worth.
        stepWorth = Math.max(loadWorth * stepLoad / Math.max(1, sending), worstTasksStep() / nats.length);
    }

    /** What a step of average size does for the worst open task. */
    private double worstTasksStep() {
        double step = mcs.table.stepRate(mcs.table.topStep()) / mcs.table.topStep();
        int task = IntStream.range(0, nats.length)
                .filter(m -> stages.isOpen(m) && logErrors[m] >= aim)
                .findFirst()
                .orElseThrow();
        return mcs.tasks[task].logError(nats[task] + step) - mcs.tasks[task].logError(nats[task] + 2 * step);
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
            if (moves.draw() && attempt(temperature) && stages.worstOf(logErrors) < aim) {
                aim = stages.worstOf(logErrors) - AIM;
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
        shift(moves.one, moves.oneStep);
        if (moves.other != moves.one) {
            shift(moves.other, moves.otherStep);
        }
        double rise = loadWorth * price + reprice(moves.one) + reprice(moves.other);
        boolean made = (rise <= 0 || rise < temperature * random.nextExponential()) && powers.moveIfItFits();
        settle(moves.one, made);
        settle(moves.other, made);
        return made;
    }

    private void shift(int sender, int step) {
        double change = mcs.nats(sender, step) - mcs.nats(sender, powers.step(sender));
        for (int task : mcs.tasksOf[sender]) {
            // Rounding must not leave a trace of nats where nobody sends.
            trialNats[task] = trialNats[task] + change < 1e-11 ? 0 : trialNats[task] + change;
        }
    }

    /** The rise in cost of the sender's tasks that have not been priced yet. */
    private double reprice(int sender) {
        double rise = 0;
        for (int task : mcs.tasksOf[sender]) {
            if (trialNats[task] < stages.heldNats(task)) {
                return Double.POSITIVE_INFINITY;
            }
            if (stages.isOpen(task) && trialNats[task] != nats[task] && trialLogErrors[task] == logErrors[task]) {
                trialLogErrors[task] = mcs.tasks[task].logError(trialNats[task]);
                rise += cost(task, trialLogErrors[task]) - cost(task, logErrors[task]);
            }
        }
        return rise;
    }

    private double cost(int task, double logError) {
        double excess = logError - aim;
        return excess * (excess > 0 ? PENALTY * influence[task] + LEAST_PENALTY : REWARD * influence[task]);
    }

    private void settle(int sender, boolean made) {
        for (int task : mcs.tasksOf[sender]) {
            if (made) {
                nats[task] = trialNats[task];
                logErrors[task] = trialLogErrors[task];
            } else {
                trialNats[task] = nats[task];
                trialLogErrors[task] = logErrors[task];
            }
        }
    }
}
