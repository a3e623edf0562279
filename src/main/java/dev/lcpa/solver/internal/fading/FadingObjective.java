package dev.lcpa.solver.internal.fading;

import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Reception;
import dev.lcpa.cell.internal.Membership;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.ScaledTask;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a search under fading aims for, and how it ranks what it finds. It works on smooth rates, which for a user with
 * sample bounds can be corrected by their last known difference from the true ones.
 */
final class FadingObjective {
    /** What missing a floor or a held error by a log of 1 costs, in log error. */
    static final double PENALTY = 30;

    /** Keeps the logs of rates finite. */
    static final double LEAST_RATE = 1e-200;

    final ScaledCell cell;

    /** Each user's true mean rate alone at its cap, which nothing exceeds. */
    final double[] alone;

    /** The tasks that power can improve. */
    final ScaledTask[] tasks;

    final int[][] tasksOf;

    /** The users that can send, and that somebody gains by. */
    final int[] users;

    /** The log error that each held task keeps; NaN for an open one. */
    final double[] held;

    /** What is added to each task's log error, against the next fades; see {@link SamplingMargins}. */
    final double[] margins;

    /** What each user's smooth rate is multiplied by. */
    final double[] correction;

    FadingObjective(ScaledCell cell) {
        this.cell = cell;
        Link link = cell.cell().link();
        Channel apart = cell.cell().channel().withoutInterference();
        alone = Reception.of(apart, cell.cap(), link.noisePowerWatts() / link.totalPowerWatts())
                .meanRates(link.rateModel());
        tasks = Arrays.stream(cell.tasks())
                .filter(task -> task.improves() && cell.nats(task, alone) > 0)
                .toArray(ScaledTask[]::new);
        tasksOf = Membership.tasksOfUsers(alone.length, tasks.length, task -> tasks[task].members());
        users = IntStream.range(0, alone.length)
                .filter(user -> alone[user] > 0 && (tasksOf[user].length > 0 || hasFloor(user)))
                .toArray();
        held = new double[tasks.length];
        margins = new double[tasks.length];
        correction = new double[alone.length];
        reset();
    }

    /** Opens every task, and drops the margins and corrections. */
    void reset() {
        Arrays.fill(held, Double.NaN);
        Arrays.fill(margins, 0);
        Arrays.fill(correction, 1);
    }

    boolean hasFloor(int user) {
        return cell.minRate()[user] > 0;
    }

    boolean isOpen(int task) {
        return Double.isNaN(held[task]);
    }

    double[] logErrors(double[] rates) {
        double[] logErrors = new double[tasks.length];
        Arrays.setAll(logErrors, task -> margins[task] + tasks[task].logError(cell.nats(tasks[task], rates)));
        return logErrors;
    }

    /** The log of the largest factor by which a user misses its floor; 0 if none does. */
    double shortfall(double[] rates) {
        double worst = 0;
        for (int user : users) {
            worst = hasFloor(user)
                    ? Math.max(worst, Math.log(cell.minRate()[user] / Math.max(LEAST_RATE, rates[user])))
                    : worst;
        }
        return worst;
    }

    double worstOpen(double[] logErrors) {
        return IntStream.range(0, held.length)
                .filter(this::isOpen)
                .mapToDouble(task -> logErrors[task])
                .max()
                .orElse(0);
    }

    /** The worst open log error, and the penalty for the worst breach. */
    double cost(double[] rates) {
        double[] logErrors = logErrors(rates);
        double breach = shortfall(rates);
        for (int task = 0; task < held.length; task++) {
            breach = isOpen(task) ? breach : Math.max(breach, logErrors[task] - held[task]);
        }
        return worstOpen(logErrors) + PENALTY * breach;
    }
}
