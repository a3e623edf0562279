package dev.lcpa.solver.internal.fading;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NarrowGrants;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.internal.BoundedShares;
import dev.lcpa.solver.internal.BudgetSearch;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.group.GroupRates;
import dev.lcpa.solver.internal.group.SoftRate;
import dev.lcpa.solver.internal.mcs.McsSearch;
import dev.lcpa.solver.internal.mcs.SmoothRate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the worst error at the mean rates over a channel's snapshots, within the budget, the caps and the sample
 * bounds. It descends on smooth rates from a few starts, switches users on and off, and then serves the tasks that
 * could still gain. It does not fit the thresholds of many snapshots, since the next fades will be others.
 */
public final class FadingSearch {
    private static final long WORK_BETWEEN_CLOCK_READS = 2000;

    /** For the switches: this much for each snapshot, and at least the next. A unit takes about 20 ns. */
    private static final long WORK_FOR_EACH_SNAPSHOT = 10_000;

    private static final long LEAST_WORK = 320_000;

    private static final int FIRST_STEPS = 25;
    private static final double FIRST_ACCURACY = 5e-4;
    private static final int LAST_STEPS = 60;

    /** With a table, the true rates scatter about the smooth ones by more than this. */
    private static final double ACCURACY_WITH_TABLE = 2e-4;

    private static final int MOST_CORRECTIONS = 10;

    /** A user whose smooth rate is this near its last sample is meant to send them all. */
    private static final double ALL_BUT_EXHAUSTED = 0.995;

    private static final int MOST_STAGES = 8;

    /** A task with less than this part in the cost does not hold the others back. */
    private static final double LEAST_WEIGHT = 2e-3;

    /** What a held task's log error may rise by, for the sake of the others. */
    private static final double HOLD_SLACK = 1e-4;

    /** Powers must gain more than holding may cost before they replace those that a later stage found. */
    private static final double LEAST_GAIN = 3 * HOLD_SLACK;

    /** A steady answer sits on its thresholds, which the slightest fade would miss. */
    private static final double STEADY_HEADROOM = 1 + 1e-6;

    /** So few snapshots are subbands rather than a sample of the fading, and their thresholds are worth fitting. */
    private static final int FEW_SNAPSHOTS = 4;

    private static final long POLISH_WORK = 600_000;

    /** How far past a sample bound a correction aims. It grows with each round that still missed the bound. */
    private record Margin(double first, double growth) {
        static final Margin OF_STEPS = new Margin(1e-3, 1.7);
        static final Margin OF_SMOOTH_RATES = new Margin(1e-6, 3);

        double inRound(int round) {
            return first * Math.pow(growth, round);
        }
    }

    private final ScaledCell cell;
    private final Margin margin;
    private final Progress progress;
    private final WorkBudget work;
    private final FadingObjective objective;
    private final GroupRates group;
    private final LogDescent descent;
    private final FadingIncumbent best;
    private final int snapshots;
    private final boolean hasTable;
    private final double accuracy;

    /** Of any first stage so far, before its margins. */
    private double leastCost = Double.POSITIVE_INFINITY;

    private FadingSearch(ScaledCell cell, double tolerance, Progress progress) {
        this.cell = cell;
        this.progress = progress;
        work = new WorkBudget(progress::outOfTime, WORK_BETWEEN_CLOCK_READS);
        objective = new FadingObjective(cell);

        group = new GroupRates(cell, new SoftRate(cell.cell()), Math.max(1, objective.users.length), work);
        descent = new LogDescent(objective, group, work);
        best = new FadingIncumbent(objective, work);
        snapshots = cell.cell().channel().snapshots().size();
        hasTable = cell.cell().link().rateModel() instanceof McsTable;
        margin = hasTable ? Margin.OF_STEPS : Margin.OF_SMOOTH_RATES;
        accuracy = Math.max(tolerance, hasTable ? ACCURACY_WITH_TABLE : 0);
    }

    /**
     * The smooth solver gives the bound. The answer is no worse than equal power, than the answer for the steady channel
     * or than a feasible warm start. Those two are tried after the search has had its own way, so that they never hurt.
     *
     * @param steadyAnswer the best shares for a channel that does not fade; null if there are none
     */
    public static BoundedShares solve(
            ScaledCell cell,
            double @Nullable [] warmStart,
            double tolerance,
            Progress progress,
            McsSearch.SmoothSolver smoothSolver,
            Supplier<double @Nullable []> steadyAnswer) {
        FadingSearch search = new FadingSearch(cell, tolerance, progress);
        search.refuseFloorsOutOfReach();
        double bound = search.bound(smoothSolver);
        search.searchFromColdStarts();
        double[] steady = progress.mustStop() ? null : steadyAnswer.get();
        if (steady != null) {
            double[] raised = new double[steady.length];
            Kernels.scale(STEADY_HEADROOM, steady, raised);
            search.searchFrom(raised);
        }
        if (warmStart != null) {
            search.searchFrom(warmStart);
        }
        search.requireFloors();
        return new BoundedShares("fading-search", search.best.shares(), search.best.logError(), bound);
    }

    private void refuseFloorsOutOfReach() {
        int[] users = IntStream.range(0, cell.userCount())
                .filter(user -> cell.minRate()[user] > objective.alone[user] * (1 + 1e-9))
                .toArray();
        if (users.length > 0) {
            throw infeasible(
                    users,
                    "even alone and at full power, its mean rate is too low. Lower minSamples, lengthen the duration, or check that it is in a task");
        }
    }

    private void requireFloors() {
        if (!best.meetsFloors()) {
            throw progress.stopped()
                    ? new NoAnswerException(
                            "time-limit",
                            "A limit ended the search before any powers that meet every minSamples were found. Raise timeLimitMs.")
                    : infeasible(
                            Kernels.positivePlaces(cell.minRate()),
                            "the search found no powers that give them all such mean rates. Lower minSamples, or lengthen the duration");
        }
    }

    private InfeasibleBoundsException infeasible(int[] users, String reason) {
        return InfeasibleBoundsException.of(
                cell.cell(),
                users,
                reason + NarrowGrants.adviceFor(cell.cell(), users),
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    /** Without interference, a concave rate at the mean gain is at least the mean rate (Jensen's inequality). */
    private double bound(McsSearch.SmoothSolver smoothSolver) {
        Cell posted = cell.cell();
        SmoothRate smooth = SmoothRate.above(posted.link().rateModel());
        double[] ceilings = new double[cell.userCount()];
        Arrays.setAll(ceilings, user -> Math.min(objective.alone[user], cell.maxRate()[user]) / smooth.slope());
        ScaledCell relaxed = new ScaledCell(posted.withChannel(
                        posted.channel().withoutInterference().withoutFading()))
                .smoothed(smooth.slope(), smooth.gap(), cell.cap(), new double[ceilings.length], ceilings);
        return smoothSolver.solve(relaxed, progress.inner(relaxed, 1)).bound();
    }

    private void searchFromColdStarts() {
        List<double[]> starts = new ArrayList<>(List.of(equalAmong(objective.users), equalAmong(fewest())));
        starts.forEach(start -> best.offer(start, 0));
        if (!best.meetsFloors()) {
            // Users that are heard equally loudly drown each other least.
            double[] equallyLoud = BudgetSearch.even(restricted(cell.cap()), user -> cell.gain()[user])
                    .finish();
            best.offer(equallyLoud, 0);
            starts.add(equallyLoud);
        }
        Trial trial = null;
        for (int i = 0; i < starts.size() && objective.users.length > 0 && !progress.mustStop(); i++) {
            Trial found = descent.from(withFloorsOn(starts.get(i)), FIRST_STEPS, FIRST_ACCURACY);
            trial = trial == null || found.cost() < trial.cost() ? found : trial;
            completed(trial);
        }
        if (trial != null) {
            runStages(trial, starts);
        }
    }

    /** Searches again if the start, or a short descent from it, beats what is known. */
    private void searchFrom(double[] shares) {
        double[] start = restricted(shares);
        boolean beatsTheBest = best.offer(start, LEAST_GAIN);
        if (objective.users.length > 0 && !progress.mustStop()) {
            Trial trial = descent.from(withFloorsOn(start), FIRST_STEPS, FIRST_ACCURACY);
            if (beatsTheBest || trial.cost() < leastCost - FIRST_ACCURACY) {
                runStages(trial, List.of(best.shares()));
            }
        }
    }

    /** The answer is no worse on the posted snapshots than any of the rivals, whatever the margins would have cost. */
    private void runStages(Trial start, List<double[]> rivals) {
        Trial trial = start;
        for (int stage = 1; !progress.mustStop(); stage++) {
            work.allow(Math.max(LEAST_WORK, WORK_FOR_EACH_SNAPSHOT * snapshots) / stage);
            trial = new Switches(objective, group, descent, work).improve(trial);
            leastCost = stage == 1 ? Math.min(leastCost, trial.cost()) : leastCost;
            if (stage == 1 && snapshots > FEW_SNAPSHOTS) {
                SamplingMargins.set(objective, trial);
            }
            trial = settled(trial);
            if (stage == MOST_STAGES || !holdStuckTasks(trial)) {
                break;
            }
            trial = descent.from(trial.shares(), FIRST_STEPS, FIRST_ACCURACY);
        }
        if (hasTable && (snapshots <= FEW_SNAPSHOTS || !best.meetsFloors()) && !progress.mustStop()) {
            polish();
        }
        objective.reset();
        rivals.forEach(rival -> best.offer(rival, LEAST_GAIN));
    }

    private void completed(Trial trial) {
        best.offer(trial.shares(), 0);
        progress.completedAt(best::logError);
    }

    /** Equal powers for these users, as far as their caps allow. */
    private double[] equalAmong(int[] users) {
        double[] caps = new double[cell.userCount()];
        Arrays.stream(users).forEach(user -> caps[user] = cell.cap()[user]);
        return BudgetSearch.even(caps, user -> 1).finish();
    }

    /** The users with a floor, and the fastest of each task. */
    private int[] fewest() {
        IntStream fastest = Arrays.stream(objective.tasks)
                .mapToInt(task -> Arrays.stream(task.members())
                        .boxed()
                        .max(Comparator.comparingDouble(user -> Math.min(objective.alone[user], cell.maxRate()[user])))
                        .orElseThrow());
        return IntStream.concat(fastest, Arrays.stream(objective.users).filter(objective::hasFloor))
                .toArray();
    }

    private double[] restricted(double[] shares) {
        double[] kept = new double[shares.length];
        Arrays.stream(objective.users).forEach(user -> kept[user] = shares[user]);
        return kept;
    }

    /** A descent cannot raise a share from zero. */
    private double[] withFloorsOn(double[] shares) {
        double[] on = shares.clone();
        Arrays.stream(objective.users)
                .filter(user -> objective.hasFloor(user) && on[user] == 0)
                .forEach(user -> on[user] = cell.cap()[user] / objective.users.length);
        return on;
    }

    /** Descends to the end, and corrects the smooth rates until the true ones meet each bound that they were to meet. */
    private Trial settled(Trial start) {
        Trial trial = start;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            trial = descent.from(trial.shares(), LAST_STEPS, accuracy);
            best.offer(trial.shares(), Arrays.stream(objective.held).allMatch(Double::isNaN) ? 0 : LEAST_GAIN);
            progress.completedAt(best::logError);
            if (progress.mustStop() || !correct(trial, margin.inRound(round))) {
                break;
            }
        }
        return trial;
    }

    /** Returns whether any user needed it. */
    private boolean correct(Trial trial, double overshoot) {
        double[] rates = best.ratesAt(trial.shares());
        boolean corrected = false;
        for (int user : objective.users) {
            double smooth = trial.rates()[user];
            double maxRate = cell.maxRate()[user];
            boolean missesMaxRate = hasTable && smooth > ALL_BUT_EXHAUSTED * maxRate && rates[user] < maxRate;
            if (rates[user] < cell.minRate()[user] || missesMaxRate) {
                double aim = missesMaxRate ? maxRate : cell.minRate()[user];
                objective.correction[user] *= Math.max(0.5, rates[user] / Math.max(aim, smooth)) * (1 - overshoot);
                corrected = true;
            }
        }
        return corrected;
    }

    /** Holds the tasks that the cost rests on. False if none is left that could gain. */
    private boolean holdStuckTasks(Trial trial) {
        double[] logErrors = objective.logErrors(trial.rates());
        int[] open =
                IntStream.range(0, logErrors.length).filter(objective::isOpen).toArray();
        int[] stuck = Arrays.stream(open)
                .filter(task -> trial.taskWeights()[task] > LEAST_WEIGHT / open.length)
                .toArray();
        Arrays.stream(stuck).forEach(task -> objective.held[task] = logErrors[task] + HOLD_SLACK);
        return stuck.length > 0 && stuck.length < open.length;
    }

    /** Random changes of a few powers, each kept if the true rates gain by it. */
    private void polish() {
        SplittableRandom random = new SplittableRandom(1);
        work.allow(POLISH_WORK);
        while (!work.exhausted()) {
            double[] shares = best.shares().clone();
            double spread = 0.03 * Math.pow(30, random.nextDouble());
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int user = objective.users[random.nextInt(objective.users.length)];
                shares[user] = shares[user] > 0
                        ? shares[user] * Math.exp(spread * random.nextGaussian())
                        : objective.hasFloor(user) ? cell.cap()[user] * random.nextDouble() : 0;
            }
            best.offer(shares, 1e-12);
        }
        progress.completedAt(best::logError);
    }
}
