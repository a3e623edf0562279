package dev.lcpa.api.route.allocation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Names;
import dev.lcpa.cell.User;
import dev.lcpa.cell.Warning;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.pdcch.Device;
import dev.lcpa.pdcch.FeedbackPlan;
import dev.lcpa.pdcch.TpcAddress;
import dev.lcpa.pdcch.TpcMode;
import dev.lcpa.solver.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Plans the feedback of a checked request, inside admitted work. */
@Component
class FeedbackPlanner {

    /** The heap that a plan and its answer hold until the answer is sent. */
    private static final long BYTES_PER_USER = 500;

    private static final long BYTES_PER_MESSAGE = 64;

    private final RequestMemory memory;

    FeedbackPlanner(RequestMemory memory) {
        this.memory = memory;
    }

    /** A plan, with what the request left to be assumed. */
    record Planned(FeedbackPlan plan, List<Warning> warnings) {}

    Planned plan(
            List<UserFields> users, FeedbackFields feedback, Evaluation ideal, boolean spentASlack, Deadline deadline) {
        memory.charge(BYTES_PER_USER * users.size());
        List<Device> devices = IntStream.range(0, users.size())
                .mapToObj(user -> toDevice(users.get(user), ideal.cell().users().get(user)))
                .toList();
        FeedbackPlan plan = FeedbackPlan.of(ideal, spentASlack, devices, feedback.toOptions(), deadline::expired);
        memory.charge(BYTES_PER_MESSAGE * plan.mostMessages());
        List<Warning> warnings = new ArrayList<>(plan.warnings());
        boolean absolute = feedback.mode() == TpcMode.ABSOLUTE;
        warnOf(
                "feedback-open-loop-assumed",
                "Absolute commands and p0OffsetDb depend on both currentPowerDbm and openLoopPowerDbm. For %s one was taken for the other, which holds only before its first command. Give both.",
                users,
                user -> (users.get(user).openLoopPowerDbm() == null
                                && (absolute || plan.reconfigurationOf(user).isPresent()))
                        || (users.get(user).currentPowerDbm() == null
                                && plan.reconfigurationOf(user).isPresent()),
                warnings);
        warnOf(
                "feedback-headroom-beyond-range",
                "The headroom report of %s puts its loop above 60 dBm, and the commands count from 60, so they fall short. Call again after its next report.",
                users,
                user -> requireNonNullElse(users.get(user).currentPowerDbm(), 0.0) > Device.HIGHEST_DBM,
                warnings);
        return new Planned(plan, warnings);
    }

    private static void warnOf(
            String code, String template, List<UserFields> users, IntPredicate concerns, List<Warning> warnings) {
        Names.sentence(template, users.size(), user -> users.get(user).id(), concerns)
                .ifPresent(detail -> warnings.add(new Warning(code, detail)));
    }

    private static Device toDevice(UserFields fields, User user) {
        double current =
                Math.min(Device.HIGHEST_DBM, requireNonNullElse(fields.currentPowerDbm(), fields.openLoopPowerDbm()));
        Integer rnti = fields.tpcRnti();
        return new Device(
                current,
                requireNonNullElse(fields.openLoopPowerDbm(), current),
                requireNonNullElse(fields.minPowerDbm(), Device.DEFAULT_MIN_POWER_DBM),
                Device.capDbmOf(user),
                requireNonNullElse(fields.p0Db(), 0),
                rnti == null ? null : new TpcAddress(rnti, requireNonNull(fields.tpcIndex())),
                requireNonNullElse(fields.closedLoopIndex(), 0));
    }
}
