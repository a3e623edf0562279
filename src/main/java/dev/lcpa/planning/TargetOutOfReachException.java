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

    TargetOutOfReachException(Goal goal, Allocation best) {
        super(
                "target-out-of-reach",
                "With the link's whole duration and budget, '%s' reaches a worst error of %s, above the target of %s. %s"
                        .formatted(
                                best.solver(), brief(best.worstError()), brief(goal.targetError()), fix(goal, best)));
        bestError = best.worstError();
    }

    private static String fix(Goal goal, Allocation best) {
        boolean mightReach =
                best.solution().status() == Status.STOPPED && best.lowerBound().orElse(0) <= goal.targetError();
        return mightReach
                ? "A limit stopped it early: raise timeLimitMs or maxIterations, or else the target."
                : "Raise the target, the duration or the budget.";
    }

    /** The worst error with the link's whole duration and budget. */
    public double bestError() {
        return bestError;
    }

    @Override
    public Map<String, Object> evidence() {
        return Map.of("bestError", bestError);
    }
}
