package dev.lcpa.solver.auto;

import dev.lcpa.solver.internal.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The general case. It minimises the worst level; then, while power is of no more use to the tasks that decide that
 * level, it holds their rates and minimises the worst level of the rest.
 */
final class WorstFirst {

    private static final String METHOD = "priced-newton";

    /** A later stage that gains less than this has only found the slack that holding leaves. */
    private static final double REAL_GAIN = 1e-6;

    private WorstFirst() {}

    static Outcome solve(Goal whole, double @Nullable [] warmStart, double tolerance, Progress progress) {
        Effort effort = new Effort(progress, whole.leastLevel());
        Search search = new Search(whole, tolerance, effort);
        if (!search.run(warmStart)) {
            double[] shares = whole.feasible().repair(Starts.strongestOfEachTask(whole));
            return new Outcome(METHOD, shares, Double.POSITIVE_INFINITY, search.bound());
        }
        double bound = search.bound();
        Point best = search.best();
        double level = Math.max(best.level, whole.leastLevel());
        effort.settleAt(level);
        Goal goal = whole;
        for (int stage = 1; stage < whole.tasks().length; stage++) {
            boolean[] held = search.tasksThatCannotGain();
            if (held == null || progress.mustStop()) {
                break;
            }
            goal = goal.holding(held, best);
            Point before = new Point(goal);
            before.set(best.shares);
            search = new Search(goal, tolerance, effort);
            boolean gained = search.run(best.shares) && search.best().level < before.level - REAL_GAIN;
            best = gained ? search.best() : before;
        }
        return new Outcome(METHOD, best.sharesAtExactLimits(whole), level, bound);
    }
}
