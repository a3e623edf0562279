package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Membership;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.TaskErrors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The single-user bound: no user's rate exceeds the one that it has alone and at its cap. It tells a search which users
 * and tasks are worth its time, and how low the worst error could be. Callers must not change its arrays.
 */
public class SingleUserBounds {

    public final ScaledCell cell;

    /** Each user's rate alone at its cap, which nothing exceeds. */
    public final double[] alone;

    /** The tasks that can gain. A search numbers them as they stand here. */
    public final ScaledTask[] tasks;

    /** Each user's tasks, by those numbers. */
    public final int[][] tasksOf;

    /** The worst log error of any task of the cell, if every user had its rate alone. */
    public final double leastLogError;

    /** On a steady channel. */
    public SingleUserBounds(ScaledCell cell) {
        this(
                cell,
                Kernels.tabulate(
                        cell.userCount(), user -> cell.link().rateModel().rate(cell.highestSinr(user))),
                cell.tasks());
    }

    protected SingleUserBounds(ScaledCell cell, double[] alone, ScaledTask[] candidates) {
        this.cell = cell;
        this.alone = alone;
        tasks = Arrays.stream(candidates)
                .filter(task -> task.improves() && cell.nats(task, alone) > 0)
                .toArray(ScaledTask[]::new);
        tasksOf = Membership.tasksOfUsers(alone.length, tasks.length, task -> tasks[task].members());
        leastLogError = cell.logErrorAtRates(alone);
    }

    /** Whether the user can send, and anyone gains by it. */
    public boolean isWanted(int user) {
        return alone[user] > 0 && (tasksOf[user].length > 0 || hasFloor(user));
    }

    public int[] wantedUsers() {
        return IntStream.range(0, alone.length).filter(this::isWanted).toArray();
    }

    public boolean hasFloor(int user) {
        return cell.minRate()[user] > 0;
    }

    public double[] nats(double[] rates) {
        return Kernels.tabulate(tasks.length, task -> cell.nats(tasks[task], rates));
    }

    /** The tasks' errors before anyone sends, for a search that then changes one rate at a time. */
    public TaskErrors errors() {
        return new TaskErrors(tasks.length, (task, nats) -> tasks[task].logError(nats), Kernels.sum(alone));
    }
}
