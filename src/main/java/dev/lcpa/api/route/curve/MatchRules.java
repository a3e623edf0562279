package dev.lcpa.api.route.curve;

import dev.lcpa.api.http.body.RequestRules;
import dev.lcpa.api.http.problem.Violations;
import dev.lcpa.api.wire.cell.PointFields;
import dev.lcpa.cell.Metric;
import org.springframework.stereotype.Component;

/** The catalogue holds error rates, so only those can be matched. */
@Component
class MatchRules implements RequestRules<MatchRequest> {

    @Override
    public void check(MatchRequest request, Violations violations) {
        PointFields.checkErrors(request.points(), Metric.ERROR_RATE, "/points", violations);
    }
}
