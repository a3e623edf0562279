package dev.lcpa.solver.internal;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.seam.ScaledCell;

/** A solver whose method sees only a cell that it models, in scaled units, whichever way it is called. */
public abstract class ScaledSolver implements Solver {

    private final SolverInfo info;
    private final Capabilities capabilities;

    protected ScaledSolver(SolverInfo info, Capabilities capabilities) {
        this.info = info;
        this.capabilities = capabilities;
    }

    protected abstract Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline);

    @Override
    public SolverInfo info() {
        return info;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public Solution solve(Cell cell, SolverOptions options, Deadline deadline) {
        return capabilities.covers(cell)
                ? solve(new ScaledCell(cell.withFiltersForAll()), options, deadline)
                : allocate(cell, options, deadline).solution();
    }
}
