package dev.lcpa.pdcch.internal.grid;

import dev.lcpa.cell.Delivery;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import java.util.Arrays;

/**
 * The tasks' errors during a search. Their cost is the log of the worst, plus a trace of the mean log, which breaks
 * ties in favour of the other tasks. Changes of rate are proposed, and then settled: priced, and kept or dropped.
 */
final class TaskErrors {

    private static final double TIE_BREAK = 1e-4;

    /** A sum of rates this small is what rounding left after every sender went off. */
    private static final double NO_NATS = 1e-13;

    private final SearchSpace space;
    private final double[] nats;
    private final double[] logErrors;
    private double sumOfLogs;
    private int worstTask;

    private final double[] extraNats;
    private final boolean[] isPending;
    private final int[] pending;
    private int pendingCount;

    /** Starts with no sender on. */
    TaskErrors(SearchSpace space) {
        this.space = space;
        int tasks = space.cell.taskCount();
        nats = new double[tasks];
        logErrors = Kernels.tabulate(tasks, task -> Delivery.logErrorAt(space.cell, task, 0));
        sumOfLogs = Arrays.stream(logErrors).sum();
        extraNats = new double[tasks];
        isPending = new boolean[tasks];
        pending = new int[tasks];
        worstTask = worstUnchangedTask();
    }

    double cost() {
        return logErrors[worstTask] + TIE_BREAK * sumOfLogs / nats.length;
    }

    boolean servesWorstTask(int sender) {
        return Arrays.binarySearch(space.tasksOf[sender], worstTask) >= 0;
    }

    void propose(int sender, double extraRate) {
        for (int task : space.tasksOf[sender]) {
            extraNats[task] += extraRate;
            if (!isPending[task]) {
                isPending[task] = true;
                pending[pendingCount++] = task;
            }
        }
    }

    int pendingTasks() {
        return pendingCount;
    }

    /** The cost with the proposed changes. */
    double settle(boolean keep) {
        int worstOther = isPending[worstTask] ? worstUnchangedTask() : worstTask;
        double worst = worstOther < 0 ? Double.NEGATIVE_INFINITY : logErrors[worstOther];
        double sum = sumOfLogs;
        for (int i = 0; i < pendingCount; i++) {
            int task = pending[i];
            double newNats = nats[task] + extraNats[task] < NO_NATS ? 0 : nats[task] + extraNats[task];
            double logError = Delivery.logErrorAt(space.cell, task, newNats);
            sum += logError - logErrors[task];
            worst = Math.max(worst, logError);
            extraNats[task] = 0;
            isPending[task] = false;
            if (keep) {
                nats[task] = newNats;
                logErrors[task] = logError;
            }
        }
        pendingCount = 0;
        if (keep) {
            sumOfLogs = sum;
            worstTask = worstUnchangedTask();
        }
        return worst + TIE_BREAK * sum / nats.length;
    }

    /** −1 if every task has a change pending. */
    private int worstUnchangedTask() {
        return Leximin.worstAmong(logErrors, task -> !isPending[task]);
    }
}
