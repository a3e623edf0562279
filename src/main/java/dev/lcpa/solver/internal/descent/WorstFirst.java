package dev.lcpa.solver.internal.descent;

import dev.lcpa.cell.Warning;
import dev.lcpa.solver.internal.BoundedShares;
import dev.lcpa.solver.internal.Incumbent;
import dev.lcpa.solver.internal.Objective;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledTask;
import dev.lcpa.solver.internal.waterfilling.WaterFilling;
import org.jspecify.annotations.Nullable;

/**
 * The general case. It minimises the worst log error; then, while power is of no more use to the tasks that decide that
 * log error, it holds their rates and minimises the worst log error of the rest.
 */
public final class WorstFirst {

    private static final String METHOD = "priced-newton";

    /** A later stage that gains less than this has only found the slack that holding leaves. */
    private static final double REAL_GAIN = 1e-6;

    /**
     * A smaller part in the fall of the log error is what the descent's tolerance left. To overlook a task that does
     * decide is harmless: it is then among the rest, whose worst cannot get worse.
     */
    private static final double NO_INFLUENCE = 1e-4;

    private static final Warning OUT_OF_ITERATIONS = new Warning(
            "descent-out-of-iterations",
            "The descent was still gaining after its " + Descent.MOST_ITERATIONS
                    + " steps. Post the powers as initialPowersWatts to go on from there.");
    private static final Warning STALLED = new Warning(
            "descent-stalled",
            "Rounding kept the descent from a gain that it expected. The powers keep every constraint, but may not be a local optimum.");

    private WorstFirst() {}

    public static BoundedShares solve(
            Objective whole, double @Nullable [] warmStart, double tolerance, Incumbent incumbent) {
        Progress progress = incumbent.progress();
        SearchProgress work = new SearchProgress(incumbent);
        WaterFilling relaxed = new WaterFilling(whole, progress);
        Descent.State best = Search.run(whole, relaxed, warmStart, tolerance, work);
        if (best == null) {
            double[] shares = whole.feasible().repair(Starts.strongestOfEachTask(whole));
            return new BoundedShares(METHOD, shares, Double.POSITIVE_INFINITY, relaxed.bound());
        }
        if (best.ending() != Descent.Ending.CONVERGED) {
            progress.warn(best.ending() == Descent.Ending.STALLED ? STALLED : OUT_OF_ITERATIONS);
        }
        Iterate point = best.point();
        double logError = Math.max(point.logError, whole.leastLogError());

        Objective objective = whole;
        while (best != null) {
            boolean[] held = tasksThatCannotGain(objective, best);
            if (held == null || progress.mustStop()) {
                break;
            }
            work.nextStage();
            objective = objective.holding(held, point.shares, point.sinr);
            Iterate before = Iterate.at(objective, point.shares);
            best = Search.run(objective, new WaterFilling(objective, progress), point.shares, tolerance, work);
            point = best != null && best.point().logError < before.logError - REAL_GAIN ? best.point() : before;
        }
        return new BoundedShares(
                METHOD,
                whole.cell().adapts() ? whole.feasible().repair(point.shares) : point.sharesAtExactLimits(whole),
                logError,
                relaxed.bound());
    }

    /** The tasks that decide the log error, if more budget would not help them and there are others; else null. */
    private static boolean @Nullable [] tasksThatCannotGain(Objective objective, Descent.State best) {
        ScaledTask[] tasks = objective.tasks();
        Iterate point = best.point();
        boolean[] held = new boolean[tasks.length];
        // Where a task has all that its users can send, the multipliers are not unique, and say little.
        boolean saturated = point.logError - objective.leastOpenLogError() < REAL_GAIN;
        int count = 0;
        for (int m = 0; m < held.length; m++) {
            double influence = best.multipliers().task()[m] * tasks[m].natsPerLogError(point.logError, point.nats[m]);
            held[m] = saturated ? point.logError - objective.bestLogErrors()[m] < REAL_GAIN : influence > NO_INFLUENCE;
            count += held[m] ? 1 : 0;
        }
        return count > 0
                        && count < held.length
                        && (saturated || best.multipliers().budget() <= NO_INFLUENCE)
                ? held
                : null;
    }
}
