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

/** Gives every user that can send the same power. What a capped user cannot take is shared among the others. */
public final class EqualSolver extends ScaledSolver {

    private static final SolverInfo INFO = new SolverInfo(
            "equal",
            "Baseline: the same power for every user that can send.",
            "Looks at neither the channel nor the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "None on the error.",
            "Linear in the users.");

    public EqualSolver() {
        super(INFO, new Capabilities(Capabilities.EXACT_RADIO, false, false, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
        Progress progress = new Progress(cell, options, deadline);
        double[] shares = BudgetSearch.even(cell.cap(), user -> 1).finish(progress::mustStop, progress::completed);
        return progress.solution(shares, "equal-split");
    }
}
