package dev.lcpa.schedule.internal.quota;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.internal.Membership;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.numeric.internal.Score;
import dev.lcpa.numeric.internal.Steps;
import dev.lcpa.numeric.internal.TaskErrors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A percentage for each slice, with the tasks' errors that follow. */
final class Percents extends Steps {

    /** A floor that rounding left this close is met. */
    private static final double NEARLY = 1 - 1e-9;

    /** For each task, the slices that feed it. */
    final int[][] slicesOf;

    final TaskErrors errors;

    /** For each slice and percentage: whether it is under the least, or a user misses its floor. */
    private final boolean[][] tooLittle;

    private final int[][] tasksOf;

    /** For each slice, task and percentage. A task that it does not feed has no row. */
    private final double[][][] nats;

    private int spare = 100;
    private double mostNats;

    /** It starts with nothing for anyone. */
    Percents(Cell cell, List<SliceRates> slices, int minPercent, WorkBudget work) {
        super(slices.size(), 0, work);
        tooLittle = new boolean[count()][101];
        nats = new double[count()][cell.taskCount()][];
        int[][] tasksOfUser = Membership.tasksOfUsers(cell.userCount(), cell.taskCount(), cell::members);
        tasksOf = new int[count()][];
        for (int slice = 0; slice < count(); slice++) {
            SliceRates rates = slices.get(slice);
            Arrays.fill(tooLittle[slice], 0, minPercent, true);
            tasksOf[slice] = Arrays.stream(rates.users)
                    .flatMap(user -> Arrays.stream(tasksOfUser[user]))
                    .distinct()
                    .toArray();
            for (int task : tasksOf[slice]) {
                nats[slice][task] = new double[101];
            }
            for (int member = 0; member < rates.users.length; member++) {
                tabulate(cell, slice, rates, member, tasksOfUser[rates.users[member]]);
            }
        }
        slicesOf = Membership.tasksOfUsers(cell.taskCount(), count(), slice -> tasksOf[slice]);
        errors = new TaskErrors(
                cell.taskCount(), (task, sum) -> Delivery.logErrorAt(cell, task, sum), mostNats * count());
    }

    private void tabulate(Cell cell, int slice, SliceRates rates, int member, int[] tasks) {
        double least = NEARLY * cell.minRate(rates.users[member]);
        double most = cell.maxRate(rates.users[member]);
        for (int percent = 0; percent <= 100; percent++) {
            double rate = rates.rate(member, percent);
            tooLittle[slice][percent] |= rate < least;
            for (int task : tasks) {
                nats[slice][task][percent] += Math.min(rate, most);
                mostNats = Math.max(mostNats, nats[slice][task][percent]);
            }
        }
    }

    int spare() {
        return spare;
    }

    boolean isEnough(int slice, int percent) {
        return !tooLittle[slice][percent];
    }

    double nats(int slice, int task, int percent) {
        return nats[slice][task][percent];
    }

    @Override
    protected void changed(int slice, int from, int to) {
        spare -= to - from;
        for (int task : tasksOf[slice]) {
            errors.change(task, nats(slice, task, from), nats(slice, task, to));
        }
    }

    @Override
    public Score score() {
        return new Score(0, errors.logErrors());
    }

    /** One slice gives way, and another takes some or all of what is then spare. */
    @Override
    protected boolean move(SplittableRandom random) {
        int giver = random.nextInt(count());
        int taker = random.nextInt(count());
        set(giver, random.nextInt(Math.max(1, step(giver))));
        set(taker, step(taker) + (random.nextInt(4) > 0 ? spare : random.nextInt(spare + 1)));
        return isEnough(giver, step(giver)) && isEnough(taker, step(taker));
    }
}
