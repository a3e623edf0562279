package dev.lcpa.cell;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The samples that each task ends with, however they are come by, and the errors that follow. */
public interface TaskResults {

    List<Task> tasks();

    /** History and new samples together, real-valued. */
    double taskSamples(int task);

    /** As {@link #taskSamples}, when only whole ones are sent. */
    long wholeSamples(int task);

    /** The task's part in all the power or the blocks that are given out. */
    double resourceShare(int task);

    default double error(int task) {
        return tasks().get(task).error(taskSamples(task));
    }

    default double weightedError(int task) {
        return tasks().get(task).weightedError(taskSamples(task));
    }

    /** The weighted error over the task's target; with no targets, that error itself. */
    default double ratio(int task) {
        return tasks().get(task).ratioOf(weightedError(task));
    }

    /** The largest weighted error. An error rate is capped at 1. */
    default double worstError() {
        return IntStream.range(0, tasks().size())
                .mapToDouble(this::weightedError)
                .max()
                .orElseThrow();
    }

    default boolean hasTargets() {
        return tasks().stream().anyMatch(Task::hasTarget);
    }

    /** The largest {@link #ratio}, among the tasks that have targets if any have. */
    default double worstRatio() {
        return worstRatio(hasTargets());
    }

    private double worstRatio(boolean withTargets) {
        return IntStream.range(0, tasks().size())
                .filter(task -> tasks().get(task).hasTarget() == withTargets)
                .mapToDouble(this::ratio)
                .max()
                .orElse(0);
    }

    default boolean meetsItsTarget(int task) {
        return tasks().get(task).hasTarget()
                && weightedError(task) <= tasks().get(task).targetError();
    }

    /** Tells the tasks that are so near the worst of those they are compared with that they may be what decides it. */
    default IntPredicate nearlyWorst() {
        double withTargets = worstRatio(true);
        double without = worstRatio(false);
        return task -> ratio(task) >= 0.95 * (tasks().get(task).hasTarget() ? withTargets : without);
    }

    /** Whether its floor is nine tenths of its error, so that more samples gain it next to nothing. */
    default boolean isAtItsFloor(int task) {
        return tasks().get(task).weightedFloor() >= 0.9 * weightedError(task);
    }

    /** The worst tasks that are at their floors, if together they take most of what is given out; otherwise none. */
    default int[] floorsThatDecide() {
        int[] floored = IntStream.range(0, tasks().size())
                .filter(this::isAtItsFloor)
                .filter(nearlyWorst())
                .filter(task -> tasks().get(task).curve().improves() && resourceShare(task) > 0)
                .toArray();
        return floored.length < tasks().size()
                        && Arrays.stream(floored)
                                        .mapToDouble(this::resourceShare)
                                        .sum()
                                > 0.5
                ? floored
                : new int[0];
    }

    /** Where a task's curve, floor or target makes these figures say less than they seem to. */
    default List<Warning> taskWarnings(String resource) {
        return TaskWarnings.of(this, resource);
    }
}
