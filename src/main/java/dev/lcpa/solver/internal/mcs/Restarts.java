package dev.lcpa.solver.internal.mcs;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.internal.FeasibleSet;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Restarts for a small cell. Annealing cannot cross a plateau on which many senders must fall before one can rise, and
 * fixed filters keep to the users that they were made for. So a restart shakes the shares, and climbs from there.
 */
final class Restarts {

    private static final double HEAT = 2;

    /** For each sender. New filters undo fine work, so with them restarts are shorter, and more. */
    private static final long WORK = 300;

    private static final long WORK_WITH_FILTERS = 100;
    private static final int MOST_REFILTERS = 3;

    /** A shaken share is up to 20 dB lower. */
    private static final double DEEPEST_CUT = 0.01;

    private final McsCell mcs;
    private final FeasibleSet feasible;
    private final double[] held;
    private final WorkBudget work;
    private final SplittableRandom random;

    Restarts(McsCell mcs, FeasibleSet feasible, double[] held, WorkBudget work, SplittableRandom random) {
        this.mcs = mcs;
        this.feasible = feasible;
        this.held = held;
        this.work = work;
        this.random = random;
    }

    /** Steps that fit, and may or may not beat those of the shares. */
    int[] from(double[] best, int worstTask) {
        double[] shares = feasible.repair(shake(best, worstTask));
        int[] steps = mcs.stepsAt(shares);
        boolean adapts = mcs.cell.adapts();
        for (int climb = 1; shares != null; climb++) {
            LeastPowers powers = new LeastPowers(mcs, mcs.cell.at(shares), work);
            if (!powers.reset(steps)) {
                break;
            }
            GreedyFill.run(mcs, powers, work);
            int[] found = new Annealing(mcs, powers, held, random)
                    .run(HEAT, (adapts ? WORK_WITH_FILTERS : WORK) * mcs.count(), work);
            if (!mcs.isBetter(found, steps)) {
                break;
            }
            steps = found;
            shares = adapts && climb < MOST_REFILTERS ? mcs.leastShares(steps, 0, work::outOfTime) : null;
        }
        return steps;
    }

    /** Starts or mutes up to three senders. One time in three, it first quietens all that do not serve the worst task. */
    private double[] shake(double[] best, int worstTask) {
        double[] shares = best.clone();
        if (random.nextInt(3) == 0) {
            for (int sender = 0; sender < mcs.count(); sender++) {
                shares[mcs.users[sender]] *= Arrays.binarySearch(mcs.tasksOf[sender], worstTask) >= 0 ? 1 : cut();
            }
        }
        double load = mcs.cell.load(shares);
        Kernels.scale(load > 0 ? 1 / load : 0, shares, shares);
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            int sender = random.nextInt(mcs.count());
            int user = mcs.users[sender];
            shares[user] =
                    shares[user] > 0 && random.nextBoolean() ? 0 : cut() * Math.min(mcs.cap[sender], 2.0 / mcs.count());
        }
        return shares;
    }

    private double cut() {
        return Math.pow(DEEPEST_CUT, random.nextDouble());
    }
}
