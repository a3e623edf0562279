package dev.lcpa.planning;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds the shortest duration, or the least budget, at which a solver brings the worst error down to a target, to
 * within 0.1%. A trial that misses is tried again from powers that met the target, so the plan's allocation may be
 * better than the one that the solver finds on that link alone.
 */
public final class Planner {

    /** The first solve decides whether there is a plan at all, so it may take more of the time than a later one. */
    private static final double FIRST_PORTION = 0.5;

    private static final Warning NOTHING_TO_SEND = new Warning(
            "no-transmission-needed", "The historical samples already meet the target, so nothing needs sending.");

    private final Solver solver;
    private final SolverOptions options;

    public Planner(Solver solver, SolverOptions options) {
        this.solver = solver;
        // A slack would only make a trial miss its target.
        this.options = options.strictly();
    }

    /**
     * The one deadline covers every solve.
     *
     * @throws TargetOutOfReachException if no amount up to the link's own meets the target
     * @throws NoAnswerException if the solver has no answer for the cell as given
     */
    public Plan plan(Cell cell, Goal goal, Deadline deadline) {
        return plan(Evaluation.of(cell, new double[cell.userCount()]), goal, deadline);
    }

    Plan plan(Evaluation silence, Goal goal, Deadline deadline) {
        Cell cell = silence.cell();
        if (goal.isOfEveryTarget() != cell.hasTargets()) {
            throw new IllegalArgumentException(
                    "a plan needs one target of its own, or targets on its tasks, and not both");
        }
        boolean historySuffices = silence.worstRatio() <= goal.mostRatio();
        if (historySuffices && silence.breaches().isEmpty()) {
            return silentPlan(silence, goal, 0);
        }
        Allocation full = solver.allocate(cell, options, deadline.portion(FIRST_PORTION));

        // A baseline breaks sample bounds at any amount, so they give it no reason to send.
        if (historySuffices && !PlanSearch.keepsMinSamples(full)) {
            return silentPlan(silence, goal, 1);
        }
        return new PlanSearch(solver, options, goal, full, historySuffices, deadline).run();
    }

    private Plan silentPlan(Evaluation silence, Goal goal, int solves) {
        Link link = silence.cell().link();
        Solution solution = new Solution(
                silence.powersWatts(),
                Status.CONVERGED,
                "no-transmission",
                0,
                OptionalDouble.empty(),
                List.of(),
                List.of());
        return new Plan(
                goal.minimize() == Resource.DURATION ? 0 : link.durationSeconds(),
                goal.minimize() == Resource.POWER ? 0 : link.totalPowerWatts(),
                new Allocation(solver.info().name(), solution, silence, 0),
                Status.CONVERGED,
                solves,
                List.of(NOTHING_TO_SEND),
                null);
    }
}
