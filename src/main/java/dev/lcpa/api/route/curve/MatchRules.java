package dev.lcpa.api.route.curve;

import dev.lcpa.cell.Metric;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.PointFields;
import org.springframework.stereotype.Component;

/** The catalogue holds error rates, so only those can be matched. */
@Component
class MatchRules implements RequestRules<MatchRequest> {

    @Override
    public void check(MatchRequest request, Violations violations) {
        PointFields.checkErrors(request.points(), Metric.ERROR_RATE, "/points", violations);
    }
}
