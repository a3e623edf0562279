package dev.lcpa.cell;

import static dev.lcpa.cell.Figures.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where a task's curve, floor or target makes results say less than they seem to. */
final class TaskWarnings {

    private final TaskResults results;
    private final String resource;
    private final List<Warning> warnings = new ArrayList<>();

    private TaskWarnings(TaskResults results, String resource) {
        this.results = results;
        this.resource = resource;
    }

    static List<Warning> of(TaskResults results, String resource) {
        TaskWarnings found = new TaskWarnings(results, resource);
        List<Task> tasks = results.tasks();
        for (int m = 0; m < tasks.size(); m++) {
            found.warnOfCurve(tasks.get(m), results.taskSamples(m));
            found.warnOfTarget(tasks.get(m));
        }
        Arrays.stream(results.floorsThatDecide())
                .filter(m -> !tasks.get(m).isHopeless())
                .forEach(m -> found.warnOfFloor(tasks.get(m), m));
        return found.warnings;
    }

    private void warnOfCurve(Task task, double samples) {
        if (task.metric() == Metric.ERROR_RATE
                && Math.max(task.logWeightedError(samples), task.curve().logError(samples)) > 0) {
            warn(
                    "curve-above-one",
                    "The curve of task '%s' gives an error above 1 at %s samples, so 1 is reported. It needs more history, time or power."
                            .formatted(task.id(), brief(samples)));
        } else if (task.metric() == Metric.LOSS
                && Double.isInfinite(task.pilot().highestLoss())
                && samples == 0
                && task.curve().improves()) {
            warn(
                    "loss-without-samples",
                    "Task '%s' has no samples, where its curve has no finite loss, so the figure for it is only a very large one. It needs history, time or power."
                            .formatted(task.id()));
        }
    }

    private void warnOfTarget(Task task) {
        if (task.isHopeless()) {
            warn(
                    "target-out-of-reach",
                    "No number of samples brings task '%s' to its target of %s, since its weighted floor is %s. Raise the target."
                            .formatted(task.id(), brief(task.targetError()), brief(task.weightedFloor())));
        }
    }

    private void warnOfFloor(Task task, int m) {
        warn(
                "floor-decides",
                "Task '%s' takes %s%% of the %s, though its floor of %s is nearly all of its error of %s. A larger slack, or a targetError that it can reach, frees more for the others."
                        .formatted(
                                task.id(),
                                brief(100 * results.resourceShare(m)),
                                resource,
                                brief(task.weightedFloor()),
                                brief(results.weightedError(m))));
    }

    private void warn(String code, String detail) {
        warnings.add(new Warning(code, detail));
    }
}
