package dev.lcpa.solver.steady;

import dev.lcpa.cell.Membership;
import dev.lcpa.numeric.Cholesky;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledTask;
import java.util.Arrays;

/**
 * The least total share that gives each task the nats it needs, with no interference. The dual is concave in the tasks'
 * water levels. Filling one task at a time solves it outright where no user is shared; otherwise Newton steps on all
 * levels together finish what that starts.
 */
final class LeastPower {

    private static final int MOST_SWEEPS = 100;
    private static final int MOST_HALVINGS = 60;
    private static final double RIDGE = 1e-10;

    private final WaterLevels water;
    private final Progress progress;
    private final int taskCount;
    private final int[][] tasksOfUser;
    private final double[][] curvature;
    private final int[] place;
    private final double[] step;
    private final double[] start;

    private final double[] trial;
    private final double[] nats;

    LeastPower(WaterLevels water, int userCount, Progress progress) {
        this.water = water;
        this.progress = progress;
        taskCount = water.tasks.length;
        tasksOfUser = tasksOfSharedUsers(water.tasks, userCount);
        curvature = new double[tasksOfUser.length > 0 ? taskCount : 0][taskCount];
        place = new int[taskCount];
        step = new double[taskCount];
        start = new double[taskCount];
        trial = new double[taskCount];
        nats = new double[taskCount];
    }

    /** What the task has at the current water levels. */
    double nats(int task) {
        return nats[task];
    }

    /** Each user's tasks, ascending; no rows at all if no user is shared. */
    private static int[][] tasksOfSharedUsers(ScaledTask[] tasks, int userCount) {
        int[] count = new int[userCount];
        boolean anyShared = false;
        for (ScaledTask task : tasks) {
            for (int user : task.members()) {
                anyShared |= ++count[user] > 1;
            }
        }
        return anyShared ? Membership.tasksOfUsers(userCount, tasks.length, m -> tasks[m].members()) : new int[0][];
    }

    /** Sets the water levels; false if it ended before every need was met to its tolerance. */
    boolean meet(double[] needs, double[] tolerances) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            for (int m = 0; m < taskCount; m++) {
                nats[m] = water.fill(m, needs[m], tolerances[m]);
            }
            if (tasksOfUser.length == 0) {
                return true;
            }
            water.pour();
            refresh();
            boolean blocked = true;
            for (int i = 0; blocked && i <= taskCount && !isMet(needs, tolerances) && !progress.outOfTime(); i++) {
                blocked = newtonStep(needs);
            }
            if (isMet(needs, tolerances) || progress.outOfTime()) {
                break;
            }
        }
        return isMet(needs, tolerances);
    }

    private void refresh() {
        for (int m = 0; m < taskCount; m++) {
            nats[m] = water.nats(m);
        }
    }

    private boolean isMet(double[] needs, double[] tolerances) {
        for (int m = 0; m < taskCount; m++) {
            double missing = needs[m] - nats[m];
            if ((water.level(m) > 0 ? Math.abs(missing) : missing) > 2 * tolerances[m]) {
                return false;
            }
        }
        return true;
    }

    /** Returns true if a level that fell to 0 cut the step short. */
    private boolean newtonStep(double[] needs) {
        int size = 0;
        for (int m = 0; m < taskCount; m++) {
            place[m] = water.level(m) > 0 ? size++ : -1;
            if (place[m] >= 0) {
                step[place[m]] = needs[m] - nats[m];
            }
        }
        if (!factorCurvature(size)) {
            return false;
        }
        Cholesky.solve(curvature, size, step);
        double length = 1;
        int blocking = -1;
        for (int m = 0; m < taskCount; m++) {
            start[m] = water.level(m);
            if (place[m] >= 0 && start[m] + length * step[place[m]] < 0) {
                length = -start[m] / step[place[m]];
                blocking = m;
            }
        }
        double rise = riseAlongStep(needs);
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            for (int m = 0; m < taskCount; m++) {
                trial[m] = place[m] < 0 || m == blocking ? 0 : Math.max(0, start[m] + length * step[place[m]]);
            }
            water.setLevels(trial);
            refresh();
            double riseHere = riseAlongStep(needs);
            if (riseHere >= -1e-3 * rise || progress.outOfTime()) {
                break;
            }
            length *= Math.max(0.1, Math.min(0.9, rise / (rise - riseHere)));
            blocking = -1;
        }
        return blocking >= 0;
    }

    private double riseAlongStep(double[] needs) {
        double rise = 0;
        for (int m = 0; m < taskCount; m++) {
            rise += place[m] < 0 ? 0 : step[place[m]] * (needs[m] - nats[m]);
        }
        return rise;
    }

    /** d(nats of m)/d(level of j) sums over the users that both tasks have. */
    private boolean factorCurvature(int size) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(curvature[i], 0, i + 1, 0);
        }
        for (int m = 0; m < taskCount; m++) {
            if (place[m] < 0) {
                continue;
            }
            double[] row = curvature[place[m]];
            for (int user : water.tasks[m].members()) {
                double growth = water.ratePerWater(user);
                for (int i = 0; growth > 0 && i < tasksOfUser[user].length && tasksOfUser[user][i] <= m; i++) {
                    int other = place[tasksOfUser[user][i]];
                    if (other >= 0) {
                        row[other] += growth;
                    }
                }
            }
            row[place[m]] = row[place[m]] > 0 ? row[place[m]] * (1 + RIDGE) : 1 / water.level(m);
            if (progress.outOfTime()) {
                return false;
            }
        }
        return Cholesky.factor(curvature, size);
    }
}
