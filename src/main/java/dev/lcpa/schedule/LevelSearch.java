package dev.lcpa.schedule;

import dev.lcpa.numeric.Boundary;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.solver.scaled.Stages;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least log error that the open tasks can all reach in the time that there is, while the held ones keep their
 * nats. The master's prices give a lower bound on the time for any log error. Where that bound meets the time is the
 * next log error to try, so the tries rise to the answer and end on it.
 */
final class LevelSearch {
    /** The least time in which each task gets the nats that it needs. */
    interface Programme {
        /** Each need is within its task's reach, and is 0 or clear of the tolerance. Null if time ran out. */
        Master.@Nullable Optimum solve(double[] needs);
    }

    /** The shares may overrun the time by this much. They are then scaled to fit. */
    static final double OVERRUN = 1e-9;

    /** The most that a task can get is rounded down by this share. */
    private static final double MOST_NATS_MARGIN = 1 - 1e-10;

    /** A held task may lose this share of its nats, so that its constraint keeps an interior. */
    private static final double HOLD_SLACK = 3e-9;

    private static final double ACCURACY = 1e-14;
    private static final double FIRST_STEP = 1e-3;
    private static final int MOST_TRIES = 200;

    private final Demands demands;
    private final Programme master;
    private final Stages stages;
    private final double available;

    /** Here every open task needs its whole reach, and at the highest none needs anything. */
    private final double lowest;

    private final double highest;
    private double logError;

    /**
     * @param available 1, but for rounding
     * @param known a schedule that is near the answer, or at least of its order
     */
    LevelSearch(Demands demands, Programme master, Stages stages, double available, TimeShares known) {
        this.demands = demands;
        this.master = master;
        this.stages = stages;
        this.available = available;
        double low = 0;
        double high = 0;
        for (int task = 0; task < demands.tasks.length; task++) {
            low = Math.min(low, demands.tasks[task].logError(demands.reach[task]));
            high = Math.max(high, demands.tasks[task].logError(0));
        }
        lowest = low - 1;
        highest = high + 1;
        double[] reached = demands.logErrors(known);
        logError = lowest;
        for (int task = 0; task < demands.tasks.length; task++) {
            boolean gains = stages.isOpen(task) && demands.need(task, reached[task] - FIRST_STEP) < demands.reach[task];
            logError = gains ? Math.max(logError, reached[task] - FIRST_STEP) : logError;
        }
    }

    /** Whether the task is open, and gets less than its whole reach. */
    boolean wantsMore(int task) {
        return stages.isOpen(task) && demands.need(task, logError) < demands.reach[task];
    }

    double logError() {
        return logError;
    }

    boolean anyWantsMore() {
        return IntStream.range(0, demands.tasks.length).anyMatch(this::wantsMore);
    }

    /** With the patterns known now, from the last answer. Null if time ran out, or not even the held tasks fit. */
    Master.@Nullable Optimum solve() {
        boolean fromBelow = logError == lowest;
        Master.Optimum before = null;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double[] needs = Kernels.tabulate(demands.tasks.length, task -> need(task, logError));
            Master.Optimum optimum = master.solve(needs);
            if (optimum == null || (fromBelow && optimum.time() <= available + OVERRUN)) {
                return optimum == null || before == null || pricesAnOpenTask(optimum)
                        ? optimum
                        : optimum.pricedAs(before);
            }
            Boundary fits = new Boundary(level -> spareTime(optimum, level), () -> false);
            if (!fits.passes(highest)) {
                return null;
            }
            logError = fits.passes(lowest) ? lowest : fits.between(highest, lowest, ACCURACY);
            fromBelow = true;
            before = optimum;
        }
        return null;
    }

    /** Holds the tasks that have a price, since they cannot gain, or else the worst. It holds none if no other wants more. */
    void holdStuckTasks(Master.Optimum optimum, double[] rates) {
        double[] nats = demands.nats(rates);
        int[] stuck = IntStream.range(0, nats.length)
                .filter(task -> wantsMore(task) && optimum.taskPrices()[task] > 0)
                .toArray();
        if (stuck.length == 0) {
            stuck = new int[] {Leximin.worstAmong(demands.cell.logErrors(demands.tasks, rates), this::wantsMore)};
        }
        if (stuck.length
                < IntStream.range(0, nats.length).filter(this::wantsMore).count()) {
            Arrays.stream(stuck).forEach(task -> stages.hold(task, nats[task] * (1 - HOLD_SLACK)));
        }
    }

    /** If a stuck task fills all the time, it can take all the price. The try before then says what stops the others. */
    private boolean pricesAnOpenTask(Master.Optimum optimum) {
        return !anyWantsMore()
                || IntStream.range(0, demands.tasks.length)
                        .anyMatch(task -> wantsMore(task) && optimum.taskPrices()[task] > 0);
    }

    private double need(int task, double level) {
        double need = stages.isOpen(task) ? demands.need(task, level) : stages.heldNats(task);
        return need > 0
                ? Math.min(
                        Math.max(need, Master.LEAST_TIME * demands.fastest[task]),
                        MOST_NATS_MARGIN * demands.reach[task])
                : 0;
    }

    /** At most this much time is left at a log error. Its log bends less, which spares the root finder steps. */
    private double spareTime(Master.Optimum optimum, double level) {
        double time = optimum.time();
        for (int task = 0; task < demands.tasks.length; task++) {
            if (optimum.taskPrices()[task] > 0) {
                time += optimum.taskPrices()[task] * (need(task, level) - optimum.needs()[task]);
            }
        }
        return -Math.log(Math.max(1e-9, time / (available + OVERRUN / 10)));
    }
}
