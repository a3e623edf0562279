package dev.lcpa.api.route.curve;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Metric;
import dev.lcpa.learning.Measurement;
import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.PointFields;
import org.springframework.stereotype.Component;

/** The checks of a fit that hold whether it came as JSON or as CSV. */
@Component
class FitRules implements RequestRules<FitRequest> {

    /** Each prediction's interval takes a pass over all points. */
    private static final int MOST_PREDICTIONS = 1000;

    private static final ArrayChecks.Range SIZES = new ArrayChecks.Range(1, Measurement.MOST_SAMPLES, "");

    @Override
    public void check(FitRequest request, Violations violations) {
        Metric metric = request.metricOrDefault();
        PointFields.check(request.points(), request.modelOrDefault(), metric, "/points", violations);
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
