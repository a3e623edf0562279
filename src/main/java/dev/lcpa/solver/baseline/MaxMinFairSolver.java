package dev.lcpa.solver.baseline;

import dev.lcpa.cell.McsTable;
import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.auto.Optimizer;
import dev.lcpa.solver.mcs.FairSteps;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.ScaledSolver;

/**
 * Maximises the least SINR among the users that can send, within the budget and the caps. Under interference that gives
 * all the same SINR. Without it, what a capped user cannot take raises the others, since that hurts nobody.
 */
public final class MaxMinFairSolver extends ScaledSolver {

    private static final int DEFAULT_STEPS = 1000;
    private static final double DEFAULT_TOLERANCE = 1e-10;

    /** A sweep is quadratic and a linear solve cubic, but sweeps crawl where groups hardly hear each other. */
    private static final int SWEEPS = 300;

    private static final SolverInfo INFO = new SolverInfo(
            "max-min-fair",
            "Baseline: the largest SINR that every user can have at once.",
            "Models the whole link, and ignores the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "The largest least SINR, or with an MCS table or snapshots the largest least rate; none on the error.",
            "Tens of sweeps, each quadratic in the users; linear without interference.");

    public MaxMinFairSolver() {
        super(INFO, new Capabilities(Capabilities.WHOLE_RADIO, false, false, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
        Progress progress = new Progress(cell, options, deadline, DEFAULT_STEPS);
        if (cell.cell().channel().fades()) {
            BoundedShares found = Optimizer.solve(
                    RateTasks.oneForEach(cell), null, options.toleranceOr(Optimizer.DEFAULT_TOLERANCE), progress);
            return progress.solution(found.shares(), found.method());
        }
        // Without interference, equal SNRs are the answer; with it, they are only a start, and count for nothing.
        BudgetSearch equalSnr = BudgetSearch.even(cell.cap(), user -> cell.gain()[user]);
        double[] shares = cell.hasInterference()
                ? balance(cell, equalSnr.finish(), options.toleranceOr(DEFAULT_TOLERANCE), progress)
                : equalSnr.finish(progress::mustStop, progress::completed);
        McsTable table = cell.steps();
        if (table != null) {
            return progress.solution(FairSteps.from(RateTasks.oneForAll(cell), table, shares, progress), "fair-steps");
        }
        return progress.solution(shares, "sinr-balancing");
    }

    private static double[] balance(ScaledCell cell, double[] start, double tolerance, Progress progress) {
        if (Kernels.sum(start) == 0 || !cell.prepare(start, progress::outOfTime)) {
            return start;
        }
        SinrBalance balance = new SinrBalance(cell, start);

        for (int sweep = 0; sweep < SWEEPS && !balance.isWithin(tolerance) && !progress.mustStop(); sweep++) {
            balance.sweep();
            progress.completed(balance::best);
        }
        if (!balance.isWithin(tolerance)) {
            balance.close(tolerance, progress);
        }
        return balance.best();
    }
}
