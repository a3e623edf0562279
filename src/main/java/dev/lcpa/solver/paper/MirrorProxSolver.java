package dev.lcpa.solver.paper;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.InterferenceFreeSolver;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.Senders;
import dev.lcpa.solver.paper.SaddleProblem.State;

/**
 * Minimises the worst error where there is no interference: the paper's P3, by the mirror-prox method of its Section
 * VI on the {@link SaddleProblem}. The paper's fixed step and its test on the change in power suit only its own SNR, so
 * the step adapts and the duality gap ends the search.
 */
public final class MirrorProxSolver extends InterferenceFreeSolver {

    private static final int DEFAULT_STEPS = 1_000_000;
    private static final double DEFAULT_TOLERANCE = 1e-6;
    private static final String METHOD = "mirror-prox";

    private static final SolverInfo INFO = new SolverInfo(
            "mirror-prox",
            "The paper's first-order method for many users (Section VI).",
            "Ignores interference, and so refuses minSamples on a channel that has any.",
            "Optimal to the tolerance without interference, by the duality gap; with it, only a lower bound.",
            "Hundreds to thousands of steps, each linear in the users of the tasks.");

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    protected Solution solveDirect(Cell posted, ScaledCell cell, SolverOptions options, Deadline deadline) {
        ShareLimits limits = ShareLimits.of(INFO.name(), posted, cell, deadline);
        Senders senders = new Senders(cell);
        Progress progress = new Progress(options, deadline, DEFAULT_STEPS);
        double tolerance = options.toleranceOr(DEFAULT_TOLERANCE);
        double fixed = senders.fixedLevel();
        if (senders.groups().isEmpty()) {
            return progress.boundedSolution(cell.powersWatts(limits.least()), METHOD, fixed, fixed, tolerance);
        }

        SaddleProblem problem = new SaddleProblem(senders, limits);
        double[] given = cell.initialShares(options);
        State current = given == null ? problem.centre() : problem.near(given);
        StepSize step = new StepSize(problem.smoothness(current));
        State best = current;
        double bound = Math.max(problem.lowerBound(current), senders.improvableLevel(limits.most()));
        while (best.worstLevel() - bound > Math.log1p(tolerance) && !progress.mustStop()) {
            State ahead = problem.step(current, step.value(), current);
            State next = problem.step(current, step.value(), ahead);
            if (step.accepts(current, ahead, next)) {
                current = next;
                best = next.worstLevel() < best.worstLevel() ? next : best;
                double proved = problem.lowerBound(next);
                bound = proved > bound ? proved : bound;
            }
            progress.completed(Math.max(current.worstLevel(), fixed));
        }
        return progress.boundedSolution(
                cell.powersWatts(problem.sharesByUser(best)),
                METHOD,
                Math.max(best.worstLevel(), fixed),
                Math.max(bound, fixed),
                tolerance);
    }
}
