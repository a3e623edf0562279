package dev.lcpa.solver.baseline;

import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.ScaledSolver;
import java.util.Set;

/** Maximises the sum of rates within the budget and the caps, as if there were no interference. */
public final class WaterFillingSolver extends ScaledSolver {

    private static final SolverInfo INFO = new SolverInfo(
            "water-filling",
            "Baseline: the largest sum of rates, as if there were no interference.",
            "Ignores interference and the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "The largest sum of rates without interference; none on the error.",
            "Linear in the users.");

    public WaterFillingSolver() {
        super(INFO, new Capabilities(Set.of(), false, false, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
        Progress progress = new Progress(cell, options, deadline);
        double[] caps = cell.cap();
        BudgetSearch search = new BudgetSearch(caps.length, Double.MAX_VALUE, (level, shares) -> {
            for (int user = 0; user < shares.length; user++) {
                shares[user] = Math.max(0, Math.min(level - 1 / cell.gain()[user], caps[user]));
            }
        });
        return progress.solution(search.finish(progress::mustStop, progress::completed), "water-filling");
    }
}
