package dev.lcpa.api.route.schedule;

import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.PeriodsRequest;
import org.springframework.stereotype.Component;

@Component
class QuotaRules implements RequestRules<QuotaRequest> {
    @Override
    public void check(QuotaRequest request, Violations violations) {
        if (request.users() == null && request.channel() == null) {
            // Alone, since all that is missing follows from it.
            throw new InvalidRequestException(
                    "/periods",
                    "is required, and is an empty list on the first call; or give /users for a first guess");
        }
        if (request.link() != null && request.link().resourceBlocks() == null) {
            violations.add("/link/resourceBlocks", "is required for quotas; 20 MHz at 30 kHz has 51, for example");
        }
    }

    @Component
    static class WithPeriods implements RequestRules<PeriodsRequest> {

        @Override
        public void check(PeriodsRequest request, Violations violations) {
            request.check(violations);
        }
    }
}
