package dev.lcpa.cell;

import java.util.List;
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
        Task own = tasks().get(task);
        return own.metric().capped(Math.exp(own.curve().logError(taskSamples(task))));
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

    /** The largest {@link #ratio}, which the solvers minimise. */
    default double worstRatio() {
        return IntStream.range(0, tasks().size()).mapToDouble(this::ratio).max().orElseThrow();
    }

    /** Where a task's curve, floor or target makes these figures say less than they seem to. */
    default List<Warning> taskWarnings(String resource) {
        return TaskWarnings.of(this, resource);
    }
}
