package dev.lcpa.api.route.schedule;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.route.Lanes;
import dev.lcpa.api.route.ScheduleSize;
import dev.lcpa.api.route.SolverRunner;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.ops.Admission;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Schedules")
class ScheduleController {
    private final CellMapper mapper;
    private final Admission admission;
    private final SolverRunner runner;

    ScheduleController(CellMapper mapper, Admission admission, SolverRunner runner) {
        this.mapper = mapper;
        this.admission = admission;
        this.runner = runner;
    }

    @Operation(summary = "Share a cell's air time, band and powers, for a base station that serves a few users at once")
    @PostRoute(
            path = "/api/v1/schedules",
            examples = {"schedule", "shared-band", "reports", "slack"})
    ScheduleAnswer schedule(@RequestBody ScheduleRequest request) {
        SolverFields solver = request.solverOrDefaults();
        ScheduleSize size = ScheduleSize.of(request, request.toFrame());

        return admission.run(Lanes.ofSchedule(request, size, request.toScheduler()), solver.timeLimitMs(), deadline -> {
            PostedCell posted = mapper.toCell(request, deadline);
            return ScheduleAnswer.of(
                    posted, runner.schedule(request.toScheduler(), posted, size, request.toOptions(), deadline));
        });
    }
}
