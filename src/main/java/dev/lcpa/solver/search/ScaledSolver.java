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

/** A solver whose method sees only a cell that it models, in scaled units, whichever way it is called. */
public abstract class ScaledSolver implements Solver {

    private final SolverInfo info;
    private final Capabilities capabilities;

    protected ScaledSolver(SolverInfo info, Capabilities capabilities) {
        this.info = info;
        this.capabilities = capabilities;
    }

    protected abstract Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline);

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
            return allocate(cell, options, deadline).solution();
        }
        Cell real = cell.withFiltersForAll();
        ScaledCell scaled = new ScaledCell(real.withTasks(Goals.firstAims(real.tasks())));
        Solution strict = solve(scaled, options, deadline);
        // A solver that does not keep sample bounds is a baseline, which knows no tasks.
        if (options.isStrict() || !capabilities.keepsMinSamples() || !Goals.mayApply(real.tasks(), options.slack())) {
            return strict;
        }
        Method<double[], Evaluation> method = Method.inCell(
                real,
                (aims, inner) ->
                        laterSolver().solve(aims, options, inner.deadline()).powersWatts(),
                watts -> Evaluation.of(real, watts),
                inner -> scaled.powersWatts(
                        BudgetSearch.even(scaled.cap(), user -> 1).finish()),
                new Progress(scaled, options, deadline));
        Goals<double[], Evaluation> goals = new Goals<>(strict.powersWatts(), method, options.slack(), 1);
        return goals.solution(strict, goals.answer());
    }

    /** The solver of each stage after the least worst error. */
    protected ScaledSolver laterSolver() {
        return this;
    }
}
