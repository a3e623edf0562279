package dev.lcpa.solver.baseline;

import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.auto.Optimizer;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.ScaledSolver;

/**
 * Maximises the sum of rates, within the budget and the caps. That is the least error of a single task which every user
 * feeds, and whose error is one over its samples. So the methods of {@code auto} do the work.
 */
public final class SumRateSolver extends ScaledSolver {

    private static final double DEFAULT_TOLERANCE = 1e-8;

    private static final SolverInfo INFO = new SolverInfo(
            "sum-rate",
            "Baseline: the largest sum of rates, interference included.",
            "Models the whole link, and ignores the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "The best of many local maxima of the sum of rates, exact without interference; none on the error.",
            "That of 'auto'.");

    public SumRateSolver() {
        super(INFO, new Capabilities(Capabilities.WHOLE_RADIO, false, false, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
        Progress progress = new Progress(cell, options, deadline);
        double tolerance = options.toleranceOr(DEFAULT_TOLERANCE);
        BoundedShares found =
                Optimizer.solve(RateTasks.oneForAll(cell), cell.initialShares(options), tolerance, progress);
        return progress.solution(found.shares(), found.method());
    }
}
