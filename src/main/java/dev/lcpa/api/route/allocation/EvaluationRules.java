package dev.lcpa.api.route.allocation;

import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import org.springframework.stereotype.Component;

@Component
class EvaluationRules implements RequestRules<EvaluationRequest> {

    @Override
    public void check(EvaluationRequest request, Violations violations) {
        ArrayChecks.onePerUser(
                request.powersWatts(), request.users(), ArrayChecks.Range.WATTS, "/powersWatts", violations);
    }
}
