package dev.lcpa.solver.internal.descent;

import dev.lcpa.cell.Warning;
import dev.lcpa.solver.internal.BoundedShares;
import dev.lcpa.solver.internal.Objective;
import dev.lcpa.solver.internal.Progress;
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

    private static final double NO_INFLUENCE = 1e-9;

    private static final Warning OUT_OF_ITERATIONS = new Warning(
            "descent-out-of-iterations",
            "The descent was still gaining after its " + Descent.MOST_ITERATIONS
                    + " steps. Post the powers as initialPowersWatts to go on from there.");
    private static final Warning STALLED = new Warning(
            "descent-stalled",
            "Rounding kept the descent from a gain that it expected. The powers keep every constraint, but may not be a local optimum.");

    private WorstFirst() {}

    public static BoundedShares solve(
            Objective whole, double @Nullable [] warmStart, double tolerance, Progress progress) {
        SearchProgress work = new SearchProgress(progress);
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
        work.settle();
        Objective objective = whole;
        while (best != null) {
            boolean[] held = tasksThatCannotGain(objective, best);
            if (held == null || progress.mustStop()) {
                break;
            }
            objective = objective.holding(held, point.shares, point.sinr);
            Iterate before = new Iterate(objective, point.shares);
            best = Search.run(objective, new WaterFilling(objective, progress), point.shares, tolerance, work);
            point = best != null && best.point().logError < before.logError - REAL_GAIN ? best.point() : before;
        }
        return new BoundedShares(METHOD, point.sharesAtExactLimits(whole), logError, relaxed.bound());
    }

    /** The tasks that decide the log error, if more budget would not help them and there are others; else null. */
    private static boolean @Nullable [] tasksThatCannotGain(Objective objective, Descent.State best) {
        if (best.multipliers().budget() > NO_INFLUENCE) {
            return null;
        }
        boolean[] decisive = new boolean[objective.tasks().length];
        int count = 0;
        for (int m = 0; m < decisive.length; m++) {
            decisive[m] = best.multipliers().task()[m]
                            * objective.tasks()[m].natsPerLogError(best.point().logError, best.point().nats[m])
                    > NO_INFLUENCE;
            count += decisive[m] ? 1 : 0;
        }
        return count > 0 && count < decisive.length ? decisive : null;
    }
}
