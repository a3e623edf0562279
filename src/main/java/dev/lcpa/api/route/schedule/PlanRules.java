package dev.lcpa.api.route.schedule;

import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import org.springframework.stereotype.Component;

@Component
class PlanRules implements RequestRules<PlanRequest> {

    @Override
    public void check(PlanRequest request, Violations violations) {
        if (request.targetError() != null && request.hasTargets()) {
            violations.add("/targetError", "cannot stand beside tasks[].targetError; keep one");
        } else if (request.targetError() == null && !request.hasTargets() && !violations.has("/targetError")) {
            violations.add("/targetError", "is required, or in its place a targetError for a task");
        }
    }
}
