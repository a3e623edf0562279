package dev.lcpa.schedule.internal;

import dev.lcpa.cell.internal.Membership;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.seam.ScaledCell;
import dev.lcpa.solver.internal.seam.ScaledTask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the tasks and the users ask of a schedule, in mean rates over the duration. */
final class Demands {
    /** A {@code maxSamples} is rounded up by this share, so that the solver's tolerances leave no sample of it unsent. */
    private static final double MAX_SAMPLES_MARGIN = 1 + 1e-8;

    final ScaledCell cell;

    /** Each user's rate with all the time to itself. */
    final double[] alone;

    final double[] minRate;
    final double[] maxRate;

    /** The tasks that air time can improve. */
    final ScaledTask[] tasks;

    final int[][] tasksOf;

    /** The nats of each task with all its users sending all the time, or until they have no more. */
    final double[] reach;

    /** The highest rate alone among each task's users. */
    final double[] fastest;

    /** No schedule does better, because some task, whether or not it is listed, cannot. */
    final double leastLogError;

    Demands(ScaledCell cell, double[] alone) {
        this(cell, alone, cell.minRate(), cell.tasks());
    }

    private Demands(ScaledCell cell, double[] alone, double[] minRate, ScaledTask[] all) {
        this.cell = cell;
        this.alone = alone;
        this.minRate = minRate;
        maxRate = Kernels.scaled(MAX_SAMPLES_MARGIN, cell.maxRate());
        List<ScaledTask> open = new ArrayList<>();
        reach = new double[all.length];
        fastest = new double[all.length];
        double least = Double.NEGATIVE_INFINITY;
        for (ScaledTask task : all) {
            least = Math.max(least, task.logError(cell.nats(task, alone)));
            for (int user : task.improves() ? task.members() : new int[0]) {
                reach[open.size()] += Math.min(alone[user], maxRate[user]);
                fastest[open.size()] = Math.max(fastest[open.size()], alone[user]);
            }
            if (reach[open.size()] > 0) {
                open.add(task);
            }
        }
        leastLogError = least;
        tasks = open.toArray(new ScaledTask[0]);
        tasksOf = Membership.tasksOfUsers(alone.length, tasks.length, task -> tasks[task].members());
    }

    /** Only that each user gets these rates. */
    static Demands ofRates(ScaledCell cell, double[] alone, double[] rates) {
        return new Demands(cell, alone, rates, new ScaledTask[0]);
    }

    int userCount() {
        return alone.length;
    }

    /** Whether the user can send, and anyone gains by it. */
    boolean isWanted(int user) {
        return alone[user] > 0 && (tasksOf[user].length > 0 || minRate[user] > 0);
    }

    int[] wantedUsers() {
        return IntStream.range(0, alone.length).filter(this::isWanted).toArray();
    }

    boolean floorsAreMetBy(TimeShares schedule) {
        double[] rates = schedule.meanRates(alone.length);
        return IntStream.range(0, rates.length).allMatch(user -> rates[user] >= minRate[user]);
    }

    /** Whether the user can run out of samples. */
    boolean canRunOut(int user) {
        return maxRate[user] < alone[user];
    }

    int fastestUser(int task) {
        return Arrays.stream(tasks[task].members())
                .filter(user -> alone[user] == fastest[task])
                .findFirst()
                .orElseThrow();
    }

    boolean sharesUsers() {
        return Arrays.stream(tasksOf).anyMatch(ofUser -> ofUser.length > 1);
    }

    /** The nats that bring a task to a log error, or as near as it can come. */
    double need(int task, double logError) {
        return Math.max(0, Math.min(tasks[task].natsNeeded(logError), reach[task]));
    }

    double[] nats(TimeShares schedule) {
        double[] rates = schedule.meanRates(alone.length);
        return Kernels.tabulate(tasks.length, task -> cell.nats(tasks[task], rates));
    }

    double[] logErrors(TimeShares schedule) {
        return cell.logErrors(tasks, schedule.meanRates(alone.length));
    }

    /** The log of the worst error of any task of the cell. */
    double worstLogError(TimeShares schedule) {
        return Math.max(leastLogError, Arrays.stream(logErrors(schedule)).max().orElse(leastLogError));
    }
}
