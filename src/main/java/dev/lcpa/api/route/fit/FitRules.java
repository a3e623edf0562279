package dev.lcpa.api.route.fit;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.http.body.ArrayChecks;
import dev.lcpa.api.http.body.RequestRules;
import dev.lcpa.api.http.problem.Violations;
import dev.lcpa.api.wire.cell.MetricName;
import dev.lcpa.api.wire.cell.ModelName;
import dev.lcpa.api.wire.cell.PointFields;
import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Metric;
import dev.lcpa.learning.Measurement;
import org.springframework.stereotype.Component;

/** The checks of a fit that hold whether it came as JSON or as CSV. */
@Component
class FitRules implements RequestRules<FitRequest> {

    /** Each prediction's interval takes a pass over all points. */
    private static final int MOST_PREDICTIONS = 1000;

    private static final ArrayChecks.Range SIZES = new ArrayChecks.Range(1, Measurement.MOST_SAMPLES, "");

    @Override
    public void check(FitRequest request, Violations violations) {
        Metric metric = MetricName.orDefault(request.metric());
        PointFields.check(request.points(), ModelName.orDefault(request.model()), metric, "/points", violations);
        double[] sizes = requireNonNullElse(request.predictAt(), new double[0]);
        if (sizes.length > MOST_PREDICTIONS) {
            violations.add(
                    "/predictAt", "must have at most %s sizes, but has %s".formatted(MOST_PREDICTIONS, sizes.length));
        }
        ArrayChecks.within(sizes, SIZES, "/predictAt", violations);
        Double target = request.targetError();
        if (target != null && target < 0) {
            violations.add("/targetError", "must be at least 0, but is " + Figures.brief(target));
        }
        PointFields.checkError(target, metric, "/targetError", violations);
    }
}
