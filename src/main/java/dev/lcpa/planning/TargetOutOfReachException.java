package dev.lcpa.planning;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Status;
import java.util.Map;

/** The solver misses the target even with the link's whole duration and budget. */
public final class TargetOutOfReachException extends NoAnswerException {

    private static final long serialVersionUID = 1L;

    private final double bestError;

    /** NaN unless the tasks have targets of their own. */
    private final double bestRatio;

    TargetOutOfReachException(Goal goal, Allocation best, boolean errorRises) {
        super(
                "target-out-of-reach",
                "%s, '%s' reaches a %s of %s, above the target of %s. %s"
                        .formatted(
                                errorRises
                                        ? "At the best of the amounts tried"
                                        : "With the link's whole duration and budget",
                                best.solver(),
                                best.evaluation().cell().worstName(),
                                brief(best.evaluation().worstRatio()),
                                brief(goal.mostRatio()),
                                errorRises
                                        ? "Its error is not monotonic in the amount, so more may not help. Use 'auto', or raise the target."
                                        : fix(goal, best)));
        bestError = best.worstError();
        bestRatio = goal.isOfEveryTarget() ? best.evaluation().worstRatio() : Double.NaN;
    }

    private static String fix(Goal goal, Allocation best) {
        boolean mightReach = best.solution().status() == Status.STOPPED
                && best.worstRatioBound().orElse(0) <= goal.mostRatio();
        return mightReach
                ? "A limit stopped it early: raise timeLimitMs or maxIterations, or else the target."
                : "Raise the target, the duration or the budget.";
    }

    /** The least worst error that was reached: with the link's whole duration and budget, unless less did better. */
    public double bestError() {
        return bestError;
    }

    @Override
    public Map<String, Object> evidence() {
        return Double.isNaN(bestRatio)
                ? Map.of("bestError", bestError)
                : Map.of("bestError", bestError, "bestRatio", bestRatio);
    }
}
