package dev.lcpa.wire.task;

import dev.lcpa.learning.Catalogue;
import dev.lcpa.wire.Violations;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A task as it is written anywhere: in a cell, beside periods, or in the controller's settings. */
public interface TaskDefinition {

    CommonTaskFields common();

    @Nullable
    CurveFields curve();

    /** Whether its points may be too few to fit, since more will come. */
    default boolean awaitsMorePoints() {
        return false;
    }

    /** The checks of the list at {@code /tasks} that span its fields: ids, curves and targets. */
    static void check(List<? extends TaskDefinition> tasks, Catalogue catalogue, Violations violations) {
        Set<String> ids = new HashSet<>();
        boolean anyTarget = hasTargets(tasks);
        for (int m = 0; m < tasks.size(); m++) {
            if (tasks.get(m) == null) {
                continue;
            }
            CommonTaskFields task = tasks.get(m).common();
            CurveFields curve = tasks.get(m).curve();
            String pointer = "/tasks/" + m;
            if (task.id() != null && !ids.add(task.id())) {
                violations.add(pointer + "/id", "repeats the id of an earlier task; ids must be unique");
            }
            if (curve != null && tasks.get(m).awaitsMorePoints()) {
                curve.checkForm(pointer + "/curve", task.toMetric(), catalogue, violations);
            } else if (curve != null) {
                curve.check(pointer + "/curve", task.toMetric(), catalogue, violations);
            }
            if (anyTarget && task.targetError() == null) {
                violations.add(
                        pointer + "/targetError",
                        "is required, since another task has one; give every task a target, or none");
            }
            PointFields.checkError(task.targetError(), task.toMetric(), pointer + "/targetError", violations);
        }
    }

    /** Whether any of them has a target. */
    static boolean hasTargets(List<? extends TaskDefinition> tasks) {
        return tasks.stream().anyMatch(task -> task != null && task.common().targetError() != null);
    }
}
