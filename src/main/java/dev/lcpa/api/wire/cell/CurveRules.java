package dev.lcpa.api.wire.cell;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.http.body.RequestRules;
import dev.lcpa.api.http.problem.Violations;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.ops.Limit;
import dev.lcpa.ops.Limits;
import java.util.List;
import org.springframework.stereotype.Component;

/** Each task's curve is in exactly one of its three forms, and that form is complete. */
@Component
public class CurveRules implements RequestRules<CellFields> {

    private static final List<String> FORMS = List.of("a", "name", "points");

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
                check(curve, "/tasks/" + m + "/curve", violations);
            }
        }
    }

    public void check(CurveFields curve, String pointer, Violations violations) {
        Alternatives.exactlyOne(pointer, FORMS, violations, curve.a(), curve.name(), curve.points());
        if (curve.a() != null && curve.b() == null) {
            violations.add(pointer + "/b", "is required");
        }
        boolean otherForm = curve.a() == null && (curve.name() != null || curve.points() != null);
        if (otherForm && (curve.b() != null || curve.c() != null)) {
            violations.add(pointer + (curve.b() != null ? "/b" : "/c"), "cannot stand beside name or points; keep one");
        }
        if (curve.name() != null && catalogue.find(curve.name()).isEmpty()) {
            violations.add(
                    pointer + "/name",
                    "is %s, which is not in the catalogue; the nearest names are %s"
                            .formatted(
                                    Violations.quote(curve.name()),
                                    String.join(", ", catalogue.nearestNames(curve.name()))));
        }
        if (curve.model() != null && curve.points() == null && !violations.has(pointer + "/points")) {
            violations.add(pointer + "/model", "applies only to points");
        }
        PointFields.checkEnough(curve.points(), ModelName.orDefault(curve.model()), pointer + "/points", violations);
    }
}
