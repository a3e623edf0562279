package dev.lcpa.solver.internal.optimizer;

import dev.lcpa.solver.internal.BoundedShares;
import dev.lcpa.solver.internal.FeasibleSet;
import dev.lcpa.solver.internal.Objective;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.descent.WorstFirst;
import dev.lcpa.solver.internal.waterfilling.WaterFilling;
import org.jspecify.annotations.Nullable;

/** Minimises the worst error of a cell: exactly where its structure allows, and otherwise by descent and search. */
public final class Optimizer {

    private Optimizer() {}

    public static BoundedShares solve(
            ScaledCell cell, double @Nullable [] warmStart, double tolerance, Progress progress) {
        Objective objective = Objective.of(cell, new FeasibleSet(cell, progress.deadline()));
        if (objective.tasks().length == 0) {
            return new BoundedShares(
                    "least-power",
                    objective.feasible().leastShares(),
                    objective.leastLogError(),
                    objective.leastLogError());
        }
        if (!cell.hasInterference()) {
            return new WaterFilling(objective, progress).solveExactly();
        }
        return objective.hasOneUserEach()
                ? new OneUserEach(objective, progress).solve()
                : WorstFirst.solve(objective, warmStart, tolerance, progress);
    }
}
