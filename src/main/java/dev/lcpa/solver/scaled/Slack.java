package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Task;
import dev.lcpa.cell.TaskResults;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Spends a slack, in {@link Stages} that are each a whole solve. A stage holds the task that is costliest to improve at
 * 1 + slack times the worst open error, and keeps the result if the other open tasks gain more than that task loses.
 *
 * <p>A task is held by a {@linkplain Task#asCliff cliff}, and never above a target that it has met.
 */
final class Slack<T, R extends TaskResults> {

    /** Log errors that differ by less are equal. */
    private static final double LEAST_GAIN = 1e-6;

    private final List<Task> tasks;
    private final double logSlack;
    private final Method<T, R> method;
    private final Stages stages;

    /** The tasks as the next solve is to see them. */
    private List<Task> aims;

    /** The highest log error that each task may end at. */
    private final double[] ceilings;

    private T best;
    private R scored;
    private boolean cutShort;

    /** Goes on from an answer for these aims. Tasks that are not free are already held by theirs. */
    Slack(T start, R itsScore, List<Task> aims, IntPredicate isFree, Method<T, R> method, double slack) {
        this.method = method;
        this.aims = aims;
        best = start;
        scored = itsScore;
        tasks = scored.tasks();
        logSlack = Math.log1p(slack);
        stages = new Stages(tasks.size());
        IntStream.range(0, tasks.size()).filter(isFree.negate()).forEach(task -> stages.hold(task, 0));
        double[] logErrors = logErrorsOf(scored);
        double level = stages.worstOf(logErrors);
        ceilings = Kernels.tabulate(tasks.size(), task -> ceilingOf(task, isFree.test(task) ? level : logErrors[task]));
        stages.run(this::stage, () -> cutShort);
    }

    private double ceilingOf(int task, double level) {
        return scored.meetsItsTarget(task) ? Math.min(level + logSlack, -LEAST_GAIN) : level + logSlack;
    }

    T answer() {
        return best;
    }

    R results() {
        return scored;
    }

    boolean isCutShort() {
        return cutShort;
    }

    private void stage() {
        double[] logErrors = logErrorsOf(scored);
        double level = stages.worstOf(logErrors);
        double[] freed = Kernels.tabulate(logErrors.length, task -> freedAt(task, ceilingOf(task, level)));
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
        Arrays.stream(stages.openTasks()).forEach(task -> ceilings[task] = ceilingOf(task, level));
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
        T found = method.outOfTime().getAsBoolean() ? null : method.solve().apply(tried);
        cutShort = method.outOfTime().getAsBoolean();
        if (found == null) {
            return false;
        }
        R other = method.scoring().apply(found);
        double[] before = logErrorsOf(scored);
        double[] after = logErrorsOf(other);
        double gain = takersLevel - after[Leximin.worstAmong(after, isTaker)];
        boolean pays = Arrays.stream(givers)
                        .allMatch(task -> gain > Math.max(0, after[task] - before[task]) + LEAST_GAIN)
                && IntStream.range(0, after.length)
                        .allMatch(task -> after[task] <= Math.max(before[task], ceilings[task] + LEAST_GAIN / 1000));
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
        return own.curve().improves() ? own.asCliff(samplesFor(task, ceilings[task]), logError) : own;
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
