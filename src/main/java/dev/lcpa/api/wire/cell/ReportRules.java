package dev.lcpa.api.wire.cell;

import dev.lcpa.ops.Limits;
import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The checks of {@code users[].report}, which stands in for the channel on the routes that take it. */
@Component
@Order(RealRadioRules.AFTER_THESE)
class ReportRules implements RequestRules<CellFields> {
    private final Limits limits;

    ReportRules(Limits limits) {
        this.limits = limits;
    }

    /** The first user with a report, readable or not; −1 if there is none. */
    static int firstReporter(CellFields request, Violations violations) {
        List<UserFields> users = Objects.requireNonNullElse(request.users(), List.of());
        for (int k = 0; k < users.size(); k++) {
            if (users.get(k) != null && hasReport(users.get(k), k, violations)) {
                return k;
            }
        }
        return -1;
    }

    private static boolean hasReport(UserFields user, int position, Violations violations) {
        return user.report() != null || (!violations.isEmpty() && violations.has("/users/" + position + "/report"));
    }

    @Override
    public void check(CellFields request, Violations violations) {
        int first = firstReporter(request, violations);
        if (first < 0) {
            if (request.channel() == null) {
                violations.add("/channel", "is required, or in its place a report for every user");
            }
        } else if (!request.takesReports()) {
            // Alone, since it is the cause of the missing channel.
            throw new InvalidRequestException(
                    "/users/" + first + "/report",
                    "says nothing of users on the same blocks, so it applies only to /api/v1/schedules and /api/v1/plans with maxLayers 1, and to /api/v1/quotas");
        } else {
            checkReports(request, first, violations);
        }
    }

    private void checkReports(CellFields request, int first, Violations violations) {
        if (request.channel() != null) {
            violations.add("/channel", "cannot stand beside users[].report, which already gives the SNRs; keep one");
        }
        for (int k = 0; k < request.users().size() && !violations.isFull(); k++) {
            UserFields user = request.users().get(k);
            if (user != null && user.report() != null) {
                checkReport(user, user.report(), request.link(), "/users/" + k, violations);
            } else if (user != null) {
                violations.add("/users/" + k + "/report", "is required, since /users/" + first + " has one");
            }
        }
        if (violations.isEmpty()) {
            limits.enforce(Limit.SNAPSHOT_SIZE, (double) request.fadeCount());
        }
    }

    private static void checkReport(
            UserFields user, ReportFields report, @Nullable LinkFields link, String pointer, Violations violations) {
        if (report.snrDb() != null) {
            ArrayChecks.within(report.snrDb(), ChannelRules.SNRS, pointer + "/report/snrDb", violations);
        }
        MeasurementRules.checkWidth(report.resourceBlocks(), link, pointer + "/report", violations);
        MeasurementRules.checkAudible(user, pointer, violations);
        if (user.maxPowerWatts() != null && user.maxPowerWatts() > CellRules.LARGEST_CAP_WATTS) {
            violations.add(pointer + "/maxPowerWatts", "must be at most 1e27, since the report is scaled to it");
        }
        if (user.headroom() != null) {
            violations.add(pointer + "/headroom", "cannot stand beside report; give report.headroomDb instead");
        }
    }
}
