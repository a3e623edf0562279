package dev.lcpa.solver.search;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.RateSum;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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

    /** For the chosen ones among these tasks. */
    private static Objective among(
            ScaledCell cell, ScaledTask[] all, double[] best, IntPredicate chosen, double least, FeasibleSet feasible) {
        int[] open = IntStream.range(0, all.length).filter(chosen).toArray();
        ScaledTask[] tasks = new ScaledTask[open.length];
        boolean[] serving = new boolean[cell.userCount()];
        for (int m = 0; m < open.length; m++) {
            tasks[m] = all[open[m]];
            for (int user : tasks[m].members()) {
                serving[user] = true;
            }
        }
        return new Objective(cell, tasks, Kernels.gather(best, open), least, feasible, serving);
    }

    public static Objective of(ScaledCell cell, FeasibleSet feasible) {
        ScaledTask[] all = cell.tasks();
        double[] best = new double[all.length];
        RateSum capacity = new RateSum();
        for (int m = 0; m < all.length; m++) {
            for (int user : all[m].members()) {
                double sinr = cell.highestSinr(user);
                capacity.add(sinr < feasible.maxSinr()[user] ? sinr : feasible.maxSinr()[user]);
            }
            best[m] = all[m].logError(capacity.take());
        }
        IntPredicate movable = m -> all[m].improves() && all[m].logError(0) - best[m] > IMMOVABLE;
        return among(cell, all, best, movable, Arrays.stream(best).max().orElseThrow(), feasible);
    }

    /** The objective for the other tasks, while the users of the held ones keep the SINRs that they have at these shares. */
    public Objective holding(boolean[] held, double[] shares, double[] sinrs) {
        double[] floors = minSinr().clone();
        double least = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < tasks.length; m++) {
            if (held[m]) {
                for (int user : tasks[m].members()) {
                    floors[user] = Math.max(floors[user], sinrs[user] * (1 - HOLD_SLACK));
                }
            } else {
                least = Math.max(least, bestLogErrors[m]);
            }
        }
        return among(cell, tasks, bestLogErrors, m -> !held[m], least, feasible.withFloors(floors, shares));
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
