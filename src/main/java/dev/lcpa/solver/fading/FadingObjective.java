package dev.lcpa.solver.fading;

import dev.lcpa.cell.LoneSender;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.SingleUserBounds;
import dev.lcpa.solver.scaled.Stages;
import dev.lcpa.solver.search.FeasibleSet;
import java.util.Arrays;

/**
 * What a search under fading aims for, and how it ranks what it finds. It works on smooth rates, which for a user with
 * sample bounds can be corrected by their last known difference from the true ones.
 */
final class FadingObjective extends SingleUserBounds {
    /** What missing a floor or a held error by a log of 1 costs, in log error. */
    static final double PENALTY = 30;

    /** What a held task's log error may rise by, for the sake of the others. */
    static final double HOLD_SLACK = 1e-4;

    /** The {@link #wantedUsers}. */
    final int[] users;

    final Stages stages;

    /** What is added to each task's log error, against the next fades; see {@link SamplingMargins}. */
    final double[] margins;

    /** What each user's smooth rate is multiplied by. */
    final double[] correction;

    private final FeasibleSet feasible;

    FadingObjective(ScaledCell cell, FeasibleSet feasible) {
        this(cell, feasible, ratesAlone(cell));
    }

    private FadingObjective(ScaledCell cell, FeasibleSet feasible, double[] alone) {
        super(cell, alone, cell.tasks());
        this.feasible = feasible;
        users = wantedUsers();
        stages = new Stages(tasks.length);
        margins = new double[tasks.length];
        correction = Kernels.filled(alone.length, 1);
    }

    private static double[] ratesAlone(ScaledCell cell) {
        double[] watts = Kernels.scaled(cell.link().totalPowerWatts(), cell.cap());
        return Kernels.tabulate(watts.length, user -> new LoneSender(cell.cell(), user).rate(watts[user], 1));
    }

    /** The same aim for another start, with nothing held, no margins and no corrections. */
    FadingObjective afresh() {
        return new FadingObjective(cell, feasible, alone);
    }

    /** The shares of the {@link #users} alone. */
    double[] restricted(double[] shares) {
        double[] kept = new double[shares.length];
        Arrays.stream(users).forEach(user -> kept[user] = shares[user]);
        return kept;
    }

    double[] logErrors(double[] rates) {
        double[] logErrors = cell.logErrors(tasks, rates);
        Kernels.axpy(1, margins, logErrors, logErrors.length);
        return logErrors;
    }

    /** The log error that a held task must keep. */
    double allowed(int task) {
        return margins[task] + tasks[task].logError(stages.heldNats(task)) + HOLD_SLACK;
    }

    /** The worst open log error, and the penalty for the worst breach. */
    double cost(double[] rates) {
        double[] logErrors = logErrors(rates);
        double breach = feasible.shortfall(rates);
        for (int task = 0; task < tasks.length; task++) {
            breach = stages.isOpen(task) ? breach : Math.max(breach, logErrors[task] - allowed(task));
        }
        return stages.worstOf(logErrors) + PENALTY * breach;
    }
}
