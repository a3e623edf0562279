package dev.lcpa.solver.internal;

import dev.lcpa.numeric.RateSum;
import dev.lcpa.solver.internal.seam.ScaledCell;
import dev.lcpa.solver.internal.seam.ScaledTask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What is to be minimised: the worst log error among the tasks that power can still help, within SINR limits.
 *
 * @param bestLogErrors for each task, the log error it reaches with all its users at their limits and no interference
 * @param leastLogError no allocation does better, because some task, whether or not it is listed, cannot
 */
public record Objective(
        ScaledCell cell,
        ScaledTask[] tasks,
        double[] bestLogErrors,
        double leastLogError,
        FeasibleSet feasible,
        boolean[] serving) {

    /** A task whose log error cannot move by more than this takes no power from the others. */
    private static final double IMMOVABLE = 1e-12;

    /** A held user may lose this share of its SINR, so that the constraints keep an interior. */
    private static final double HOLD_SLACK = 1e-10;

    /** A task with no history needs something at any log error, and rounding would lose less than this. */
    private static final double FEWEST_NATS = 1e-13;

    private Objective(
            ScaledCell cell, ScaledTask[] tasks, double[] bestLogErrors, double leastLogError, FeasibleSet feasible) {
        this(cell, tasks, bestLogErrors, leastLogError, feasible, new boolean[cell.userCount()]);
        for (ScaledTask task : tasks) {
            for (int user : task.members()) {
                serving[user] = true;
            }
        }
    }

    public static Objective of(ScaledCell cell, FeasibleSet feasible) {
        List<ScaledTask> open = new ArrayList<>();
        double[] bestLogErrors = new double[cell.tasks().length];
        double leastLogError = Double.NEGATIVE_INFINITY;
        RateSum capacity = new RateSum();
        for (ScaledTask task : cell.tasks()) {
            for (int user : task.members()) {
                double sinr = cell.highestSinr(user);
                capacity.add(sinr < feasible.maxSinr()[user] ? sinr : feasible.maxSinr()[user]);
            }
            double best = task.logError(capacity.take());
            leastLogError = Math.max(leastLogError, best);
            if (task.improves() && task.logError(0) - best > IMMOVABLE) {
                bestLogErrors[open.size()] = best;
                open.add(task);
            }
        }
        return new Objective(
                cell,
                open.toArray(new ScaledTask[0]),
                Arrays.copyOf(bestLogErrors, open.size()),
                leastLogError,
                feasible);
    }

    /** The objective for the other tasks, while the users of the held ones keep the SINRs that they have at these shares. */
    public Objective holding(boolean[] held, double[] shares, double[] sinrs) {
        List<ScaledTask> open = new ArrayList<>();
        double[] openLogErrors = new double[tasks.length];
        double[] floors = minSinr().clone();
        double least = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < tasks.length; m++) {
            if (held[m]) {
                for (int user : tasks[m].members()) {
                    floors[user] = Math.max(floors[user], sinrs[user] * (1 - HOLD_SLACK));
                }
            } else {
                least = Math.max(least, bestLogErrors[m]);
                openLogErrors[open.size()] = bestLogErrors[m];
                open.add(tasks[m]);
            }
        }
        return new Objective(
                cell,
                open.toArray(new ScaledTask[0]),
                Arrays.copyOf(openLogErrors, open.size()),
                least,
                feasible.withFloors(floors, shares));
    }

    /** The nats to aim for, given those that a log error needs. */
    public static double safely(double need) {
        return need < 0 ? need : Math.max(need, FEWEST_NATS);
    }

    /** As {@link #leastLogError}, for the listed tasks alone. */
    public double leastOpenLogError() {
        return Arrays.stream(bestLogErrors).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** Whether the user feeds one of the listed tasks. */
    public boolean serves(int user) {
        return serving[user];
    }

    public int userCount() {
        return cell.userCount();
    }

    public double[] minSinr() {
        return feasible.minSinr();
    }

    public double[] maxSinr() {
        return feasible.maxSinr();
    }

    public boolean hasOneUserEach() {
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
