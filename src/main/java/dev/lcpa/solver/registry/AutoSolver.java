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

    private static final List<Solver> CLOSED_FORMS = List.of(new EqualSolver(), new WaterFillingSolver());
    private static final List<Solver> SEARCHES = List.of(new MaxMinFairSolver(), new SumRateSolver());
    /** With more users, the baselines are tried only if the search was cut short, since they would double its time. */
    private static final int LARGEST_SMALL_CELL = 48;

    public AutoSolver() {
        super(INFO, new Capabilities(Capabilities.WHOLE_RADIO, true, true, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {

        double tolerance = options.toleranceOr(Optimizer.DEFAULT_TOLERANCE);

        Progress progress = new Progress(cell, options, deadline);
        Incumbent incumbent = new Incumbent(cell, progress);
        BoundedShares found = Optimizer.solve(incumbent, cell.initialShares(options), tolerance);
        if (found.logError() > found.bound() + tolerance) {
            found = orABaseline(found, incumbent);
        }
        return progress.boundedSolution(found, tolerance);
    }

    /** A search that was cut short can miss what a baseline finds, and so can one among steps or over fades. */
    private static BoundedShares orABaseline(BoundedShares found, Incumbent incumbent) {
        ScaledCell cell = incumbent.cell();
        Deadline deadline = incumbent.progress().deadline();
        boolean hasManyOptima = cell.userCount() <= LARGEST_SMALL_CELL
                && (cell.steps() != null || cell.cell().channel().fades())
                && cell.hasCrossGains();
        if (!hasManyOptima && !incumbent.progress().stopped()) {
            return found;
        }
        BoundedShares best = found;
        for (Solver baseline : CLOSED_FORMS) {
            if (cell.userCount() <= Incumbent.MOST_USERS_SCORED_LATE || !deadline.expired()) {
                best = better(best, baseline, incumbent, Deadline.after(Deadline.DEFAULT_LIMIT));
            }
        }
        for (Solver baseline : SEARCHES) {
            if (!deadline.expired()) {
                best = better(best, baseline, incumbent, deadline);
            }
        }
        return best;
    }

    private static BoundedShares better(BoundedShares found, Solver baseline, Incumbent incumbent, Deadline deadline) {
        ScaledCell cell = incumbent.cell();
        // A baseline knows no tasks, but would refuse a goal's stand-ins for them that have no target.
        Cell plain = cell.cell()
                .withTasks(cell.cell().tasks().stream()
                        .map(task -> task.withTargetError(1))
                        .toList());
        double[] watts = baseline.solve(plain, SolverOptions.DEFAULTS, deadline).powersWatts();
        double[] shares = incumbent.feasible().repair(cell.sharesOf(watts));
        double[] rates = cell.rates(shares);
        double logError = cell.logErrorAtRates(rates);
        return incumbent.feasible().shortfall(rates) == 0 && logError < found.logError() - Incumbent.LEAST_GAIN
                ? new BoundedShares(found.method(), shares, logError, found.bound())
                : found;
    }
}
