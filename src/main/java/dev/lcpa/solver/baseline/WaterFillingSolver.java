package dev.lcpa.solver.baseline;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.InterferenceFreeSolver;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import java.util.List;

/** Maximises the sum of rates within the budget and the caps, as if there were no interference. */
public final class WaterFillingSolver extends InterferenceFreeSolver {

    private static final SolverInfo INFO = new SolverInfo(
            "water-filling",
            "Baseline: the largest sum of rates, as if there were no interference.",
            "Ignores interference and the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "The largest sum of rates without interference; none on the error.",
            "Linear in the users.");

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    protected Solution solveDirect(Cell posted, ScaledCell cell, SolverOptions options, Deadline deadline) {
        Progress progress = new Progress(options, deadline, Integer.MAX_VALUE);
        double[] shares = Fillings.pour(Fillings.water(cell), cell, progress);
        return progress.solution(cell.powersWatts(shares), "water-filling", List.of());
    }
}
