package dev.lcpa.api.route.plan;

import dev.lcpa.api.http.body.PostRoute;
import dev.lcpa.api.route.SolverRunner;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.ops.Lane;
import dev.lcpa.planning.Planner;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Plans")
class PlanController {

    private final CellMapper mapper;
    private final SolverRunner runner;

    PlanController(CellMapper mapper, SolverRunner runner) {
        this.mapper = mapper;
        this.runner = runner;
    }

    @Operation(summary = "Find the shortest duration, or the least budget, that reaches a target error")
    @PostRoute(path = "/api/v1/plans", examples = "plan-air-time")
    PlanAnswer plan(@RequestBody PlanRequest request) {
        SolverFields solver = request.solverOrDefaults();
        Planner planner = new Planner(solver.toSolver(), solver.toOptions());
        return runner.admit(Lane.LONG, solver.timeLimitMs(), deadline -> {
            PostedCell posted = mapper.toCell(request, deadline);
            return PlanAnswer.of(posted, planner.plan(posted.cell(), request.toGoal(), deadline));
        });
    }
}
