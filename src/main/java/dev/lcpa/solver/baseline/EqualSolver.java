package dev.lcpa.solver.baseline;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import java.util.List;

/** Gives every user that can send the same power. What a capped user cannot take is shared among the others. */
public final class EqualSolver implements Solver {

    private static final SolverInfo INFO = new SolverInfo(
            "equal",
            "Baseline: the same power for every user that can send.",
            "Looks at neither the channel nor the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "None on the error.",
            "Linear in the users.");

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Cell posted, SolverOptions options, Deadline deadline) {
        ScaledCell cell = new ScaledCell(posted);
        Progress progress = new Progress(options, deadline, Integer.MAX_VALUE);
        double[] shares = Fillings.pour(Fillings.equalPower(cell), cell, progress);
        return progress.solution(cell.powersWatts(shares), "equal-split", List.of());
    }
}
