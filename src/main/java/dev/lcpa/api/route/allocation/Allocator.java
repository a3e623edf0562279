package dev.lcpa.api.route.allocation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.route.SolverRunner;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.solver.SolveFields;
import dev.lcpa.cell.Warning;
import dev.lcpa.pdcch.FeedbackPlan;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Answers one checked allocation request, inside admitted work. */
@Component
class Allocator {

    /** An answer that has a feedback block, and the plan behind that block. */
    record WithFeedback(AllocationAnswer answer, FeedbackPlan plan) {}

    /** Some solvers use all the time that they are given, and the search for reachable powers needs a little. */
    private static final double SOLVER_SHARE_OF_TIME = 0.8;

    private final CellMapper mapper;
    private final SolverRunner runner;
    private final FeedbackPlanner planner;

    Allocator(CellMapper mapper, SolverRunner runner, FeedbackPlanner planner) {
        this.mapper = mapper;
        this.runner = runner;
        this.planner = planner;
    }

    AllocationAnswer answer(AllocationRequest request, Deadline deadline) {
        if (request.feedback() != null) {
            return answerWithFeedback(request, request.feedback(), deadline).answer();
        }
        PostedCell posted = mapper.toCell(request, deadline);
        return AllocationAnswer.of(posted, solve(request, posted, deadline));
    }

    WithFeedback answerWithFeedback(SolveFields request, FeedbackFields feedback, Deadline deadline) {
        PostedCell posted = mapper.toCell(request, deadline);
        Allocation allocation = solve(request, posted, deadline.portion(SOLVER_SHARE_OF_TIME));
        boolean spentASlack = requireNonNullElse(request.slack(), 0.0) > 0;
        FeedbackPlanner.Planned planned =
                planner.plan(posted.users(), feedback, allocation.evaluation(), spentASlack, deadline);
        List<Warning> warnings = new ArrayList<>(allocation.warnings());
        warnings.addAll(planned.warnings());
        return new WithFeedback(
                AllocationAnswer.of(posted, allocation, FeedbackAnswer.of(planned.plan()), warnings), planned.plan());
    }

    private Allocation solve(SolveFields request, PostedCell posted, Deadline deadline) {
        return runner.allocate(request.solverOrDefaults().toSolver(), posted, request.toOptions(), deadline);
    }
}
