package dev.lcpa.api.route.schedule;

import dev.lcpa.ops.Limits;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.Objects;
import org.springframework.stereotype.Component;

@Component
class ScheduleRules implements RequestRules<FrameFields> {
    private final Limits limits;

    ScheduleRules(Limits limits) {
        this.limits = limits;
    }

    @Override
    public void check(FrameFields request, Violations violations) {
        boolean wantsASchedule = request instanceof ScheduleRequest
                || request.sharing() != null
                || request.slots() != null
                || request.maxUsersPerSlot() != null;
        if (wantsASchedule && request.maxLayers() == null && !violations.has("/maxLayers")) {
            violations.add(
                    "/maxLayers", "is required; give the most users that the base station serves at once, such as 1");
        }
        if (request instanceof ScheduleRequest schedule && schedule.feedback() != null) {
            violations.add(
                    "/feedback",
                    "does not apply to a schedule; leave it out, and set each pattern's powers by its targetSnrDb");
        }
        if (request.sharing() == Sharing.BAND) {
            if (request.link() != null && request.link().resourceBlocks() == null) {
                violations.add(
                        "/link/resourceBlocks", "is required to share the band; 20 MHz at 30 kHz has 51, for example");
            }
            limits.enforce(
                    Limit.USERS_WITH_BAND,
                    request.users() == null ? 0 : request.users().size());
        }
        limits.enforce(Limit.SLOTS, Objects.requireNonNullElse(request.slots(), 0));
        if (request.users() != null && request.maxLayers() != null && request.maxLayers() > 1) {
            limits.enforce(Limit.USERS_WITH_LAYERS, request.users().size());
        }
    }
}
