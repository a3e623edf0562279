package dev.lcpa.api.route.allocation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.cell.Figures;
import dev.lcpa.pdcch.DciFormat;
import dev.lcpa.pdcch.Device;
import dev.lcpa.pdcch.TpcAddress;
import dev.lcpa.pdcch.TpcGroups;
import dev.lcpa.pdcch.TpcMode;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Checks the users' device fields when feedback is wanted. They carry no constraint annotations, which would cost
 * every other request time for each user.
 */
@Component
class FeedbackRules implements RequestRules<FeedbackRequest> {

    @Override
    public void check(FeedbackRequest request, Violations violations) {
        FeedbackFields feedback = request.feedbackWanted();
        if (feedback == null || request.users() == null) {
            return;
        }
        boolean closedLoopBit = Boolean.TRUE.equals(feedback.closedLoopBit());
        List<@Nullable TpcAddress> addresses = new ArrayList<>();
        for (UserFields user : request.users()) {
            UserCheck check = new UserCheck("/users/" + addresses.size() + "/", violations);
            if (user != null) {
                check.powers(user, feedback.mode() == TpcMode.ABSOLUTE);
                check.closedLoop(user, closedLoopBit);
            }
            addresses.add(user == null ? null : check.address(user));
        }
        int blockBits = DciFormat.blockBits(closedLoopBit);
        for (TpcGroups.Overlap overlap : TpcGroups.overlaps(addresses, blockBits)) {
            violations.add(
                    "/users/" + overlap.user() + "/tpcIndex",
                    "makes its block overlap that of /users/%s on the same tpcRnti; indices must be at least %s apart"
                            .formatted(overlap.earlierUser(), blockBits));
        }
    }

    private record UserCheck(String prefix, Violations violations) {

        void powers(UserFields user, boolean absolute) {
            boolean reports = user.headroom() != null || violations.has(prefix + "headroom");
            if (user.currentPowerDbm() == null && !reports && !(absolute && user.openLoopPowerDbm() != null)) {
                violations.add(
                        prefix + "currentPowerDbm",
                        "is required for feedback, or in its place headroom, since feedback moves the device from there");
            }
            isWithin("currentPowerDbm", user.currentPowerDbm(), Device.LOWEST_DBM, Device.HIGHEST_DBM);
            isWithin("openLoopPowerDbm", user.openLoopPowerDbm(), Device.LOWEST_DBM, Device.HIGHEST_DBM);
            isWithin("p0Db", user.p0Db(), Device.LOWEST_P0_DB, Device.HIGHEST_P0_DB);
            Double least = user.minPowerDbm();
            if (isWithin("minPowerDbm", least, Device.LOWEST_DBM, Device.HIGHEST_DBM)
                    && user.maxPowerWatts() == null
                    && !reports
                    && requireNonNull(least) > requireNonNullElse(user.maxPowerDbm(), Device.DEFAULT_MAX_POWER_DBM)) {
                violations.add(
                        prefix + "minPowerDbm", "must be at most the device's cap, which is 23 dBm unless given");
            }
        }

        void closedLoop(UserFields user, boolean closedLoopBit) {
            isWithin("closedLoopIndex", user.closedLoopIndex(), 0, 1);
            if (!closedLoopBit && Objects.equals(user.closedLoopIndex(), 1)) {
                violations.add(prefix + "closedLoopIndex", "can be 1 only where feedback.closedLoopBit is true");
            }
        }

        /** Null unless the user has a valid one. */
        @Nullable
        TpcAddress address(UserFields user) {
            Integer rnti = user.tpcRnti();
            Integer index = user.tpcIndex();
            boolean validRnti = isWithin("tpcRnti", rnti, 1, TpcAddress.LAST_RNTI);
            boolean validIndex = isWithin("tpcIndex", index, 1, TpcAddress.LAST_INDEX);
            if ((rnti == null) != (index == null)) {
                violations.add(
                        prefix + (rnti == null ? "tpcRnti" : "tpcIndex"),
                        "is required; give both tpcRnti and tpcIndex, or neither to have them assigned");
            }
            return validRnti && validIndex ? new TpcAddress(requireNonNull(rnti), requireNonNull(index)) : null;
        }

        /** Whether the value is given and in range; one that is out of range is reported. */
        private boolean isWithin(String field, @Nullable Number value, int min, int max) {
            if (value != null && (value.doubleValue() < min || value.doubleValue() > max)) {
                violations.add(
                        prefix + field,
                        "must be from %s to %s, but is %s".formatted(min, max, Figures.brief(value.doubleValue())));
                return false;
            }
            return value != null;
        }
    }
}
