package dev.lcpa.solver.internal;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.seam.Progress;
import dev.lcpa.solver.internal.seam.ScaledCell;
import dev.lcpa.solver.internal.seam.Slack;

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
        ScaledCell scaled = new ScaledCell(cell.withFiltersForAll());
        Solution strict = solve(scaled, options, deadline);
        // A solver that does not keep sample bounds is a baseline, which knows no tasks.
        if (options.slack() == 0 || !capabilities.keepsMinSamples()) {
            return strict;
        }
        SolverOptions strictly = options.withSlack(0);
        Slack<Solution, Evaluation> slack = Slack.inCell(
                strict,
                Evaluation.of(scaled.cell(), strict.powersWatts()),
                found -> Evaluation.of(scaled.cell(), found.powersWatts()),
                (aim, inner) -> slackSolver().solve(aim, strictly, inner.deadline()),
                options.slack(),
                new Progress(scaled, options, deadline));
        return slack.solution(strict, slack.results().powersWatts());
    }

    /** The solver of each stage after the least worst error. */
    protected Solver slackSolver() {
        return this;
    }
}
