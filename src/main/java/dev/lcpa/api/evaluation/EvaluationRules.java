package dev.lcpa.api.evaluation;

import dev.lcpa.api.body.ArrayChecks;
import dev.lcpa.api.body.RequestRules;
import dev.lcpa.api.problem.Violations;
import org.springframework.stereotype.Component;

@Component
class EvaluationRules implements RequestRules<EvaluationRequest> {

    @Override
    public Class<EvaluationRequest> type() {
        return EvaluationRequest.class;
    }

    @Override
    public void check(EvaluationRequest request, Violations violations) {
        ArrayChecks.onePerUser(
                request.powersWatts(), request.users(), ArrayChecks.Range.WATTS, "/powersWatts", violations);
    }
}
