package dev.lcpa.solver.mcs;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.scaled.Stages;
import java.util.Arrays;

/**
 * Finds the best steps, and proves them. Higher steps always need more power and always give more nats. So in a box of
 * steps, each sender's top falls to what it can reach with the others at their bottoms, and its bottom rises to what
 * its tasks need to beat the best so far with the others at their tops. A box that is not empty then is halved.
 */
final class BranchAndBound {

    /** The log error by which steps must beat the best so far. */
    private static final double LEAST_GAIN = 1e-9;

    /** What finding the filters for some steps costs, in the units of {@link LeastPowers}. */
    private static final int FILTER_WORK = 200;

    private final McsCell mcs;
    private final Stages stages;
    private final WorkBudget work;
    private final LeastPowers powers;
    private final double[] needs;
    private int[] best;

    BranchAndBound(McsCell mcs, Stages stages, int[] start, WorkBudget work) {
        this.mcs = mcs;
        this.stages = stages;
        this.work = work;
        powers = new LeastPowers(mcs, mcs.cell, work);
        needs = new double[mcs.tasks.length];
        best = start;
        aimBelowBest();
    }

    int[] best() {
        return best;
    }

    /** True if nothing beats the {@link #best}; false if the work ran out first. */
    boolean run() {
        return explore(mcs.lowest.clone(), mcs.highest.clone());
    }

    private void aimBelowBest() {
        double aim = stages.worstOf(mcs.logErrors(best)) - LEAST_GAIN;
        Arrays.setAll(needs, task -> stages.isOpen(task) ? need(mcs.tasks[task], aim) : stages.heldNats(task));
    }

    /** No samples at all have a finite log error, which may already be low enough. */
    private static double need(ScaledTask task, double logError) {
        return task.logError(0) <= logError ? 0 : task.natsNeeded(logError);
    }

    private boolean explore(int[] low, int[] high) {
        while (raiseBottoms(low, high)) {
            boolean fits = lowerTops(low, high);
            if (work.exhausted()) {
                return false;
            }
            int[] before = low.clone();
            if (!fits || !raiseBottoms(low, high)) {
                break;
            }
            int widest = Arrays.equals(before, low) ? widestOfATaskInNeed(low, high) : -2;
            if (widest == -1) {
                int[] beaten = best;
                best = before;
                aimBelowBest();
                if (!mcs.isBetter(best, beaten)) {
                    // The errors are so near their floor that rounding hides any further gain.
                    best = beaten;
                    break;
                }
            } else if (widest >= 0) {
                int[] upperLow = low.clone();
                upperLow[widest] = (low[widest] + high[widest]) / 2 + 1;
                int lowerTop = upperLow[widest] - 1;
                if (!explore(upperLow, high.clone())) {
                    return false;
                }
                high[widest] = lowerTop;
            }
        }
        return true;
    }

    /** False if some task cannot get what it needs. */
    private boolean raiseBottoms(int[] low, int[] high) {
        double[] most = mcs.taskNats(high);
        for (int task = 0; task < most.length; task++) {
            if (!(most[task] >= needs[task])) {
                return false;
            }
            for (int sender : mcs.sendersOf[task]) {
                double others = most[task] - mcs.nats(sender, high[sender]);
                // A lone sender gets no allowance for rounding, which would swallow what a task with no history needs.
                double need = others > 0 ? needs[task] - others - 1e-13 * most[task] : needs[task];
                while (mcs.nats(sender, low[sender]) < need) {
                    low[sender]++;
                }
            }
        }
        work.spend(low.length);
        return true;
    }

    /** False if even the bottoms do not fit. */
    private boolean lowerTops(int[] low, int[] high) {
        if (mcs.cell.adapts()) {
            return lowerTopsWithFilters(low, high);
        }
        if (!powers.reset(low) || !powers.fits()) {
            return false;
        }
        Arrays.setAll(high, sender -> Math.max(low[sender], Math.min(high[sender], powers.highestReachable(sender))));
        return true;
    }

    /** The others need at least the shares that they have at the bottoms, and would be at least that loud. */
    private boolean lowerTopsWithFilters(int[] low, int[] high) {
        work.spend(FILTER_WORK + (long) low.length * low.length * low.length / 4);
        double[] shares = mcs.leastShares(low, 0, work::outOfTime);
        if (shares == null) {
            return false;
        }
        ScaledCell filters = mcs.cell.at(shares);
        double spare = ScaledCell.LARGEST_LOAD - Kernels.sum(shares);
        for (int sender = 0; sender < low.length; sender++) {
            int user = mcs.users[sender];
            double sinr = filters.gain()[user]
                    * Math.min(mcs.cap[sender], shares[user] + spare)
                    / filters.noise(user, shares);
            high[sender] = Math.max(low[sender], Math.min(high[sender], mcs.table.stepAt(sinr)));
        }
        return true;
    }

    /** −1 if the bottoms give every task what it needs. */
    private int widestOfATaskInNeed(int[] low, int[] high) {
        double[] least = mcs.taskNats(low);
        int widest = -1;
        double widestRange = 0;
        for (int task = 0; task < least.length; task++) {
            for (int i = 0; least[task] < needs[task] && i < mcs.sendersOf[task].length; i++) {
                int sender = mcs.sendersOf[task][i];
                double range = mcs.nats(sender, high[sender]) - mcs.nats(sender, low[sender]);
                if (range > widestRange) {
                    widestRange = range;
                    widest = sender;
                }
            }
        }
        return widest;
    }
}
