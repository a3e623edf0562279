package dev.lcpa.planning;

import dev.lcpa.cell.Task;

/**
 * Bring the worst weighted error down to {@code targetError}, with as little of one resource as will do.
 *
 * @param targetError {@link Task#NO_TARGET} where each task has its own
 */
public record Goal(double targetError, Resource minimize) {

    public Goal {
        if (!(targetError > 0 && targetError < 1) && targetError != Task.NO_TARGET) {
            throw new IllegalArgumentException("targetError must be in (0, 1), but is " + targetError);
        }
    }

    /** Bring every task that has a target to it. */
    public static Goal ofEveryTarget(Resource minimize) {
        return new Goal(Task.NO_TARGET, minimize);
    }

    /** The most that {@link dev.lcpa.cell.Evaluation#worstRatio} may be. */
    double mostRatio() {
        return isOfEveryTarget() ? 1 : targetError;
    }

    boolean isOfEveryTarget() {
        return targetError == Task.NO_TARGET;
    }
}
