package dev.lcpa.solver.internal;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.List;

/** A method that sees only the direct gains. On a cell with interference it proves nothing, and says what that cost. */
public abstract class InterferenceFreeSolver implements Solver {

    /** Solves {@code direct}, which is {@code posted} without its interference. */
    protected abstract Solution solveDirect(Cell posted, ScaledCell direct, SolverOptions options, Deadline deadline);

    /** A lower bound stays: interference only lowers rates. */
    @Override
    public final Solution solve(Cell cell, SolverOptions options, Deadline deadline) {
        Solution solution = solveDirect(cell, new ScaledCell(withoutInterference(cell)), options, deadline);
        boolean unproved = cell.channel().hasInterference() && solution.status() == Status.OPTIMAL;
        return unproved ? solution.with(Status.CONVERGED, solution.warnings()) : solution;
    }

    /** The warning is added here because it needs the score under the real channel, which the method never sees. */
    @Override
    public final Allocation allocate(Cell cell, SolverOptions options, Deadline deadline) {
        Allocation allocation = Solver.super.allocate(cell, options, deadline);
        if (!cell.channel().hasInterference()) {
            return allocation;
        }
        Solution solution = allocation.solution();
        double expected =
                Evaluation.of(withoutInterference(cell), solution.powersWatts()).worstError();
        Warning warning = new Warning(
                "interference-ignored",
                "'%s' ignores interference: it expected a worst error of %s, and gets %s. 'auto' counts interference."
                        .formatted(allocation.solver(), brief(expected), brief(allocation.worstError())));
        return new Allocation(
                allocation.solver(),
                solution.with(solution.status(), List.of(warning)),
                allocation.evaluation(),
                allocation.solveMicros());
    }

    private static Cell withoutInterference(Cell cell) {
        return cell.channel().hasInterference()
                ? cell.withChannel(cell.channel().withoutInterference())
                : cell;
    }
}
