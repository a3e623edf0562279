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
import java.util.ArrayList;
import java.util.List;

/**
 * Maximises the sum of rates, within the budget and the caps. That is the least error of a single task which every user
 * feeds, and whose error is one over its samples. So the methods of {@code auto} do the work.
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
    protected Solution solve(ScaledCell scaled, SolverOptions options, Deadline deadline) {
        Cell cell = scaled.cell();
        List<User> users = new ArrayList<>();
        for (User user : cell.users()) {
            users.add(User.of(user.id()).withMaxPowerWatts(scaled.cap()[users.size()] > 0 ? user.maxPowerWatts() : 0));
        }
        Task all = new Task(
                "all",
                users.stream().map(User::id).toList(),
                Curve.of(1, 1),
                cell.link().bitsPerNat(),
                0,
                1);
        ScaledCell oneTask = new ScaledCell(new Cell(cell.link(), users, cell.channel(), List.of(all)));
        Progress progress = new Progress(scaled, options, deadline);
        double tolerance = options.toleranceOr(DEFAULT_TOLERANCE);
        BoundedShares found = Optimizer.solve(oneTask, scaled.initialShares(options), tolerance, progress);
        return progress.solution(found.shares(), found.method());
    }
}
