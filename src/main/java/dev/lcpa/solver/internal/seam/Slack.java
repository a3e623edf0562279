package dev.lcpa.solver.internal.seam;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TaskResults;
import dev.lcpa.cell.Warning;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.solver.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spends a slack, in {@link Stages} that are each a whole solve. A stage holds the task that is costliest to improve at
 * 1 + slack times the worst open error, and keeps the result if the other open tasks gain more than that task loses.
 *
 * <p>A task is held by a curve that falls off a cliff at the samples that it may keep. Any method that minimises the worst
 * error then gives it those samples and little more, so no method needs to know of slack.
 *
 * @param <T> the answer of one solve
 * @param <R> what such an answer brings the tasks
 */
public final class Slack<T, R extends TaskResults> {

    /**
     * The exponent of a cliff. A held task gets 4% more samples for each factor of e that the others gain. On a steeper
     * one, the descent under fading stalls.
     */
    private static final double STEEPEST = 25;

    /** Keeps the scale of a cliff within a double. */
    private static final double LARGEST_LOG = 300;

    private static final double ROUNDING = 1e-6;

    private static final Warning CUT_SHORT = new Warning(
            "slack-cut-short",
            "The time limit ended the spending of the slack, so the other tasks may gain more. Raise timeLimitMs.");

    private final List<Task> tasks;
    private final double logSlack;
    private final Function<T, R> scoring;
    private final Function<List<Task>, @Nullable T> solve;
    private final BooleanSupplier outOfTime;
    private final Stages stages;

    /** The tasks as the next solve is to see them. */
    private List<Task> aims;

    /** The highest log error that each task may end at. */
    private final double[] ceilings;

    private T best;
    private R scored;
    private boolean cutShort;

    /**
     * @param strict the answer with the least worst error
     * @param scoring scores any answer on the real tasks
     * @param solve for other tasks in their place; null if it finds no answer
     */
    public Slack(
            T strict,
            R itsScore,
            Function<T, R> scoring,
            Function<List<Task>, @Nullable T> solve,
            double slack,
            BooleanSupplier outOfTime) {
        this.scoring = scoring;
        this.solve = solve;
        this.outOfTime = outOfTime;
        best = strict;
        scored = itsScore;
        tasks = scored.tasks();
        aims = tasks;
        logSlack = Math.log1p(slack);
        stages = new Stages(tasks.size());
        ceilings = Kernels.filled(tasks.size(), stages.worstOf(logErrorsOf(scored)) + logSlack);
        if (slack > 0) {
            stages.run(this::stage, () -> cutShort);
        }
    }

    /** For a solve of a cell, whose further solves are inner ones of its progress. */
    public static <T> Slack<T, Evaluation> inCell(
            T strict,
            Evaluation itsScore,
            Function<T, Evaluation> scoring,
            BiFunction<Cell, Progress, T> solve,
            double slack,
            Progress progress) {
        Progress inner = slack > 0 ? progress.inner(1) : progress;
        return new Slack<>(
                strict,
                itsScore,
                scoring,
                aims -> inner.attempt(1, last -> solve.apply(itsScore.cell().withTasks(aims), last)),
                slack,
                () -> inner.stopped() || inner.outOfTime());
    }

    public T answer() {
        return best;
    }

    public R results() {
        return scored;
    }

    public List<Warning> warnings() {
        return cutShort ? List.of(CUT_SHORT) : List.of();
    }

    /** These powers, with the status and the bound of the strict answer. */
    public Solution solution(Solution strict, double[] powersWatts) {
        return new Solution(
                powersWatts,
                strict.status(),
                strict.method(),
                strict.iterations(),
                strict.lowerBound(),
                Stream.concat(strict.warnings().stream(), warnings().stream()).toList(),
                strict.trace());
    }

    private void stage() {
        double[] logErrors = logErrorsOf(scored);
        double level = stages.worstOf(logErrors);
        double[] freed = Kernels.tabulate(logErrors.length, task -> freedAt(task, level + logSlack));
        IntPredicate isWorst = task -> stages.isOpen(task) && logErrors[task] >= level - logSlack;
        int costliest = Leximin.worstAmong(freed, isWorst);
        // A task that is within the slack of its floor would take all that is freed, and gain nothing by it.
        int[] givers = IntStream.range(0, freed.length)
                .filter(task -> task == costliest || (isWorst.test(task) && logFloorOf(task) >= level - logSlack))
                .toArray();
        IntPredicate isTaker = task -> stages.isOpen(task) && Arrays.binarySearch(givers, task) < 0;
        int nextWorst = Leximin.worstAmong(logErrors, isTaker);
        if (nextWorst < 0) {
            return;
        }
        Arrays.stream(stages.openTasks()).forEach(task -> ceilings[task] = level + logSlack);
        boolean spent = Arrays.stream(givers).anyMatch(task -> freed[task] > 0)
                && tryGiving(givers, isTaker, logErrors[nextWorst]);
        // Givers that stand clear of the rest are stuck, and a slack may still help among the rest.
        if (spent || !isWorst.test(nextWorst)) {
            Arrays.stream(givers).forEach(task -> stages.hold(task, 0));
        }
    }

    /** The part of the power or the blocks that the task would give up at this log error. */
    private double freedAt(int task, double logError) {
        double history = tasks.get(task).historicalSamples();
        double sent = scored.taskSamples(task) - history;
        return sent > 0
                ? scored.resourceShare(task) * (1 - Math.max(0, samplesFor(task, logError) - history) / sent)
                : 0;
    }

    private boolean tryGiving(int[] givers, IntPredicate isTaker, double takersLevel) {
        List<Task> tried = new ArrayList<>(aims);
        Arrays.stream(givers).forEach(task -> tried.set(task, cliffOf(task, takersLevel)));
        T found = outOfTime.getAsBoolean() ? null : solve.apply(tried);
        cutShort = outOfTime.getAsBoolean();
        if (found == null) {
            return false;
        }
        R other = scoring.apply(found);
        double[] before = logErrorsOf(scored);
        double[] after = logErrorsOf(other);
        double gain = takersLevel - after[Leximin.worstAmong(after, isTaker)];
        boolean pays = Arrays.stream(givers).allMatch(task -> gain > Math.max(0, after[task] - before[task]) + ROUNDING)
                && IntStream.range(0, after.length).allMatch(task -> after[task] <= ceilings[task] + ROUNDING / 1000);
        if (pays) {
            best = found;
            scored = other;
            aims = tried;
        }
        return pays;
    }

    /** The task with a curve that passes this log error at the samples that keep it under its ceiling. */
    private Task cliffOf(int task, double logError) {
        Task own = tasks.get(task);
        double logSamples = Math.log(Math.max(samplesFor(task, ceilings[task]), 1e-9));
        double exponent = Math.min(STEEPEST, LARGEST_LOG / Math.abs(logSamples));
        Curve cliff = Curve.of(
                Math.exp(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, logError)) + exponent * logSamples), exponent);
        return own.curve().improves()
                ? new Task(
                        own.id(),
                        own.userIds(),
                        cliff,
                        own.sampleBits(),
                        own.historicalSamples(),
                        1,
                        Metric.LOSS,
                        own.hasTarget() ? 1 : Task.NO_TARGET)
                : own;
    }

    /** No more than the task has now, which is all that rounding could make it. */
    private double samplesFor(int task, double logError) {
        Task own = tasks.get(task);
        return Math.min(
                scored.taskSamples(task), own.curve().samplesFor(Math.exp(logError) / own.ratioOf(own.safetyFactor())));
    }

    private double logFloorOf(int task) {
        Task own = tasks.get(task);
        return Math.log(own.ratioOf(own.weightedFloor()));
    }

    private double[] logErrorsOf(R results) {
        return Kernels.tabulate(tasks.size(), task -> tasks.get(task).logRatio(results.taskSamples(task)));
    }
}
