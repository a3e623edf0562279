package dev.lcpa.solver.auto;

import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.ScaledSolver;

/**
 * The paper's problem P1, with interference: minimise the largest weighted error, subject to Σp ≤ P, the devices' caps
 * and the sample bounds. Power that cannot help the worst task goes to the next worst. The problem is solved exactly
 * where its structure allows, and otherwise by local descent and a search among local optima.
 */
public final class AutoSolver extends ScaledSolver {

    private static final SolverInfo INFO = new SolverInfo(
            "auto",
            "The best answer, fast, for the channel as posted.",
            "None. It models interference, MMSE, MCS tables, fading and estimate errors, and keeps the budget, the caps and the sample bounds.",
            "On a steady channel, optimal with one user a task, with Shannon's rates and no interference, or with an MCS table and up to four users. Otherwise the best that a bounded search finds. Always a lower bound.",
            "Linear in the users with no interference; otherwise users × active users for each step.");

    public AutoSolver() {
        super(INFO, new Capabilities(Capabilities.WHOLE_RADIO, true, true, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {

        double tolerance = options.toleranceOr(Optimizer.DEFAULT_TOLERANCE);

        Progress progress = new Progress(cell, options, deadline);
        BoundedShares found = Optimizer.solve(cell, cell.initialShares(options), tolerance, progress);
        return progress.boundedSolution(found, tolerance);
    }
}
