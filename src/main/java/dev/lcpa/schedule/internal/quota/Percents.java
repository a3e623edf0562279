package dev.lcpa.schedule.internal.quota;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.internal.Membership;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import java.util.Arrays;
import java.util.List;

/** A percentage for each slice, with the tasks' errors that follow, kept up to date as the percentages change. */
final class Percents {
    /** A floor that rounding left this close is met. */
    private static final double NEARLY = 1 - 1e-9;

    private final Cell cell;
    private final int[] percents;

    /** For each slice and percentage: whether a user misses its floor. */
    private final boolean[][] tooLittle;

    /** For each slice, the tasks that it feeds, and for each task, those slices. */
    private final int[][] tasksOf;

    private final int[][] slicesOf;

    /** For each slice, task and percentage. A task that it does not feed has no row. */
    private final double[][][] nats;

    private final double[] logErrors;
    private int spare = 100;

    /** It starts with nothing for anyone. */
    Percents(Cell cell, List<SliceRates> slices) {
        this.cell = cell;
        percents = new int[slices.size()];
        tooLittle = new boolean[percents.length][101];
        nats = new double[percents.length][cell.taskCount()][];
        int[][] tasksOfUser = Membership.tasksOfUsers(cell.userCount(), cell.taskCount(), cell::members);
        tasksOf = new int[percents.length][];
        for (int slice = 0; slice < percents.length; slice++) {
            SliceRates rates = slices.get(slice);
            tasksOf[slice] = Arrays.stream(rates.users)
                    .flatMap(user -> Arrays.stream(tasksOfUser[user]))
                    .distinct()
                    .toArray();
            for (int task : tasksOf[slice]) {
                nats[slice][task] = new double[101];
            }
            for (int member = 0; member < rates.users.length; member++) {
                count(slice, rates, member, tasksOfUser[rates.users[member]]);
            }
        }
        slicesOf = Membership.tasksOfUsers(cell.taskCount(), percents.length, slice -> tasksOf[slice]);
        logErrors = Kernels.tabulate(cell.taskCount(), task -> Delivery.logErrorAt(cell, task, 0));
    }

    private void count(int slice, SliceRates rates, int member, int[] tasks) {
        double least = NEARLY * cell.minRate(rates.users[member]);
        double most = cell.maxRate(rates.users[member]);
        for (int percent = 0; percent <= 100; percent++) {
            double rate = rates.rate(member, percent);
            tooLittle[slice][percent] |= rate < least;
            for (int task : tasks) {
                nats[slice][task][percent] += Math.min(rate, most);
            }
        }
    }

    int of(int slice) {
        return percents[slice];
    }

    int[] all() {
        return percents.clone();
    }

    int spare() {
        return spare;
    }

    boolean meetsTheFloors(int slice, int percent) {
        return !tooLittle[slice][percent];
    }

    int[] slicesOf(int task) {
        return slicesOf[task];
    }

    double nats(int slice, int task, int percent) {
        return nats[slice][task][percent];
    }

    void set(int slice, int percent) {
        spare -= percent - percents[slice];
        percents[slice] = percent;
        for (int task : tasksOf[slice]) {
            double sum = 0;
            for (int feeder : slicesOf[task]) {
                sum += nats[feeder][task][percents[feeder]];
            }
            logErrors[task] = Delivery.logErrorAt(cell, task, sum);
        }
    }

    double[] logErrors() {
        return logErrors.clone();
    }

    double worstLogError() {
        return Arrays.stream(logErrors).max().orElseThrow();
    }

    /** The worst task comes first, then the next worst. */
    boolean beats(double[] otherLogErrors) {
        return Leximin.isBetter(logErrors, otherLogErrors, 1e-12);
    }
}
