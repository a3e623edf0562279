package dev.lcpa.quota;

import dev.lcpa.cell.Task;
import java.util.List;

/**
 * A task, and the slice whose quota it shares.
 *
 * @param task its {@code historicalSamples} are all that it now holds; its users and {@code sampleBits} play no part
 * @param equalShare whether its slice gets at least an equal share, and its curve has no say. That suits a task whose
 *     curve or count is not known.
 */
public record SlicedTask(Task task, String slice, boolean equalShare) {

    /** In a slice of its own, which has its id. */
    public static SlicedTask of(Task task) {
        return new SlicedTask(task, task.id(), false);
    }

    boolean sharesEqually() {
        return equalShare || (task.isUndecided() && !task.meetsItsTarget());
    }

    /** In the order in which the tasks first name them. */
    public static List<String> slicesOf(List<SlicedTask> tasks) {
        return tasks.stream().map(SlicedTask::slice).distinct().toList();
    }
}
