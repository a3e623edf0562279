package dev.lcpa.api.wire.cell;

import dev.lcpa.learning.Catalogue;
import dev.lcpa.ops.Limits;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.CurveFields;
import dev.lcpa.wire.task.TaskDefinition;
import dev.lcpa.wire.task.TaskList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Checks each task, and its curve against the catalogue and the limit on points. */
@Component
public class CurveRules implements RequestRules<TaskList> {

    private final Catalogue catalogue;
    private final Limits limits;

    CurveRules(Catalogue catalogue, Limits limits) {
        this.catalogue = catalogue;
        this.limits = limits;
    }

    @Override
    public void check(TaskList request, Violations violations) {
        if (request.tasks() != null) {
            check(request.tasks(), "/tasks", violations);
        }
    }

    public void check(List<? extends TaskDefinition> tasks, String pointer, Violations violations) {
        limits.enforce(
                Limit.FIT_POINTS,
                tasks.stream()
                        .map(task -> task == null ? null : task.curve())
                        .mapToDouble(curve -> curve == null || curve.points() == null
                                ? 0
                                : curve.points().size())
                        .sum());
        TaskDefinition.check(tasks, pointer, catalogue, violations);
    }

    public void check(CurveFields curve, String pointer, Violations violations) {
        curve.check(pointer, catalogue, violations);
    }
}
