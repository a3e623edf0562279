package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.scaled.SingleUserBounds;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What the tasks and the users ask of a schedule, in mean rates over the duration. */
final class Demands extends SingleUserBounds {
    /** A {@code maxSamples} is rounded up by this share, so that the solver's tolerances leave no sample of it unsent. */
    private static final double MAX_SAMPLES_MARGIN = 1 + 1e-8;

    final double[] minRate;
    final double[] maxRate;

    /** The nats of each task with all its users sending all the time, or until they have no more. */
    final double[] mostNats;

    /** The highest rate alone among each task's users. */
    final double[] fastest;
    /** The patterns that run whatever else does. */
    final TimeShares settled;

    Demands(ScaledCell cell, double[] alone) {
        this(cell, alone, cell.minRate(), cell.tasks(), TimeShares.NONE);
    }

    private Demands(ScaledCell cell, double[] alone, double[] minRate, ScaledTask[] all, TimeShares settled) {
        super(cell, alone, all);
        this.minRate = minRate;
        this.settled = settled;
        double[] sent = settled.meanRates(alone.length);
        maxRate = Kernels.scaled(MAX_SAMPLES_MARGIN, cell.maxRate());
        mostNats = new double[tasks.length];
        fastest = new double[tasks.length];
        for (int task = 0; task < tasks.length; task++) {
            for (int user : tasks[task].members()) {
                mostNats[task] += Math.min(Math.max(alone[user], sent[user]), maxRate[user]);
                fastest[task] = Math.max(fastest[task], alone[user]);
            }
        }
    }

    /** Only that each user gets these rates. */
    static Demands ofRates(ScaledCell cell, double[] alone, double[] rates) {
        return new Demands(cell, alone, rates, new ScaledTask[0], TimeShares.NONE);
    }

    /** The same, if these patterns are settled and only these users may send more. It numbers the tasks anew. */
    Demands after(TimeShares patterns, IntPredicate maySend) {
        return new Demands(
                cell,
                Kernels.tabulate(alone.length, user -> maySend.test(user) ? alone[user] : 0),
                minRate,
                tasks,
                patterns);
    }

    /** The sum of the prices of the user's tasks. */
    double earningOf(int user, double[] taskPrices) {
        double sum = 0;
        for (int task : tasksOf[user]) {
            sum += taskPrices[task];
        }
        return sum;
    }

    /** Whether a master needs a row for the user. */
    boolean isBounded(int user) {
        return isWanted(user) && (minRate[user] > 0 || canRunOut(user));
    }

    /** An answer has no more. */
    int mostPatterns() {
        return alone.length + cell.tasks().length + 1;
    }

    int boundedUsers() {
        return (int) IntStream.range(0, alone.length).filter(this::isBounded).count();
    }

    int userCount() {
        return alone.length;
    }

    @Override
    public boolean hasFloor(int user) {
        return minRate[user] > 0;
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
        return Math.max(0, Math.min(tasks[task].natsNeeded(logError), mostNats[task]));
    }

    double[] logErrors(TimeShares schedule) {
        return cell.logErrors(tasks, schedule.meanRates(alone.length));
    }

    /** The log of the worst error of any task of the cell. */
    double worstLogError(TimeShares schedule) {
        return cell.logErrorAtRates(schedule.meanRates(alone.length));
    }
}
