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

    TargetOutOfReachException(Goal goal, Allocation best, boolean errorRises) {
        super(
                "target-out-of-reach",
                "%s, '%s' reaches a worst error of %s, above the target of %s. %s"
                        .formatted(
                                errorRises
                                        ? "At the best of the amounts tried"
                                        : "With the link's whole duration and budget",
                                best.solver(),
                                brief(best.worstError()),
                                brief(goal.targetError()),
                                errorRises
                                        ? "Its error is not monotonic in the amount, so more may not help. Use 'auto', or raise the target."
                                        : fix(goal, best)));
        bestError = best.worstError();
    }

    private static String fix(Goal goal, Allocation best) {
        boolean mightReach =
                best.solution().status() == Status.STOPPED && best.lowerBound().orElse(0) <= goal.targetError();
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
        return Map.of("bestError", bestError);
    }
}
