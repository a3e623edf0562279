package dev.lcpa.api.route.simulation;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.route.ScheduleSize;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.simulation.Sweep;
import dev.lcpa.wire.LimitExceededException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Simulations")
class SimulationController {

    static final String PATH = "/api/v1/simulations";

    /** The heap that one user's or task's means hold until the answer is sent. */
    private static final long BYTES_PER_ENTRY = 300;

    private final ScenarioMapper mapper;
    private final Admission admission;
    private final RequestMemory memory;
    private final SimulationSettings settings;
    private final Limits limits;

    SimulationController(
            ScenarioMapper mapper,
            Admission admission,
            RequestMemory memory,
            SimulationSettings settings,
            Limits limits) {
        this.mapper = mapper;
        this.admission = admission;
        this.memory = memory;
        this.settings = settings;
        this.limits = limits;
    }

    @Operation(summary = "Sweep one field of a scenario, with several solvers on the same random channels")
    @PostRoute(
            path = PATH,
            produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_CBOR_VALUE, CsvAnswers.TYPE},
            examples = {"sweep-duration", "sweep-layers", "sweep-band", "sweep-snapshots"})
    SimulationAnswer simulate(@RequestBody SimulationRequest request) {
        Sweep sweep = request.toSweep(mapper.toScenario(request.scenarioOrDefaults()));
        long drawBytes = 0;
        long entries = 0;
        for (int i = 0; i < sweep.points().size(); i++) {
            Scenario cell = sweep.points().get(i).scenario();
            long scheduleBytes = request.schedules()
                    ? ScheduleSize.of(cell, request.frameAt(request.sweep().values()[i]))
                            .checkedBytes(limits)
                    : 0;
            long solvedBytes = mapper.checkedBytesPerDraw(cell);
            drawBytes = Math.max(
                    drawBytes, solvedBytes + checkedFreshBytes(cell, sweep.freshSnapshots()) / 2 + scheduleBytes);
            entries += (cell.userCount() + (long) cell.workloads().size())
                    * sweep.points().get(i).contenders().size();
        }
        settings.enforceWork(sweep);
        // The first draw is kept beside the current one.
        memory.charge(2 * drawBytes + BYTES_PER_ENTRY * entries);
        double defaultTimeLimitMs = Math.min(SimulationRequest.DEFAULT_TIME_LIMIT_MS, limits.maxTimeLimitMs());
        return admission.run(
                Lane.LONG,
                Objects.requireNonNullElse(request.timeLimitMs(), defaultTimeLimitMs),
                deadline -> SimulationAnswer.of(request.sweep(), sweep, sweep.run(deadline)));
    }

    /** The fresh snapshots are drawn as one channel, so the limits on snapshots hold for them too. */
    private long checkedFreshBytes(Scenario cell, int freshSnapshots) {
        try {
            return freshSnapshots > 0 ? mapper.checkedBytesPerDraw(cell.withSnapshots(freshSnapshots)) : 0;
        } catch (LimitExceededException exceeded) {
            throw exceeded.blaming("freshSnapshots", freshSnapshots);
        }
    }
}
