package dev.lcpa.solver.registry;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.auto.Optimizer;
import dev.lcpa.solver.baseline.EqualSolver;
import dev.lcpa.solver.baseline.MaxMinFairSolver;
import dev.lcpa.solver.baseline.SumRateSolver;
import dev.lcpa.solver.baseline.WaterFillingSolver;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.ScaledSolver;
import java.util.List;

/**
 * The paper's problem P1, with interference: minimise the largest weighted error, subject to Σp ≤ P, the devices' caps
 * and the sample bounds. Power that cannot help the worst task goes to the next worst. The problem is solved exactly
 * where its structure allows, and otherwise by local descent and a search among local optima. The baselines take part too.
 */
public final class AutoSolver extends ScaledSolver {

    private static final SolverInfo INFO = new SolverInfo(
            "auto",
            "The best answer, fast, for the channel as posted.",
            "None. It models interference, MMSE, MCS tables, fading and estimate errors, and keeps the budget, the caps and the sample bounds.",
            "On a steady channel, optimal with one user a task, with Shannon's rates and no interference, or with an MCS table and up to four users. Otherwise the best that a bounded search finds. Always a lower bound.",
            "Linear in the users with no interference; otherwise users × active users for each step.");

    private static final List<Solver> BASELINES =
            List.of(new EqualSolver(), new WaterFillingSolver(), new MaxMinFairSolver(), new SumRateSolver());
    /** On seeded cells with more users, no baseline beat a search that ran to its end. */
    private static final int LARGEST_SMALL_CELL = 48;
    /** Less would not pay for losing the way in which the search served the other tasks. */
    private static final double LEAST_GAIN = 2e-6;

    public AutoSolver() {
        super(INFO, new Capabilities(Capabilities.WHOLE_RADIO, true, true, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {

        double tolerance = options.toleranceOr(Optimizer.DEFAULT_TOLERANCE);

        Progress progress = new Progress(cell, options, deadline);
        BoundedShares found = Optimizer.solve(cell, cell.initialShares(options), tolerance, progress);
        return progress.boundedSolution(
                baselineCouldWin(cell, found, tolerance, progress) ? orABaseline(cell, found, progress) : found,
                tolerance);
    }

    /** A search among steps or over fades can miss what a baseline finds by chance, and so can any that was cut short. */
    private static boolean baselineCouldWin(ScaledCell cell, BoundedShares found, double tolerance, Progress progress) {

        boolean hasManyOptima = cell.userCount() <= LARGEST_SMALL_CELL
                && (cell.steps() != null || cell.cell().channel().fades())
                && cell.hasCrossGains();
        return found.logError() > found.bound() + tolerance && (hasManyOptima || progress.stopped());
    }

    private static BoundedShares orABaseline(ScaledCell cell, BoundedShares found, Progress progress) {
        if (progress.deadline().expired()) {
            return found;
        }
        Incumbent best = new Incumbent(cell, progress);
        best.offer(found.shares());
        // The baselines know no tasks, but would refuse a goal's stand-ins for them that have no target.
        Cell plain = cell.cell()
                .withTasks(cell.cell().tasks().stream()
                        .map(task -> task.withTargetError(1))
                        .toList());
        for (Solver baseline : BASELINES) {
            if (!progress.deadline().expired()) {
                Solution other = baseline.solve(plain, SolverOptions.DEFAULTS, progress.deadline());
                double[] shares = best.feasible().repair(cell.sharesOf(other.powersWatts()));
                if (best.isBeatenBy(shares) && cell.logError(shares) < best.logError() - LEAST_GAIN) {
                    best.offer(shares);
                }
            }
        }
        return new BoundedShares(found.method(), best.shares(), best.logError(), found.bound());
    }
}
