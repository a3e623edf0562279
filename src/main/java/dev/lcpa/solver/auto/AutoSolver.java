package dev.lcpa.solver.auto;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.FeasibleSet;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;

/**
 * The paper's problem P1, with interference: minimise the largest weighted error, subject to Σp ≤ P, the devices' caps
 * and the sample bounds. Power that cannot help the worst task goes to the next worst. The problem is solved exactly
 * where its structure allows, and otherwise by local descent and a search among local optima.
 */
public final class AutoSolver implements Solver {

    private static final SolverInfo INFO = new SolverInfo(
            "auto",
            "The best answer, fast, for the channel as posted.",
            "None. It counts interference, and keeps the budget, the caps and the sample bounds.",
            "Optimal with no interference or with one user a task. Otherwise the best of the local optima that a"
                    + " bounded search finds. Always a lower bound.",
            "Linear in the users with no interference; otherwise users × active users for each step.");

    private static final double DEFAULT_TOLERANCE = 1e-6;

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Cell posted, SolverOptions options, Deadline deadline) {
        ScaledCell cell = new ScaledCell(posted);
        double[] warmStart = cell.initialShares(options);
        double tolerance = options.toleranceOr(DEFAULT_TOLERANCE);
        // Each method bounds its own loops.
        Progress progress = new Progress(options, deadline, Integer.MAX_VALUE);
        Goal goal = Goal.of(cell, new FeasibleSet(cell, deadline));
        Outcome outcome;
        if (goal.tasks().length == 0) {
            outcome = new Outcome("least-power", goal.feasible().leastShares(), goal.leastLevel(), goal.leastLevel());
        } else if (!cell.hasInterference()) {
            outcome = new InterferenceFree(goal, progress).solveExactly();
        } else if (goal.hasOneUserEach()) {
            outcome = new OneUserEach(goal, progress).solve();
        } else {
            outcome = WorstFirst.solve(goal, warmStart, tolerance, progress);
        }
        return progress.boundedSolution(
                cell.powersWatts(outcome.shares()), outcome.method(), outcome.level(), outcome.bound(), tolerance);
    }
}
