package dev.lcpa.solver.baseline;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.BoundedShares;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.ScaledSolver;
import dev.lcpa.solver.internal.optimizer.Optimizer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maximises the sum of rates, within the budget and the caps. That is the least error of a single task which every user
 * feeds and whose error is the inverse of its samples, so the methods of {@code auto} do the work.
 */
public final class SumRateSolver extends ScaledSolver {

    private static final double DEFAULT_TOLERANCE = 1e-8;

    private static final SolverInfo INFO = new SolverInfo(
            "sum-rate",
            "Baseline: the largest sum of rates, interference included.",
            "Counts interference, and ignores the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "The best of many local maxima of the sum of rates, exact without interference; none on the error.",
            "That of 'auto'.");

    public SumRateSolver() {
        super(INFO, new Capabilities(Capabilities.WHOLE_RADIO.models(), false, false));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
        Progress progress = new Progress(cell, options, deadline, Integer.MAX_VALUE);
        BoundedShares found = Optimizer.solve(
                new ScaledCell(asOneTask(cell)),
                cell.initialShares(options),
                options.toleranceOr(DEFAULT_TOLERANCE),
                progress);
        return progress.solution(found.shares(), found.method());
    }

    /** The task gains a sample for each nat, so its error is one over the sum of rates. */
    private static Cell asOneTask(ScaledCell scaled) {
        Cell cell = scaled.cell();
        List<User> users = IntStream.range(0, cell.userCount())
                .mapToObj(k -> {
                    User user = cell.users().get(k);
                    return User.of(user.id()).withMaxPowerWatts(scaled.cap()[k] > 0 ? user.maxPowerWatts() : 0);
                })
                .toList();
        Task all = new Task(
                "all",
                users.stream().map(User::id).toList(),
                Curve.of(1, 1),
                cell.link().bitsPerNat(),
                0,
                1);
        return new Cell(cell.link(), users, cell.channel(), List.of(all));
    }
}
