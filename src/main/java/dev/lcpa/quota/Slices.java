package dev.lcpa.quota;

import dev.lcpa.cell.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The tasks of one plan, and which slice each is in, by their positions. */
final class Slices {

    private final Uplink uplink;
    private final List<String> ids;
    private final List<Task> tasks;
    private final int[] sliceOfTask;
    private final RatePrior prior;

    Slices(Uplink uplink, List<SlicedTask> sliced, List<String> ids) {
        this.uplink = uplink;
        this.ids = ids;
        tasks = sliced.stream().map(SlicedTask::task).toList();
        if (tasks.isEmpty() || ids.size() > Uplink.MOST_SLICES) {
            throw new IllegalArgumentException("quotas need a task, and at most " + Uplink.MOST_SLICES + " slices");
        }
        uplink.objectionTo(ids.size()).ifPresent(objection -> {
            throw new IllegalArgumentException("minPercent " + objection);
        });
        sliceOfTask =
                sliced.stream().mapToInt(task -> ids.indexOf(task.slice())).toArray();
        prior = new RatePrior(uplink, ids.size());
    }

    List<Task> tasks() {
        return tasks;
    }

    RatePrior prior() {
        return prior;
    }

    int of(int task) {
        return sliceOfTask[task];
    }

    Map<String, Integer> named(int[] percents) {
        Map<String, Integer> named = new LinkedHashMap<>();
        ids.forEach(id -> named.put(id, percents[named.size()]));
        return Collections.unmodifiableMap(named);
    }

    /** The least percentage of each slice, which is an equal share for those of these tasks. */
    int[] least(IntPredicate getsAnEqualShare) {
        int[] least = new int[ids.size()];
        Arrays.fill(least, uplink.leastPercent());
        IntStream.range(0, tasks.size())
                .filter(getsAnEqualShare)
                .forEach(task -> least[of(task)] = uplink.equalPercent(ids.size()));
        return least;
    }

    QuotaSearch search(int[] least, IntFunction<Rates> ratesOfTask, IntPredicate decides) {
        Rates[] rates = IntStream.range(0, tasks.size()).mapToObj(ratesOfTask).toArray(Rates[]::new);
        return new QuotaSearch(uplink, sliceOfTask, least, rates, decides);
    }

    /** What these periods say of each task. */
    List<TaskHistory> historiesOf(List<Period> periods) {
        int[] claimed = new int[periods.size()];
        for (int turn = 0; turn < claimed.length; turn++) {
            Period period = periods.get(turn);
            if (period.percents().length != ids.size() || period.samples().length != tasks.size()) {
                throw new IllegalArgumentException(
                        "a period needs a percentage for each slice, and samples for each task");
            }
            claimed[turn] =
                    Arrays.stream(period.percents()).map(uplink::inWholeBlocks).sum();
        }
        double usual = usualSeconds(periods);
        List<TaskHistory> histories = new ArrayList<>();
        for (int task = 0; task < tasks.size(); task++) {
            TaskHistory history = new TaskHistory(uplink, prior);
            for (int turn = 0; turn < claimed.length; turn++) {
                Period period = periods.get(turn);
                int own = uplink.inWholeBlocks(period.percents()[of(task)]);
                history.add(own, claimed[turn], period.samples()[task], period.seconds(), period.seconds() / usual);
            }
            histories.add(history);
        }
        return histories;
    }

    /** The median, so that one long pause does not change what a period is. */
    static double usualSeconds(List<Period> periods) {
        return periods.stream()
                .mapToDouble(Period::seconds)
                .sorted()
                .skip(periods.size() / 2)
                .findFirst()
                .orElse(1);
    }
}
