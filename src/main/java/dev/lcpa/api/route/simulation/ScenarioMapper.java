package dev.lcpa.api.route.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Units;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.ops.Limits;
import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.simulation.Workload;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.task.PostedCurve;
import java.util.List;
import org.springframework.stereotype.Component;

/** Builds the scenario of a checked request: its preset, with the request's changes. */
@Component
class ScenarioMapper {

    private final Catalogue catalogue;
    private final Limits limits;

    ScenarioMapper(Catalogue catalogue, Limits limits) {
        this.catalogue = catalogue;
        this.limits = limits;
    }

    Scenario toScenario(ScenarioFields fields) {
        Scenario preset = Preset.find(requireNonNullElse(fields.preset(), Preset.DEFAULT))
                .orElseThrow()
                .scenario();
        Receiver receiver = requireNonNullElse(fields.receiver(), preset.receiver());
        Scenario changed = new Scenario(
                fields.link() == null ? preset.link() : fields.link().appliedTo(preset.link()),
                requireNonNullElse(fields.antennas(), preset.antennas()),
                fields.pathLoss() == null
                        ? preset.pathLoss()
                        : fields.pathLoss().toPathLoss(),
                fields.tasks() == null
                        ? preset.workloads()
                        : fields.tasks().stream().map(this::toWorkload).toList(),
                receiver,
                fields.maxPowerDbm() == null ? preset.maxPowerWatts() : Units.dbmToWatts(fields.maxPowerDbm()),
                requireNonNullElse(fields.snapshots(), preset.snapshots()),
                requireNonNullElse(fields.estimateErrorDb(), receiver.defaultEstimateErrorDb()));
        return fields.userCount() == null ? changed : changed.withUserCount(fields.userCount());
    }

    /** Holds a scenario to the limits of a posted cell, and returns the heap that one draw of it takes, in bytes. */
    long checkedBytesPerDraw(Scenario scenario) {
        long users = scenario.userCount();
        limits.enforce(Limit.USERS_WITH_INTERFERENCE, (double) users);
        limits.enforce(Limit.USERS_WITH_MMSE, scenario.receiver() == Receiver.MMSE ? (double) users : 0);
        limits.enforce(Limit.ANTENNAS, scenario.antennas());
        long solving = limits.checkedSnapshotBytes(scenario.snapshots(), users, true);
        limits.enforce(
                Limit.SNAPSHOT_SIZE,
                scenario.snapshots() > 1 ? 2.0 * scenario.snapshots() * users * scenario.antennas() : 0);
        // The complex vectors and the gains are each held twice.
        return solving + Double.BYTES * users * scenario.snapshots() * (4L * scenario.antennas() + 2 * users);
    }

    private Workload toWorkload(WorkloadFields task) {
        Task own =
                task.common().toTask(PostedCurve.of(task.curve(), task.common().toMetric(), catalogue));
        return new Workload(
                own.withUsers(List.of(), task.sampleBits()), requireNonNullElse(task.userCount(), 1), List.of());
    }
}
