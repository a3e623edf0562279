package dev.lcpa.api.route.allocation;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.http.Problems;
import dev.lcpa.api.route.SolverRunner;
import dev.lcpa.api.route.allocation.ComparisonAnswer.Result;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Solvers")
class ComparisonController {

    private final CellMapper mapper;
    private final Admission admission;
    private final SolverRunner runner;

    ComparisonController(CellMapper mapper, Admission admission, SolverRunner runner) {
        this.mapper = mapper;
        this.admission = admission;
        this.runner = runner;
    }

    @Operation(summary = "Run several solvers on one cell; one that does not apply does not fail the rest")
    @PostRoute(path = "/api/v1/comparisons", examples = "compare-solvers")
    ComparisonAnswer compare(@RequestBody ComparisonRequest request) {
        return admission.run(
                Lane.LONG, request.solverOrDefaults().timeLimitMs(), deadline -> answer(request, deadline));
    }

    private ComparisonAnswer answer(ComparisonRequest request, Deadline deadline) {
        PostedCell posted = mapper.toCell(request, deadline);
        SolverOptions options = request.toOptions();
        List<Solver> solvers = request.toSolvers();
        Map<Solver, Result> results =
                SharedTimeLimit.runEach(solvers, deadline, (solver, portion) -> run(solver, posted, options, portion));
        return new ComparisonAnswer(solvers.stream()
                .map(solver -> results.containsKey(solver) ? results.get(solver) : notStarted(solver))
                .toList());
    }

    private static Result notStarted(Solver solver) {
        NoAnswerException late = new NoAnswerException(
                "time-limit",
                "The solvers before this one used up the time. Raise timeLimitMs, or name fewer solvers.");
        return new Result(solver.info().name(), null, Problems.of(late));
    }

    private Result run(Solver solver, PostedCell posted, SolverOptions options, Deadline deadline) {
        try {
            Allocation allocation = runner.allocate(solver, posted, options, deadline);
            return new Result(solver.info().name(), AllocationAnswer.of(posted, allocation), null);
        } catch (NoAnswerException noAnswer) {
            return new Result(solver.info().name(), null, Problems.of(noAnswer));
        }
    }
}
