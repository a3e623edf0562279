package dev.lcpa.api.route.quota;

import dev.lcpa.api.http.body.RequestRules;
import dev.lcpa.api.http.problem.Violations;
import dev.lcpa.schedule.Quotas;
import org.springframework.stereotype.Component;

@Component
class QuotaRules implements RequestRules<QuotaRequest> {
    @Override
    public void check(QuotaRequest request, Violations violations) {
        if (request.link() != null && request.link().resourceBlocks() == null) {
            violations.add("/link/resourceBlocks", "is required for quotas; 20 MHz at 30 kHz has 51, for example");
        }
    }

    /** The slices follow from the whole cell, so they are checked once it is built. */
    static void requireRoom(int slices, int minPercent) {
        Violations violations = new Violations();
        if (slices > Quotas.MOST_SLICES) {
            violations.add(
                    "/users",
                    "must be in at most %s slices, since a quota is a whole percentage, but are in %s; join some with users[].slice"
                            .formatted(Quotas.MOST_SLICES, slices));
        } else if (slices * minPercent > 100) {
            violations.add(
                    "/minPercent",
                    "must be at most %s, since there are %s slices, but is %s"
                            .formatted(100 / slices, slices, minPercent));
        }
        violations.throwIfAny();
    }
}
