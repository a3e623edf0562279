package dev.lcpa.quota;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Task;
import dev.lcpa.solver.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Plays a planner against a cell that is given by its rates. */
public final class Loop {

    public final List<Period> periods = new ArrayList<>();
    public List<SlicedTask> tasks;
    private final QuotaPlanner planner;
    private QuotaPlan last;

    public Loop(QuotaPlanner planner, List<Task> tasks) {
        this.planner = planner;
        this.tasks = tasks.stream().map(SlicedTask::of).toList();
    }

    /** So many tasks with one curve and 100 samples each. */
    public static List<Task> alike(int count) {
        return IntStream.range(0, count)
                .mapToObj(m -> Task.of("task-" + m, Curve.of(7.3, 0.69), 100))
                .toList();
    }

    /** The cell gives a task's samples a second, from the task's place and all the percentages. */
    public Loop play(int count, int left, BiFunction<Integer, int[], Double> cell) {
        for (int turn = 0; turn < count; turn++) {
            last = plan(left - turn);
            int[] percents = percents();
            double[] samples = IntStream.range(0, tasks.size())
                    .mapToDouble(m -> cell.apply(m, percents))
                    .toArray();
            periods.add(new Period(1, percents, samples));
            tasks = IntStream.range(0, samples.length)
                    .mapToObj(m -> new SlicedTask(
                            tasks.get(m).task().withHistoricalSamples(held(m) + samples[m]),
                            tasks.get(m).slice(),
                            tasks.get(m).equalShare()))
                    .toList();
        }
        return this;
    }

    public QuotaPlan plan(double secondsLeft) {
        return planner.plan(tasks, periods, secondsLeft, Deadline.after(Duration.ofMinutes(1)));
    }

    QuotaPlan last() {
        return last;
    }

    int[] percents() {
        return last.percents().values().stream().mapToInt(Integer::intValue).toArray();
    }

    double held(int task) {
        return tasks.get(task).task().historicalSamples();
    }

    double fewestSamples() {
        return IntStream.range(0, tasks.size()).mapToDouble(this::held).min().orElseThrow();
    }

    /** A slice's own share, and an equal part of what is unclaimed. */
    public static double withLending(int slice, int[] percents) {
        return (percents[slice] + (100.0 - Arrays.stream(percents).sum()) / percents.length) / 100;
    }
}
