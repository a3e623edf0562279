package dev.lcpa.solver.auto;

import dev.lcpa.numeric.RateSum;
import dev.lcpa.solver.internal.FeasibleSet;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.ScaledTask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What is to be minimised: the worst level among the tasks that power can still help, within SINR limits.
 *
 * @param bestLevels for each task, the level it reaches with all its users at their limits and no interference
 * @param leastLevel no allocation does better, because some task, whether or not it is listed, cannot
 */
record Goal(ScaledCell cell, ScaledTask[] tasks, double[] bestLevels, double leastLevel, FeasibleSet feasible) {

    /** A task whose level cannot move by more than this takes no power from the others. */
    private static final double IMMOVABLE = 1e-12;

    /** A held user may lose this share of its SINR, so that the constraints keep an interior. */
    private static final double HOLD_SLACK = 1e-10;

    /** A task with no history needs something at any level, and rounding would lose less than this. */
    static final double FEWEST_NATS = 1e-13;

    static Goal of(ScaledCell cell, FeasibleSet feasible) {
        List<ScaledTask> open = new ArrayList<>();
        double[] bestLevels = new double[cell.tasks().length];
        double leastLevel = Double.NEGATIVE_INFINITY;
        RateSum capacity = new RateSum();
        for (ScaledTask task : cell.tasks()) {
            for (int user : task.members()) {
                double sinr = cell.gain()[user] * cell.cap()[user];
                capacity.add(sinr < feasible.maxSinr()[user] ? sinr : feasible.maxSinr()[user]);
            }
            double best = task.level(capacity.take());
            leastLevel = Math.max(leastLevel, best);
            if (task.improves() && task.level(0) - best > IMMOVABLE) {
                bestLevels[open.size()] = best;
                open.add(task);
            }
        }
        return new Goal(
                cell, open.toArray(new ScaledTask[0]), Arrays.copyOf(bestLevels, open.size()), leastLevel, feasible);
    }

    /** The goal for the other tasks, while the users of the held ones keep the SINRs that they have at this point. */
    Goal holding(boolean[] held, Point point) {
        List<ScaledTask> open = new ArrayList<>();
        double[] openLevels = new double[tasks.length];
        double[] floors = minSinr().clone();
        double least = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < tasks.length; m++) {
            if (held[m]) {
                for (int user : tasks[m].members()) {
                    floors[user] = Math.max(floors[user], point.sinr[user] * (1 - HOLD_SLACK));
                }
            } else {
                least = Math.max(least, bestLevels[m]);
                openLevels[open.size()] = bestLevels[m];
                open.add(tasks[m]);
            }
        }
        return new Goal(
                cell,
                open.toArray(new ScaledTask[0]),
                Arrays.copyOf(openLevels, open.size()),
                least,
                feasible.withFloors(floors, point.shares));
    }

    /** The nats to aim for, given those that a level needs. */
    static double safely(double need) {
        return need < 0 ? need : Math.max(need, FEWEST_NATS);
    }

    int userCount() {
        return cell.userCount();
    }

    double[] minSinr() {
        return feasible.minSinr();
    }

    double[] maxSinr() {
        return feasible.maxSinr();
    }

    boolean hasOneUserEach() {
        for (ScaledTask task : tasks) {
            int usable = 0;
            for (int user : task.members()) {
                if (cell.cap()[user] > 0 && ++usable > 1) {
                    return false;
                }
            }
        }
        return true;
    }
}
