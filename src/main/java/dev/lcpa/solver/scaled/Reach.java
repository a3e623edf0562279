package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Membership;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.TaskErrors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What each user could send alone, and so which tasks a search can improve, and how far. Do not change its arrays. */
public class Reach {

    public final ScaledCell cell;

    /** Each user's rate alone at its cap, which nothing exceeds. */
    public final double[] alone;

    /** The tasks that can gain. A search numbers them as they stand here. */
    public final ScaledTask[] tasks;

    public final int[][] tasksOf;

    /** Nothing does better, because some task, whether or not it is listed, cannot. */
    public final double leastLogError;

    /** On a steady channel. */
    public Reach(ScaledCell cell) {
        this(
                cell,
                Kernels.tabulate(
                        cell.userCount(), user -> cell.link().rateModel().rate(cell.highestSinr(user))),
                cell.tasks());
    }

    protected Reach(ScaledCell cell, double[] alone, ScaledTask[] candidates) {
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

    /** With no rates yet. */
    public TaskErrors errors() {
        return new TaskErrors(tasks.length, (task, nats) -> tasks[task].logError(nats), Kernels.sum(alone));
    }
}
