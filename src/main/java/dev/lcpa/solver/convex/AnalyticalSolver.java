package dev.lcpa.solver.convex;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Task;
import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.NotApplicableException;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.ScaledSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Minimises the worst error where each task has one user and there is no interference: the paper's P2, by its
 * Proposition 2. A log error fixes the rate that each task needs, and so its user's power; bisection finds the log error
 * that uses up the budget.
 *
 * <p>A power is held between the user's limits, so what a capped user cannot take goes to the next worst task.
 */
public final class AnalyticalSolver extends ScaledSolver {

    private static final double DEFAULT_TOLERANCE = 1e-9;

    private static final SolverInfo INFO = new SolverInfo(
            "analytical",
            "The paper's closed form (Section V): bisection on the error level.",
            "One user a task. Ignores interference, and so refuses minSamples on a channel that has any.",
            "Optimal without interference; with it, only a lower bound.",
            "At most 64 bisection steps, each linear in the users.");

    public AnalyticalSolver() {
        super(INFO, new Capabilities(Set.of(), true, false, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
        requireOneUserATask(cell.cell());
        Progress progress = new Progress(cell, options, deadline);
        Incumbent incumbent = new Incumbent(cell, progress);
        ShareLimits limits = ShareLimits.of(cell, incumbent.feasible());
        List<ScaledTask> tasks = Arrays.stream(cell.tasks())
                .filter(task -> task.improves() && task.members().length > 0)
                .toList();

        // The log error can exceed the paper's bracket of [0, 1], so search down from where history leaves the worst
        // task.
        double top = tasks.stream().mapToDouble(task -> task.logError(0)).max().orElse(0);
        BudgetSearch search = new BudgetSearch(cell.userCount(), Double.POSITIVE_INFINITY, (depth, shares) -> {
            System.arraycopy(limits.least(), 0, shares, 0, shares.length);
            if (depth > 0) {
                tasks.forEach(task -> raiseToLogError(task, top - depth, cell, limits, shares));
            }
        });
        double[] shares = search.finish(progress::mustStop, incumbent::completed);
        double bound = Math.max(top - search.upperParameter(), cell.logError(limits.most()));
        return progress.boundedSolution(
                incumbent.conclude(
                        new BoundedShares("closed-form-bisection", shares, cell.logError(shares), bound),
                        cell.initialShares(options)),
                options.toleranceOr(DEFAULT_TOLERANCE));
    }

    /** Proposition 2: share = (exp(nats needed) − 1) / gain. */
    private static void raiseToLogError(
            ScaledTask task, double logError, ScaledCell cell, ShareLimits limits, double[] shares) {
        int user = task.members()[0];
        double needed = Math.expm1(task.natsNeeded(logError)) / cell.gain()[user];
        if (needed > shares[user]) {
            shares[user] = Math.min(needed, limits.most()[user]);
        }
    }

    private static void requireOneUserATask(Cell cell) {
        for (Task task : cell.tasks()) {
            if (task.userIds().size() > 1) {
                throw new NotApplicableException(
                        INFO.name(),
                        "it needs one user a task, and task '%s' has %s"
                                .formatted(task.id(), task.userIds().size()),
                        "'auto', which takes any cell");
            }
        }
    }
}
