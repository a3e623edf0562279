package dev.lcpa.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.Warning;
import dev.lcpa.numeric.Boundary;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The trials of one plan. Each is a whole solve, so it works on the log of the amount, in which the log error is
 * nearly linear.
 */
final class PlanSearch {

    /** Half of the 0.1% that a plan promises, which leaves the rest for the solver's own tolerance. */
    private static final double ACCURACY = Math.log1p(5e-4);

    private static final double TRIAL_PORTION = 0.25;
    private static final double SCAN_PORTION = 0.6;

    /** A scan takes steps of 1.5 dB, or longer ones where that would be too many. */
    private static final double LEAST_SCAN_STEP = Math.log(2) / 2;

    private static final int MOST_SCAN_STEPS = 24;
    private static final int FINEST_SCAN = 16;

    /** A smaller rise of the log error is a solver's tolerance. */
    private static final double REAL_RISE = 1e-4;

    private static final Warning ONLY_MIN_SAMPLES = new Warning(
            "min-samples-decide",
            "The historical samples already meet the target; this is the least that delivers every minSamples.");
    private static final Warning CUT_SHORT = new Warning(
            "plan-cut-short",
            "The plan meets the target, but less may do: the search was cut short. Raise timeLimitMs.");
    private static final Warning NOT_MONOTONIC = new Warning(
            "not-monotonic",
            "This solver's error sometimes rises with more time or power. The plan meets the target, but more may miss it, and an amount between two that were tried may need less. 'auto' seeks the least error at every amount.");

    private final Solver solver;
    private final SolverOptions options;
    private final Goal goal;

    private final Cell cell;
    private final boolean onlyMinSamples;
    private final Deadline deadline;
    private final double most;
    private final double floor;
    private Boundary boundary = new Boundary(this::margin, this::mustStop);

    /** By the log of the amount. */
    private final TreeMap<Double, Allocation> answers = new TreeMap<>();

    private int solves = 1;
    private boolean cutShort;

    /** Starts from the answer on the whole link. */
    PlanSearch(
            Solver solver,
            SolverOptions options,
            Goal goal,
            Allocation full,
            boolean onlyMinSamples,
            Deadline deadline) {
        this.solver = solver;
        this.options = options;
        this.goal = goal;

        this.onlyMinSamples = onlyMinSamples;
        this.deadline = deadline;
        cell = full.evaluation().cell();
        most = Math.log(goal.minimize().of(cell.link()));
        floor = Math.log(goal.minimize().least());
        answers.put(most, full);
    }

    Plan run() {
        boolean scans = !solver.capabilities().monotonic() && !onlyMinSamples;
        double stride = scans ? scan() : 1;
        Double enough = answers.keySet().stream()
                .filter(amount -> meets(answers.get(amount)))
                .findFirst()
                .orElse(null);
        if (enough == null) {
            throw new TargetOutOfReachException(
                    goal,
                    Collections.min(
                            answers.descendingMap().values(),
                            Comparator.comparingDouble(
                                    answer -> answer.evaluation().worstRatio())),
                    errorRises());
        }
        double least = narrow(enough, stride);
        // A miss may stem from before the powers that now meet the target were known, and with those it could be a hit.
        for (double before = most + 1;
                !scans && least < before && isDoubtful(answers.lowerEntry(least));
                least = narrow(least, 0)) {
            before = least;
            answers.headMap(least).clear();
            boundary = new Boundary(this::margin, this::mustStop);
        }
        Allocation best = requireNonNull(answers.get(least));

        List<Warning> warnings = new ArrayList<>(onlyMinSamples ? List.of(ONLY_MIN_SAMPLES) : List.of());
        if (scans && errorRises()) {
            warnings.add(NOT_MONOTONIC);
        }
        if (cutShort) {
            warnings.add(CUT_SHORT);
        }
        Link link = best.evaluation().cell().link();
        return new Plan(
                link.durationSeconds(),
                link.totalPowerWatts(),
                best,
                cutShort ? Status.STOPPED : Status.CONVERGED,
                solves,
                List.copyOf(warnings),
                null);
    }

    /** From an amount that is enough, it strides down to one that is not, and returns the least in between that is. */
    private double narrow(double known, double firstStride) {
        double enough = known;
        double stride = Math.max(firstStride, ACCURACY / 2);
        double less = Math.max(
                floor, Math.max(enough - firstStride - ACCURACY, requireNonNullElse(answers.lowerKey(enough), floor)));
        while (less < enough && boundary.passes(less)) {
            stride *= 2;
            enough = less;
            less = Math.max(floor, enough - stride);
        }
        return boundary.between(enough, less, ACCURACY);
    }

    private boolean isDoubtful(Map.@Nullable Entry<Double, Allocation> miss) {
        return miss != null && !cutShort && !provesItsMiss(miss.getValue());
    }

    private boolean provesItsMiss(Allocation trial) {
        return trial.solution().status() == Status.OPTIMAL
                || trial.worstRatioBound().orElse(0) > goal.mostRatio();
    }

    /** Tries even steps down to where no powers could meet the target, and returns their length. */
    private double scan() {
        double hopeless = new Boundary(this::marginIfAlone, () -> false).between(most, floor, LEAST_SCAN_STEP);
        double step = Math.max(LEAST_SCAN_STEP, (most - hopeless) / MOST_SCAN_STEPS);
        Deadline portion = deadline.portion(SCAN_PORTION);
        for (int i = 1; most - step * i >= hopeless && !cutShort; i++) {
            boundary.passes(most - step * i);
            cutShort |= portion.expired();
        }
        // The target may be met only in a narrow dip beside the best of those.
        for (double offset = step / 2;
                offset > step / FINEST_SCAN
                        && !cutShort
                        && answers.values().stream().noneMatch(this::meets);
                offset /= 2) {
            double best = Collections.min(
                    answers.descendingMap().keySet(),
                    Comparator.comparingDouble(amount ->
                            requireNonNull(answers.get(amount)).evaluation().worstRatio()));
            boundary.passes(Math.max(floor, best - offset));
            boundary.passes(Math.min(most, best + offset));
        }
        return step;
    }

    /** The margin if each user had the link and the budget to itself, which no solver beats. */
    private double marginIfAlone(double logAmount) {
        Cell scaled = cellAt(logAmount);
        Link link = scaled.link();
        double[] rates = Kernels.tabulate(
                cell.userCount(),
                user -> link.rateModel()
                        .rate(scaled.snr(
                                user,
                                Math.min(
                                        link.totalPowerWatts(),
                                        cell.users().get(user).maxPowerWatts()))));
        return Math.log(goal.mostRatio()) - Delivery.of(scaled, rates).worstLogError();
    }

    private boolean errorRises() {
        double least = Double.POSITIVE_INFINITY;
        for (Allocation answer : answers.values()) {
            if (answer.evaluation().worstLogError() > least + REAL_RISE) {
                return true;
            }
            least = Math.min(least, answer.evaluation().worstLogError());
        }
        return false;
    }

    private boolean mustStop() {
        boolean expired = deadline.expired();
        cutShort |= expired;
        return expired;
    }

    private boolean meets(@Nullable Allocation answer) {
        return answer != null && answer.evaluation().worstRatio() <= goal.mostRatio();
    }

    /** The log of the target over the error. */
    private double margin(double logAmount) {
        Deadline portion = deadline.portion(TRIAL_PORTION);
        Allocation trial = answers.containsKey(logAmount) ? answers.get(logAmount) : attempt(logAmount, portion);
        double margin = trial == null
                ? -1
                : Math.log(goal.mostRatio()) - trial.evaluation().worstLogError();
        if (meets(trial)) {
            return Math.max(0, margin);
        }
        cutShort |= portion.expired();
        return Math.min(margin, -Double.MIN_NORMAL);
    }

    /** The solver applies, since it solved the whole link; so no answer means too little for the sample bounds. */
    private @Nullable Allocation attempt(double logAmount, Deadline portion) {
        solves++;
        try {
            Allocation trial = solve(cellAt(logAmount), portion);
            if (onlyMinSamples && !keepsMinSamples(trial)) {
                return null;
            }
            answers.put(logAmount, trial);
            return trial;
        } catch (NoAnswerException tooLittle) {
            return null;
        }
    }

    /** A local search may miss powers that it found at another amount, so a miss that it cannot prove is tried from those. */
    private Allocation solve(Cell scaled, Deadline portion) {
        Allocation trial = solver.allocate(scaled, options, portion);
        Allocation leastEnough =
                answers.values().stream().filter(this::meets).findFirst().orElse(null);

        if (meets(trial)
                || provesItsMiss(trial)
                || leastEnough == null
                || !solver.capabilities().monotonic()) {
            return trial;
        }
        double[] watts = leastEnough.evaluation().powersWatts();
        double budget = scaled.link().totalPowerWatts();
        Kernels.scale(budget / Math.max(budget, Kernels.sum(watts)), watts, watts);
        solves++;
        return solver.allocate(scaled, options.withInitialPowersWatts(watts), portion);
    }

    private Cell cellAt(double logAmount) {
        return cell.withLink(goal.minimize().set(cell.link(), Math.exp(logAmount)));
    }

    static boolean keepsMinSamples(Allocation allocation) {
        return allocation.evaluation().breaches().stream()
                .noneMatch(breach -> breach.code().equals("min-samples-not-met"));
    }
}
