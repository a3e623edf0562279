package dev.lcpa.wire.task;

import dev.lcpa.cell.Metric;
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

    /** The checks of the list at this pointer that span its fields: ids, curves and targets. */
    static void check(
            List<? extends TaskDefinition> tasks, String pointer, Catalogue catalogue, Violations violations) {
        Set<String> ids = new HashSet<>();
        long untargeted = tasks.stream()
                .filter(task -> task != null && task.common().targetError() == null)
                .count();
        for (int m = 0; m < tasks.size(); m++) {
            if (tasks.get(m) == null) {
                continue;
            }
            CommonTaskFields task = tasks.get(m).common();
            CurveFields curve = tasks.get(m).curve();
            String at = pointer + "/" + m;
            if (task.id() != null && !ids.add(task.id())) {
                violations.add(at + "/id", "repeats the id of an earlier task; ids must be unique");
            }
            if (curve != null && tasks.get(m).awaitsMorePoints()) {
                curve.checkForm(at + "/curve", task.toMetric(), catalogue, violations);
            } else if (curve != null) {
                curve.check(at + "/curve", task.toMetric(), catalogue, violations);
            }
            if (task.targetError() == null && task.toMetric() == Metric.LOSS && untargeted > 1) {
                violations.add(
                        at + "/targetError",
                        "is required, since a loss has its own unit and cannot be compared with another task's error");
            }
            PointFields.checkError(task.targetError(), task.toMetric(), at + "/targetError", violations);
        }
    }

    /** Whether any of them has a target. */
    static boolean hasTargets(List<? extends TaskDefinition> tasks) {
        return tasks.stream().anyMatch(task -> task != null && task.common().targetError() != null);
    }
}
