package dev.lcpa.solver.search;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.Goals;
import dev.lcpa.solver.scaled.Method;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;

/**
 * The steps that every solver's own method stands between:
 *
 * <pre>
 *   cell ──leave out what it does not model──▶ scale ──its method──▶ least worst error ──{@link Goals}──▶ powers</pre>
 */
public abstract class ScaledSolver implements Solver {

    private final SolverInfo info;
    private final Capabilities capabilities;

    protected ScaledSolver(SolverInfo info, Capabilities capabilities) {
        this.info = info;
        this.capabilities = capabilities;
    }

    /** The solver's own method. The cell has only the features that it models. */
    protected abstract Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline);

    /** The solver that serves the goals. One that is too slow to run several times names another. */
    protected ScaledSolver solverForGoals() {
        return this;
    }

    @Override
    public SolverInfo info() {
        return info;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public Solution solve(Cell cell, SolverOptions options, Deadline deadline) {
        if (!capabilities.covers(cell)) {
            // That comes back here with a simpler cell, and warns of what it left out.
            return allocate(cell, options, deadline).solution();
        }
        Cell real = cell.withFiltersForAll();
        ScaledCell scaled = new ScaledCell(real.withTasks(Goals.firstAims(real.tasks())));
        Solution leastWorst = solve(scaled, options, deadline);
        if (!servesGoals(real, options)) {
            return leastWorst;
        }
        Goals<double[], Evaluation> goals = new Goals<>(
                leastWorst.powersWatts(), methodForGoals(real, scaled, options, deadline), options.slack(), 1);
        return goals.solution(leastWorst, goals.answer());
    }

    private boolean servesGoals(Cell cell, SolverOptions options) {
        boolean isBaseline = !capabilities.keepsMinSamples();
        return !isBaseline && !options.isStrict() && Goals.mayApply(cell.tasks(), options.slack());
    }

    private Method<double[], Evaluation> methodForGoals(
            Cell real, ScaledCell scaled, SolverOptions options, Deadline deadline) {
        double[] equalShares = BudgetSearch.even(scaled.cap(), user -> 1).finish();
        return Method.inCell(
                real,
                (aims, inner) ->
                        solverForGoals().solve(aims, options, inner.deadline()).powersWatts(),
                watts -> Evaluation.of(real, watts),
                inner -> scaled.powersWatts(equalShares),
                new Progress(scaled, options, deadline));
    }
}
