package dev.lcpa.api.allocation;

import dev.lcpa.api.cell.CellMapper;
import dev.lcpa.api.cell.PostedCell;
import dev.lcpa.api.solving.SolverFields;
import dev.lcpa.api.solving.SolverRunner;
import dev.lcpa.solver.Deadline;
import org.springframework.stereotype.Component;

/** Answers one checked allocation request, inside admitted work. */
@Component
public class Allocator {

    private final CellMapper mapper;
    private final SolverRunner runner;

    Allocator(CellMapper mapper, SolverRunner runner) {
        this.mapper = mapper;
        this.runner = runner;
    }

    public AllocationAnswer answer(AllocationRequest request, Deadline deadline) {
        PostedCell posted = mapper.toCell(request);
        SolverFields solver = request.solverOrDefaults();
        return AllocationAnswer.of(
                posted, runner.allocate(solver.toSolver(), posted.cell(), solver.toOptions(), deadline));
    }
}
