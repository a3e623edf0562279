package dev.lcpa.planning;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.Warning;
import dev.lcpa.numeric.Boundary;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest duration, or the least budget, at which a solver brings the worst error down to a target, to
 * within 0.1%. Each trial is solved afresh, so the plan's allocation is the one that the solver gives on that link.
 */
public final class Planner {

    /** The first solve decides whether there is a plan at all, so it may take more of the time than a later one. */
    private static final double FIRST_PORTION = 0.5;

    private static final double LATER_PORTION = 0.25;
    /** Half of the 0.1% that a plan promises, which leaves the rest for the solver's own tolerance. */
    private static final double ACCURACY = Math.log1p(5e-4);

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
        return new Search(goal, full, historySuffices, deadline).run();
    }

    /** Each trial is a whole solve, so it works on the log of the amount, in which the log error is nearly linear. */
    private final class Search {

        private final Goal goal;
        private final Allocation full;
        private final boolean onlyMinSamples;
        private final Deadline deadline;
        private final double most;
        private final Map<Double, Allocation> met = new HashMap<>();
        private int solves = 1;
        private boolean cutShort;

        Search(Goal goal, Allocation full, boolean onlyMinSamples, Deadline deadline) {
            this.goal = goal;
            this.full = full;
            this.onlyMinSamples = onlyMinSamples;
            this.deadline = deadline;
            most = Math.log(goal.minimize().of(full.evaluation().cell().link()));
        }

        Plan run() {
            Boundary boundary = new Boundary(this::margin, this::mustStop);
            double floor = Math.log(goal.minimize().least());
            double enough = most;
            double less = Math.max(floor, most - 1);
            for (double stride = 2; less < enough && boundary.passes(less); stride *= 2) {
                enough = less;
                less = Math.max(floor, enough - stride);
            }
            Allocation best = met.getOrDefault(boundary.between(enough, less, ACCURACY), full);
            List<Warning> warnings = new ArrayList<>(onlyMinSamples ? List.of(ONLY_MIN_SAMPLES) : List.of());
            if (cutShort) {
                warnings.add(CUT_SHORT);
            }
            Link link = best.evaluation().cell().link();
            Status status = cutShort ? Status.STOPPED : Status.CONVERGED;
            return new Plan(
                    link.durationSeconds(), link.totalPowerWatts(), best, status, solves, List.copyOf(warnings));
        }

        private boolean mustStop() {
            boolean expired = deadline.expired();
            cutShort |= expired;
            return expired;
        }

        /** The log of the target over the error. */
        private double margin(double logAmount) {
            Deadline portion = deadline.portion(LATER_PORTION);
            Allocation trial = logAmount == most ? full : attempt(Math.exp(logAmount), portion);
            double margin = trial == null
                    ? -1
                    : Math.log(goal.targetError()) - trial.evaluation().worstLogError();
            if (trial != null && trial.worstError() <= goal.targetError()) {
                met.put(logAmount, trial);
                return Math.max(0, margin);
            }
            cutShort |= portion.expired();
            return Math.min(margin, -Double.MIN_NORMAL);
        }

        /** The solver applies, since it solved the whole link; so no answer means too little for the sample bounds. */
        private @Nullable Allocation attempt(double amount, Deadline portion) {
            Cell cell = full.evaluation().cell();
            solves++;
            try {
                Allocation trial =
                        solver.allocate(cell.withLink(goal.minimize().set(cell.link(), amount)), options, portion);
                return !onlyMinSamples || keepsMinSamples(trial) ? trial : null;
            } catch (NoAnswerException tooLittle) {
                return null;
            }
        }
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
