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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Finds the shortest duration, or the least budget, at which a solver brings the worst error down to a target, to
 * within 0.1%. Each trial is solved afresh, so the plan's allocation is the one that the solver gives on that link.
 */
public final class Planner {

    /** The first solve decides whether there is a plan at all, so it may take more of the time than a later one. */
    private static final double FIRST_PORTION = 0.5;

    private static final double LATER_PORTION = 0.25;
    private static final int MOST_SOLVES = 100;

    private static final Warning NOTHING_TO_SEND = new Warning(
            "no-transmission-needed", "The historical samples already meet the target, so nothing needs sending.");
    private static final Warning ONLY_MIN_SAMPLES = new Warning(
            "min-samples-decide",
            "The historical samples already meet the target; this is the least that delivers every minSamples.");
    private static final Warning CUT_SHORT = new Warning(
            "plan-cut-short",
            "The plan meets the target, but less may do: the search was cut short. Raise timeLimitMs.");

    private final Solver solver;
    private final SolverOptions options;

    public Planner(Solver solver, SolverOptions options) {
        this.solver = solver;
        this.options = options;
    }

    /**
     * The one deadline covers every solve.
     *
     * @throws TargetOutOfReachException if the link's whole duration and budget are too little
     * @throws NoAnswerException if the solver has no answer for the cell as given
     */
    public Plan plan(Cell cell, Goal goal, Deadline deadline) {
        Evaluation silence = Evaluation.of(cell, new double[cell.userCount()]);
        boolean historySuffices = silence.worstError() <= goal.targetError();
        if (historySuffices && silence.breaches().isEmpty()) {
            return silentPlan(silence, goal, 0);
        }
        Allocation full = solver.allocate(cell, options, deadline.portion(FIRST_PORTION));
        if (full.worstError() > goal.targetError()) {
            throw new TargetOutOfReachException(goal, full);
        }
        // A baseline breaks sample bounds at any amount, so they give it no reason to send.
        if (historySuffices && !keepsMinSamples(full)) {
            return silentPlan(silence, goal, 1);
        }
        return search(cell, goal, full, historySuffices, deadline);
    }

    private Plan search(Cell cell, Goal goal, Allocation full, boolean onlyMinSamples, Deadline deadline) {
        Resource resource = goal.minimize();
        Bracket bracket = new Bracket(resource.least(), resource.of(cell.link()), excess(full, goal));
        Allocation best = full;
        boolean missedInHaste = false;
        int solves = 1;
        for (; !bracket.isClosed() && !deadline.expired() && solves < MOST_SOLVES; solves++) {
            double amount = bracket.next();
            Deadline portion = deadline.portion(LATER_PORTION);
            Optional<Allocation> trial = attempt(cell.withLink(resource.set(cell.link(), amount)), portion)
                    .filter(allocation -> !onlyMinSamples || keepsMinSamples(allocation));
            double excess = trial.map(allocation -> excess(allocation, goal)).orElse(Double.POSITIVE_INFINITY);
            if (trial.isPresent() && trial.get().worstError() <= goal.targetError()) {
                best = trial.get();
                bracket.met(amount, excess);
            } else {
                bracket.missed(amount, excess);
                missedInHaste = portion.expired();
            }
        }
        List<Warning> warnings = new ArrayList<>(onlyMinSamples ? List.of(ONLY_MIN_SAMPLES) : List.of());
        boolean tight = bracket.isClosed() && !missedInHaste;
        if (!tight) {
            warnings.add(CUT_SHORT);
        }
        Link link = best.evaluation().cell().link();
        Status status = tight ? Status.CONVERGED : Status.STOPPED;
        return new Plan(link.durationSeconds(), link.totalPowerWatts(), best, status, solves, List.copyOf(warnings));
    }

    /** The solver applies, since it solved the whole link; so no answer means too little for the sample bounds. */
    private Optional<Allocation> attempt(Cell cell, Deadline deadline) {
        try {
            return Optional.of(solver.allocate(cell, options, deadline));
        } catch (NoAnswerException tooLittle) {
            return Optional.empty();
        }
    }

    private static double excess(Allocation allocation, Goal goal) {
        return allocation.evaluation().worstLogError() - Math.log(goal.targetError());
    }

    private static boolean keepsMinSamples(Allocation allocation) {
        return allocation.evaluation().breaches().stream()
                .noneMatch(breach -> breach.code().equals("min-samples-not-met"));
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
                List.of(NOTHING_TO_SEND));
    }
}
