package dev.lcpa.controller.loop;

import dev.lcpa.quota.Period;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.wire.task.CommonTaskFields;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The last periods, from which the quotas are learnt, and the one that is open. A period has the same quotas throughout,
 * and closes once every task's rate in it is known. So it spans as many reports as the slowest trainer needs.
 */
final class Periods {

    private static final double SHORTEST_SECONDS = 1e-6;

    private final Deque<Period> closed = new ArrayDeque<>();
    private int[] percents = new int[0];
    private double start;

    List<Period> closed() {
        return List.copyOf(closed);
    }

    void add(Period period) {
        closed.addLast(period);
        if (closed.size() > QuotaPlanner.REMEMBERED_PERIODS) {
            closed.removeFirst();
        }
    }

    /** When they no longer describe the tasks and their slices. */
    void forget() {
        closed.clear();
        percents = new int[0];
    }

    /** These quotas have been in force since this time. */
    void under(int[] inForce, double since, List<TaskProgress> tasks) {
        if (!Arrays.equals(inForce, percents)) {
            percents = inForce;
            open(since, tasks);
        }
    }

    /** It drops what the open period had. */
    void open(double since, List<TaskProgress> tasks) {
        start = since;
        tasks.forEach(task -> task.tally().openPeriod(since));
    }

    /** Returns whether it has closed one. */
    boolean closeIfComplete(double now, double reportSeconds, List<TaskProgress> tasks) {
        double seconds = now - start;
        List<OptionalDouble> rates =
                tasks.stream().map(task -> task.rate(reportSeconds)).toList();
        if (seconds < SHORTEST_SECONDS
                || percents.length == 0
                || rates.stream().anyMatch(OptionalDouble::isEmpty)
                || tasks.stream().allMatch(task -> task.countedBy() == CountedBy.NOBODY)) {
            return false;
        }
        double[] samples = new double[tasks.size()];
        for (int task = 0; task < samples.length; task++) {
            tasks.get(task).closePeriod(rates.get(task).getAsDouble());
            samples[task] =
                    Math.min(CommonTaskFields.MOST, seconds * rates.get(task).getAsDouble());
        }
        add(new Period(seconds, percents, samples));
        open(now, tasks);
        return true;
    }
}
