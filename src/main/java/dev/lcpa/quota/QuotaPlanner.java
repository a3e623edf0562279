package dev.lcpa.quota;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Names;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.scaled.Goals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Says which quotas to set next, from those that were set and the samples that then arrived. It needs no model of the
 * radio, and keeps nothing between calls.
 *
 * <p>It learns each task's rate under any quotas, with its uncertainty. The forecast is that of the best quotas at the
 * expected rates. The quotas to set are the best at optimistic rates, so it tries what may be better, and that optimism
 * fades as the upload nears its end.
 *
 * @param slack as in {@link SolverOptions#slack}
 * @param explores false where no further period can be measured, so that trials would teach nothing
 */
public record QuotaPlanner(Uplink uplink, @Nullable Double slack, boolean explores) {

    /** Older periods play no part, so a caller need keep no more. */
    public static final int REMEMBERED_PERIODS = 600;

    /** In standard deviations, when as many periods are left as the trials so far have cost. */
    private static final double OPTIMISM = 1.3;

    /** That cost, in periods: at the start, and for each period since. */
    private static final double FIRST_COST = 5;

    private static final double COST_OF_A_PERIOD = 3;

    /** The optimism grows as this power of the log of the periods that are left. */
    private static final double OPTIMISM_GROWTH = 0.35;

    /** If after so many periods no quotas are expected to be best, it stops claiming blocks for trials. */
    private static final double TRIALS_BEFORE_NO_QUOTAS = 12;

    /** A target that comes first is planned with this factor on its missing samples, so that noise does not leave it just short. */
    private static final double RESERVE = 1.25;

    public QuotaPlanner {
        if (slack != null && !(slack >= 0 && slack <= 1)) {
            throw new IllegalArgumentException("slack must be from 0 to 1, but is " + slack);
        }
    }

    public QuotaPlanner(Uplink uplink) {
        this(uplink, null, true);
    }

    public QuotaPlanner exploring(boolean other) {
        return new QuotaPlanner(uplink, slack, other);
    }

    /** With the default time limit. */
    public QuotaPlan plan(List<SlicedTask> tasks, List<Period> periods, double secondsLeft) {
        return plan(tasks, periods, secondsLeft, Deadline.after(Deadline.DEFAULT_LIMIT));
    }

    /**
     * The quotas to set next.
     *
     * @param periods oldest first, and empty at the start
     * @param deadline ends the spending of a slack
     * @throws IllegalArgumentException if a period does not fit the tasks, the slices cannot all have the least
     *     percentage, or a loss lacks the target that it needs
     */
    public QuotaPlan plan(List<SlicedTask> tasks, List<Period> periods, double secondsLeft, Deadline deadline) {
        if (!(secondsLeft > 0 && Double.isFinite(secondsLeft))) {
            throw new IllegalArgumentException("the time that is left must be above 0, but is " + secondsLeft);
        }
        Slices slices = new Slices(uplink, tasks, SlicedTask.slicesOf(tasks));
        List<Period> recent = periods.subList(Math.max(0, periods.size() - REMEMBERED_PERIODS), periods.size());
        List<TaskHistory> histories = slices.historiesOf(recent);
        List<Task> goals = slices.tasks();
        boolean anyUnmet = goals.stream().anyMatch(task -> !task.meetsItsTarget());
        int[] least = slices.least(task -> tasks.get(task).sharesEqually()
                || (histories.get(task).needsATrial()
                        && goals.get(task).curve().improves()
                        && !(anyUnmet && goals.get(task).meetsItsTarget())));
        IntPredicate canGain = task -> !tasks.get(task).sharesEqually()
                && histories.get(task).isSending()
                && goals.get(task).curve().improves();

        QuotaSearch expected = slices.search(least, task -> histories.get(task).rates(0), canGain);
        Goals<int[], Forecast> best = expected.toGoals(goals, secondsLeft, slack, 1, deadline);
        if (recent.isEmpty()) {
            return new QuotaPlan(slices.named(best.answer()), Optional.empty(), OptionalDouble.empty(), List.of());
        }

        boolean isSettled = recent.size() >= TRIALS_BEFORE_NO_QUOTAS
                && Arrays.stream(best.answer()).sum() == 0;
        double optimism = explores && !isSettled ? optimism(recent, secondsLeft) : 0;
        IntPredicate needsMore = needsMore(best, canGain, slices, least);
        Goals<int[], Forecast> next = slices.search(
                        least, task -> histories.get(task).rates(optimism), needsMore)
                .toGoals(goals, secondsLeft, slack, RESERVE, deadline);

        List<Warning> warnings = new ArrayList<>(best.results().taskWarnings(uplink.isPlain() ? "uplink" : "blocks"));
        warnings.addAll(next.warnings());
        Names.sentence(
                        "No samples have arrived lately for %s, so no more are expected. Check that there are devices in that slice, and that they have data.",
                        tasks.size(),
                        task -> goals.get(task).id(),
                        task -> histories.get(task).isIdle())
                .ifPresent(detail -> warnings.add(new Warning("task-idle", detail)));
        return new QuotaPlan(
                slices.named(next.answer()),
                Optional.of(best.results()),
                best.results().hasTargets()
                        ? OptionalDouble.of(secondsToTargets(slices, least, histories, canGain))
                        : OptionalDouble.empty(),
                warnings);
    }

    /** Trials pay while much time is left to use what they find, and little has been tried. */
    private static double optimism(List<Period> periods, double secondsLeft) {
        double periodsAfterTheNext = Math.max(0, secondsLeft / Slices.usualSeconds(periods) - 1);
        double worth =
                Math.min(REMEMBERED_PERIODS, periodsAfterTheNext) / (FIRST_COST + COST_OF_A_PERIOD * periods.size());
        return OPTIMISM * Math.pow(Math.log1p(worth) / Math.log(2), OPTIMISM_GROWTH);
    }

    /** Leaves out of the trials a task that is already better than the worst will be, unless its quota is seen to help. */
    private static IntPredicate needsMore(
            Goals<int[], Forecast> best, IntPredicate canGain, Slices slices, int[] least) {
        Forecast end = best.results();
        Map<Boolean, Double> worstByKind = IntStream.range(0, end.tasks().size())
                .filter(canGain)
                .boxed()
                .collect(Collectors.toMap(
                        task -> end.tasks().get(task).hasTarget(),
                        task -> end.tasks().get(task).logRatio(end.taskSamples(task)),
                        Math::max));
        return canGain.and(task -> {
            Task own = end.tasks().get(task);
            return best.answer()[slices.of(task)] > least[slices.of(task)]
                    || own.logRatio(own.historicalSamples()) >= worstByKind.getOrDefault(own.hasTarget(), 0.0);
        });
    }

    /** The time that a task needs is its missing samples over its rate. That is a curve too, so the same search serves. */
    private static double secondsToTargets(
            Slices slices, int[] least, List<TaskHistory> histories, IntPredicate canGain) {
        double[] missing = slices.tasks().stream()
                .mapToDouble(task -> task.hasTarget() ? task.samplesForTarget() - task.historicalSamples() : 0)
                .toArray();
        IntPredicate waits = canGain.and(task -> missing[task] > 0 && Double.isFinite(missing[task]));
        List<Task> times = IntStream.range(0, missing.length)
                .mapToObj(task -> Task.of("", Curve.of(waits.test(task) ? missing[task] : 0, 1), 0)
                        .withMetric(Metric.LOSS))
                .toList();
        QuotaSearch search = slices.search(least, task -> histories.get(task).rates(0), waits);
        Forecast inASecond = search.forecast(times, 1, search.solve(times, 1));
        return IntStream.range(0, missing.length)
                .filter(waits)
                .mapToDouble(inASecond::error)
                .max()
                .orElse(0);
    }

    /**
     * A first guess, for a caller that has a model of the rates and no periods.
     *
     * @param leastPercents of every slice, in order
     */
    public Map<String, Integer> guess(
            List<ModelledTask> tasks, Map<String, Integer> leastPercents, double seconds, Deadline deadline) {
        Slices slices = new Slices(
                uplink, tasks.stream().map(ModelledTask::task).toList(), List.copyOf(leastPercents.keySet()));
        Rates relative = slices.prior().relativeRates();
        QuotaSearch search = slices.search(
                leastPercents.values().stream().mapToInt(Integer::intValue).toArray(),
                task -> (own, claimed) ->
                        Math.min(tasks.get(task).mostRate, tasks.get(task).equalRate * relative.at(own, claimed)),
                task -> tasks.get(task).equalRate > 0
                        && slices.tasks().get(task).curve().improves());
        return slices.named(search.toGoals(slices.tasks(), seconds, slack, RESERVE, deadline)
                .answer());
    }

    /** With its samples a second under equal quotas, and the most that it has to send. */
    public record ModelledTask(SlicedTask task, double equalRate, double mostRate) {}
}
