package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TaskResults;
import dev.lcpa.cell.Warning;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Status;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the tasks' owners want beyond the least worst error. After the strict solve it goes through these steps, each only
 * where it applies:
 *
 * <ol>
 *   <li>Targets that can be met come before tasks that have none, and before targets that are out of reach.
 *   <li>A task whose few points are flat so far gets an equal share.
 *   <li>The rest goes to the worst of the other tasks, among which the {@link Slack} is spent.
 * </ol>
 *
 * A task that is served first is held by a {@linkplain Task#asCliff cliff}.
 */
public final class Goals<T, R extends TaskResults> {

    /** Where a floor decides and the caller gives none. */
    private static final double DEFAULT_SLACK = 0.02;

    /** A cliff lies this far above the others' log error, which brings its task 0.4% more than it must have. */
    private static final double CLEARANCE = 0.1;

    /** The others' log error depends a little on the cliffs, so it is found in a few solves. */
    private static final int MOST_SOLVES = 5;

    /** A cliff counts the new samples, and this part of them as its history, so that a long history does not blunt it. */
    private static final double FOOT = 0.05;

    private static final Warning CUT_SHORT = new Warning(
            "slack-cut-short",
            "The time limit ended the sharing out of what the worst task or the targets leave, so the other tasks may gain more. Raise timeLimitMs.");

    private final Method<T, R> method;
    private final List<Task> tasks;
    private final double strictRatio;

    /** The samples that a task is held at; NaN for the others. */
    private final double[] held;

    private List<Task> aims;
    private T best;
    private R scored;
    private boolean isReordered;
    private boolean isCutShort;

    /**
     * Goes through the steps.
     *
     * @param strict the answer for the {@link #firstAims}
     * @param slack null for the default
     * @param reserve the factor on the new samples of a target that comes first, which is above 1 where rates are uncertain
     */
    public Goals(T strict, Method<T, R> method, @Nullable Double slack, double reserve) {
        this.method = method;
        best = strict;
        scored = method.scoring().apply(strict);
        tasks = scored.tasks();
        aims = tasks;
        strictRatio = scored.worstRatio();
        held = Kernels.filled(tasks.size(), Double.NaN);
        holdReachableTargets(slack == null || slack > 0, reserve);
        holdUndecidedTasks();
        if (isReordered) {
            serveTheRest();
        }
        double spent = slack != null
                ? slack
                : Arrays.stream(scored.floorsThatDecide()).anyMatch(this::isFree) ? DEFAULT_SLACK : 0;
        if (spent > 0 && !isCutShort) {
            Slack<T, R> spending = new Slack<>(best, scored, aims, this::isFree, method, spent);
            best = spending.answer();
            scored = spending.results();
            isCutShort = spending.isCutShort();
        }
    }

    /**
     * The tasks of the strict solve. If only some have targets, it serves those alone.
     *
     * @throws IllegalArgumentException if a loss with no target would be compared with another task's error
     */
    public static List<Task> firstAims(List<Task> tasks) {
        List<Task> untargeted = tasks.stream().filter(task -> !task.hasTarget()).toList();
        if (untargeted.size() > 1 && untargeted.stream().anyMatch(task -> task.metric() == Metric.LOSS)) {
            throw new IllegalArgumentException(
                    "a loss needs a targetError, since it has its own unit and cannot be compared with another task's error");
        }
        return isMixed(tasks)
                ? only(
                        tasks,
                        task -> tasks.get(task).hasTarget() && !tasks.get(task).isHopeless())
                : tasks;
    }

    /** False where the strict answer is sure to stand, which spares the paper's cells a scoring. */
    public static boolean mayApply(List<Task> tasks, @Nullable Double slack) {
        return (slack != null && slack > 0)
                || isMixed(tasks)
                || tasks.stream()
                        .anyMatch(task -> task.isUndecided() || task.curve().c() > 0);
    }

    private static boolean isMixed(List<Task> tasks) {
        return tasks.stream().anyMatch(task -> task.hasTarget() != tasks.get(0).hasTarget());
    }

    private static List<Task> only(List<Task> tasks, IntPredicate served) {
        return IntStream.range(0, tasks.size())
                .mapToObj(task -> served.test(task)
                        ? tasks.get(task)
                        : tasks.get(task).withNoClaim().withTargetError(1))
                .toList();
    }

    private int[] those(IntPredicate test) {
        return IntStream.range(0, tasks.size()).filter(test).toArray();
    }

    private boolean isFree(int task) {
        return Double.isNaN(held[task]);
    }

    private boolean improves(int task) {
        return tasks.get(task).curve().improves();
    }

    /** A floor that decides, just under a target that is still missed, is as hopeless as one above it. */
    private void holdReachableTargets(boolean floorsGiveWay, double reserve) {
        int[] floored = floorsGiveWay && !isMixed(tasks) ? scored.floorsThatDecide() : new int[0];
        R strict = scored;
        IntPredicate isOutOfReach = task -> tasks.get(task).isHopeless()
                || (Arrays.binarySearch(floored, task) >= 0 && !strict.meetsItsTarget(task));
        int[] first = those(task -> tasks.get(task).hasTarget() && improves(task) && !isOutOfReach.test(task));
        if (!isMixed(tasks)) {
            int[] missed = Arrays.stream(first)
                    .filter(task -> !strict.meetsItsTarget(task))
                    .toArray();
            boolean isCrowdedOut = missed.length > 0 && those(isOutOfReach.and(this::improves)).length > 0;
            T alone = isCrowdedOut ? solve(only(tasks, isOutOfReach.negate())) : null;
            if (alone == null
                    || Arrays.stream(missed).noneMatch(method.scoring().apply(alone)::meetsItsTarget)) {
                return;
            }
            best = alone;
            scored = method.scoring().apply(alone);
        }
        for (int task : first) {
            double history = tasks.get(task).historicalSamples();
            held[task] = Math.min(
                    history + reserve * (tasks.get(task).samplesForTarget() - history), scored.taskSamples(task));
        }
        isReordered = true;
    }

    /** Beside tasks with no targets, one that is out of reach has no ratio to be compared by, so it shares equally too. */
    private void holdUndecidedTasks() {
        boolean isMixed = isMixed(tasks);
        int[] equal = those(task -> !scored.meetsItsTarget(task)
                && ((isMixed && tasks.get(task).hasTarget())
                        ? isFree(task) && (improves(task) || tasks.get(task).isUndecided())
                        : tasks.get(task).isUndecided()));
        if (equal.length == 0) {
            return;
        }
        R equally = method.equalShares().get();
        // One that is better than the others will be needs nothing, whatever its curve turns out to be.
        double level = Arrays.stream(
                        those(task -> isFree(task) && !tasks.get(task).isUndecided()))
                .mapToDouble((isMixed ? equally : scored)::ratio)
                .max()
                .orElse(0);
        for (int task : equal) {
            if (tasks.get(task).hasTarget() || scored.ratio(task) >= level) {
                held[task] = equally.taskSamples(task);
                isReordered = true;
            }
        }
    }

    private void serveTheRest() {
        R before = scored;
        int[] toKeep = those(task -> !isFree(task) && before.meetsItsTarget(task));
        double level = levelOfTheRest(method.equalShares().get(), 0) + CLEARANCE;
        double lowest = Double.POSITIVE_INFINITY;
        for (int solves = 0; solves < MOST_SOLVES; solves++) {
            List<Task> tried = withCliffsAt(level);
            T found = solve(tried);
            if (found == null) {
                return;
            }
            R results = method.scoring().apply(found);
            double reached = levelOfTheRest(results, level - CLEARANCE);
            boolean keepsThem = Arrays.stream(toKeep).allMatch(results::meetsItsTarget);
            if (keepsThem && reached < lowest) {
                lowest = reached;
                best = found;
                scored = results;
                aims = tried;
            }
            if (keepsThem && Math.abs(level - reached - CLEARANCE) < CLEARANCE) {
                return;
            }
            level = keepsThem ? reached + CLEARANCE : Math.max(level, reached) + CLEARANCE * (1 << (2 * solves));
        }
    }

    /** The worst log ratio among the free tasks that get samples. One that is stuck does not vie with the cliffs. */
    private double levelOfTheRest(R results, double otherwise) {
        return Arrays.stream(those(task -> isFree(task)
                        && improves(task)
                        && results.taskSamples(task) > tasks.get(task).historicalSamples()))
                .mapToDouble(task -> tasks.get(task).logRatio(results.taskSamples(task)))
                .max()
                .orElse(otherwise);
    }

    private List<Task> withCliffsAt(double level) {
        return IntStream.range(0, tasks.size())
                .mapToObj(task -> {
                    Task own = tasks.get(task);
                    double more = held[task] - own.historicalSamples();
                    return isFree(task)
                            ? own
                            : more > 0
                                    ? own.withHistoricalSamples(FOOT * more).asCliff((1 + FOOT) * more, level)
                                    : own.withNoClaim();
                })
                .toList();
    }

    private @Nullable T solve(List<Task> others) {
        T found = method.outOfTime().getAsBoolean() ? null : method.solve().apply(others);
        isCutShort = method.outOfTime().getAsBoolean();
        return found;
    }

    public T answer() {
        return best;
    }

    public R results() {
        return scored;
    }

    public List<Warning> warnings() {
        return isCutShort ? List.of(CUT_SHORT) : List.of();
    }

    /** These powers, with the bound of the strict answer. Its proof stays through a slack, but not if the order has changed. */
    public Solution solution(Solution strict, double[] powersWatts) {
        boolean losesItsProof = isReordered && (isMixed(tasks) || scored.worstRatio() > strictRatio);
        return new Solution(
                powersWatts,
                losesItsProof && strict.status() == Status.OPTIMAL ? Status.CONVERGED : strict.status(),
                strict.method(),
                strict.iterations(),
                strict.lowerBound(),
                Stream.concat(strict.warnings().stream(), warnings().stream()).toList(),
                strict.trace());
    }
}
