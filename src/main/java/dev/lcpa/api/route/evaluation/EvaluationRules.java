package dev.lcpa.api.route.evaluation;

import dev.lcpa.api.http.body.ArrayChecks;
import dev.lcpa.api.http.body.RequestRules;
import dev.lcpa.api.http.problem.Violations;
import org.springframework.stereotype.Component;

@Component
class EvaluationRules implements RequestRules<EvaluationRequest> {

    @Override
    public void check(EvaluationRequest request, Violations violations) {
        ArrayChecks.onePerUser(
                request.powersWatts(), request.users(), ArrayChecks.Range.WATTS, "/powersWatts", violations);
    }
}
