package dev.lcpa.api.wire.cell;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Receiver;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.wire.Alternatives;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The checks of a cell that span its fields: alternatives, ids and shapes. */
@Component
@Order(RealRadioRules.AFTER_THESE)
class CellRules implements RequestRules<CellFields> {

    private static final List<String> NOISE = List.of("noisePowerDbm", "noisePowerWatts");
    private static final List<String> BUDGET = List.of("totalPowerDbm", "totalPowerWatts");

    /** As the largest budget. */
    static final double LARGEST_CAP_WATTS = 1e27;

    private final Limits limits;

    private final RequestMemory memory;

    CellRules(Limits limits, RequestMemory memory) {
        this.memory = memory;
        this.limits = limits;
    }

    @Override
    public void check(CellFields request, Violations violations) {
        LinkFields link = request.link();
        if (link != null) {
            boolean hasSnrs = request.channel() != null
                    && (request.channel().snrDb() != null || violations.has("/channel/snrDb"));
            boolean hasReports = ReportRules.firstReporter(request, violations) >= 0;
            if (!(hasSnrs || hasReports) || link.noisePowerDbm() != null || link.noisePowerWatts() != null) {
                Alternatives.exactlyOne("/link", NOISE, violations, link.noisePowerDbm(), link.noisePowerWatts());
            }
            // A user with a report has a cap by default.
            checkBudget(link, hasReports ? List.of() : requireNonNullElse(request.users(), List.of()), violations);
            if (link.mcs() != null) {
                link.mcs().check("/link/mcs", violations);
            }
        }
        Map<String, Integer> positions = request.users() == null ? Map.of() : checkUsers(request.users(), violations);
        if (request.channel() != null) {
            new ChannelRules(request.users(), violations).check(request.channel());
            if (request.users() != null && violations.isEmpty()) {
                enforceSize(request.channel(), request.users().size());
            } else if (request.users() != null && request.channel().vectors() != null) {
                enforceReceiver(request.channel(), request.users().size());
            }
        }
        if (request.tasks() != null && !positions.isEmpty()) {
            checkMembers(request.tasks(), positions, new int[request.users().size()], violations);
        }
    }

    private void enforceSize(ChannelFields channel, int users) {
        enforceReceiver(channel, users);
        memory.charge(limits.checkedSnapshotBytes(channel.states().size(), users, channel.hasCrossGains()));
    }

    private void enforceReceiver(ChannelFields channel, int users) {
        limits.enforce(Limit.USERS_WITH_MMSE, channel.receiver() == Receiver.MMSE ? users : 0);
    }

    /** The budget may be left out where the caps limit every power. */
    private static void checkBudget(LinkFields link, List<UserFields> users, Violations violations) {
        if (link.totalPowerDbm() != null || link.totalPowerWatts() != null) {
            Alternatives.exactlyOne("/link", BUDGET, violations, link.totalPowerDbm(), link.totalPowerWatts());
            return;
        }
        int[] uncapped = IntStream.range(0, users.size())
                .filter(k -> lacksACap(users.get(k), "/users/" + k, violations))
                .toArray();
        if (uncapped.length > 0 && !violations.has("/link/totalPowerWatts") && !violations.has("/link/totalPowerDbm")) {
            violations.add(
                    "/link/totalPowerDbm",
                    "is required, or in its place totalPowerWatts, unless every user has a cap; /users/%s has none"
                            .formatted(uncapped[0]));
            // Where no user has one, the budget is what was forgotten.
            for (int i = 0; i < uncapped.length && uncapped.length < users.size() && !violations.isFull(); i++) {
                violations.add(
                        "/users/" + uncapped[i] + "/maxPowerDbm",
                        "is required, or in its place maxPowerWatts, since the link has no total budget");
            }
        }
    }

    private static boolean lacksACap(@Nullable UserFields user, String pointer, Violations violations) {
        return user != null
                && user.maxPowerDbm() == null
                && user.headroom() == null
                && !violations.has(pointer + "/headroom")
                && (user.maxPowerWatts() == null || user.maxPowerWatts() > LARGEST_CAP_WATTS)
                && !violations.has(pointer + "/maxPowerDbm")
                && !violations.has(pointer + "/maxPowerWatts");
    }

    /** Returns the position of each id. */
    private static Map<String, Integer> checkUsers(List<UserFields> users, Violations violations) {
        Map<String, Integer> positions = new HashMap<>(2 * users.size());
        for (int k = 0; k < users.size(); k++) {
            UserFields user = users.get(k);
            if (user == null) {
                continue;
            }
            Integer earlier = user.id() == null ? null : positions.putIfAbsent(user.id(), k);
            if (earlier != null) {
                violations.add("/users/" + k + "/id", "repeats the id of /users/" + earlier + "; ids must be unique");
            }
            if (user.maxPowerDbm() != null && user.maxPowerWatts() != null) {
                violations.add("/users/" + k + "/maxPowerWatts", "cannot stand beside maxPowerDbm; keep one");
            }
            if (user.minSamples() != null && user.maxSamples() != null && user.maxSamples() < user.minSamples()) {
                violations.add(
                        "/users/" + k + "/maxSamples",
                        "must be at least minSamples, which is " + Figures.brief(user.minSamples()));
            }
        }
        return positions;
    }

    private static void checkMembers(
            List<TaskFields> tasks, Map<String, Integer> positions, int[] lastListedBy, Violations violations) {
        for (int m = 0; m < tasks.size(); m++) {
            List<String> members = tasks.get(m) == null ? null : tasks.get(m).users();
            for (int i = 0; members != null && i < members.size() && !violations.isFull(); i++) {
                String id = members.get(i);
                Integer user = positions.get(id);
                if (user != null && lastListedBy[user] != m + 1) {
                    lastListedBy[user] = m + 1;
                } else if (id != null) {
                    String fault = user == null ? ", which is not the id of any user" : " a second time";
                    violations.add("/tasks/" + m + "/users/" + i, "names " + Violations.quote(id) + fault);
                }
            }
        }
    }
}
