package dev.lcpa.api.wire.cell;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.http.body.RequestRules;
import dev.lcpa.api.http.problem.Violations;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.ops.Limit;
import dev.lcpa.ops.Limits;
import java.util.List;
import org.springframework.stereotype.Component;

/** Checks each task's curve against the catalogue and the limit on points. */
@Component
public class CurveRules implements RequestRules<CellFields> {

    private final Catalogue catalogue;
    private final Limits limits;

    CurveRules(Catalogue catalogue, Limits limits) {
        this.catalogue = catalogue;
        this.limits = limits;
    }

    @Override
    public void check(CellFields request, Violations violations) {
        List<TaskFields> tasks = requireNonNullElse(request.tasks(), List.of());
        long points = 0;
        for (int m = 0; m < tasks.size(); m++) {
            CurveFields curve = tasks.get(m) == null ? null : tasks.get(m).curve();
            if (curve != null) {
                points += curve.points() == null ? 0 : curve.points().size();
                limits.enforce(Limit.FIT_POINTS, (double) points);
                curve.check("/tasks/" + m + "/curve", tasks.get(m).toMetric(), catalogue, violations);
            }
        }
    }

    public void check(CurveFields curve, String pointer, Violations violations) {
        curve.check(pointer, catalogue, violations);
    }
}
