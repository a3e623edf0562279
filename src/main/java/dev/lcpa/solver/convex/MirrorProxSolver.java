package dev.lcpa.solver.convex;

import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.convex.SaddleProblem.State;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.ScaledSolver;
import java.util.Set;

/**
 * Minimises the worst error where there is no interference: the paper's P3, by the mirror-prox method of its Section
 * VI on the {@link SaddleProblem}. The paper's fixed step and its test on the change in power suit only its own SNR, so
 * the step adapts and the duality gap ends the search.
 */
public final class MirrorProxSolver extends ScaledSolver {

    private static final int DEFAULT_STEPS = 1_000_000;
    private static final double DEFAULT_TOLERANCE = 1e-6;
    private static final String METHOD = "mirror-prox";

    private static final SolverInfo INFO = new SolverInfo(
            "mirror-prox",
            "The paper's first-order method for many users (Section VI).",
            "Ignores interference, and so refuses minSamples on a channel that has any.",
            "Optimal to the tolerance without interference, by the duality gap; with it, only a lower bound.",
            "Hundreds to thousands of steps, each linear in the users of the tasks.");

    public MirrorProxSolver() {
        super(INFO, new Capabilities(Set.of(), true, false, true));
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {

        Senders senders = new Senders(cell);
        Progress progress = new Progress(cell, options, deadline, DEFAULT_STEPS);
        Incumbent incumbent = new Incumbent(cell, progress);
        ShareLimits limits = ShareLimits.of(cell, incumbent.feasible());
        double tolerance = options.toleranceOr(DEFAULT_TOLERANCE);
        double least = senders.leastLogError();
        if (senders.groups().isEmpty()) {
            return progress.boundedSolution(new BoundedShares(METHOD, limits.least(), least, least), tolerance);
        }

        SaddleProblem problem = new SaddleProblem(senders, limits);
        double[] given = cell.initialShares(options);
        State current = given == null ? problem.centre() : problem.near(given);
        StepSize step = new StepSize(problem.smoothness(current));
        State best = current;
        double bound = Math.max(problem.lowerBound(current), senders.improvableLogError(limits.most()));
        while (best.worstLogError() - bound > Math.log1p(tolerance) && !progress.mustStop()) {
            State ahead = problem.step(current, step.value(), current);
            State next = problem.step(current, step.value(), ahead);
            if (step.accepts(current, ahead, next)) {
                current = next;
                best = next.worstLogError() < best.worstLogError() ? next : best;
                double proved = problem.lowerBound(next);
                bound = proved > bound ? proved : bound;
            }
            progress.completed(Math.max(current.worstLogError(), least));
        }
        BoundedShares found = new BoundedShares(
                METHOD, problem.sharesByUser(best), Math.max(best.worstLogError(), least), Math.max(bound, least));
        return progress.boundedSolution(incumbent.conclude(found, given), tolerance);
    }
}
