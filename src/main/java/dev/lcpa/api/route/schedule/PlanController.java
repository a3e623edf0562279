package dev.lcpa.api.route.schedule;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.route.ScheduleSize;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.cell.Cell;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.planning.Plan;
import dev.lcpa.planning.Planner;
import dev.lcpa.planning.SchedulePlanner;
import dev.lcpa.solver.Deadline;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Plans")
class PlanController {

    /** The trial that runs, and the turns of the earlier ones. */
    private static final int SCHEDULES_HELD = 2;

    private final CellMapper mapper;
    private final Admission admission;
    private final Limits limits;
    private final RequestMemory memory;

    PlanController(CellMapper mapper, Admission admission, Limits limits, RequestMemory memory) {
        this.limits = limits;
        this.memory = memory;
        this.mapper = mapper;
        this.admission = admission;
    }

    @Operation(summary = "Find the shortest duration, or the least budget, that reaches a target error")
    @PostRoute(
            path = "/api/v1/plans",
            examples = {"plan-air-time", "plan-targets"})
    PlanAnswer plan(@RequestBody PlanRequest request) {
        return admission.run(Lane.LONG, request.solverOrDefaults().timeLimitMs(), deadline -> {
            PostedCell posted = mapper.toCell(request, deadline);
            return PlanAnswer.of(posted, plan(request, posted.cell(), deadline));
        });
    }

    private Plan plan(PlanRequest request, Cell cell, Deadline deadline) {
        if (request.maxLayers() == null) {
            return new Planner(request.solverOrDefaults().toSolver(), request.toOptions())
                    .plan(cell, request.toGoal(), deadline);
        }
        memory.charge(
                SCHEDULES_HELD * ScheduleSize.of(request, request.toFrame()).checkedBytes(limits));
        return new SchedulePlanner(request.toScheduler(), request.toFrame(), request.toOptions())
                .plan(cell, request.toGoal(), deadline);
    }
}
