package dev.lcpa.schedule;

import dev.lcpa.numeric.Boundary;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.solver.scaled.Stages;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The least log error t that the open tasks can all reach in the time that there is, while the held ones keep their nats.
 * With T(n) the least time for needs n, and y its prices at the last try t′, convexity gives
 *
 * <pre>
 *   T(n(t)) ≥ T(n(t′)) + y·(n(t) − n(t′)).</pre>
 *
 * The next try is where the right side equals the time. No lower t can fit, so from the second try on they rise to the
 * answer, and the first that fits is the least (Kelley, 1960).
 */
final class LevelSearch {

    /** The least time in which each task gets the nats that it needs. */
    interface Programme {
        /** Each need is below the most that its task can get, and is 0 or clear of the tolerance. Null if time ran out. */
        Master.@Nullable Optimum solve(double[] needs);
    }

    /** The shares may overrun the time by this much. They are then scaled to fit. */
    static final double OVERRUN = 1e-9;

    /** The most that a task can get is rounded down by this share. */
    private static final double MOST_NATS_MARGIN = 1 - 1e-10;
    /** A held task may lose this share of its nats, so that its constraint keeps an interior. */
    private static final double HOLD_SLACK = 3e-9;

    private static final double ACCURACY = 1e-14;
    /** The first try is this far below a known schedule, so that the time binds and has prices. */
    private static final double FIRST_STEP = 1e-3;

    private static final int MOST_TRIES = 200;

    private final Demands demands;
    private final Programme programme;
    private final Stages stages;
    private final double available;
    /** Here every open task needs all that it can get. */
    private final double lowest;
    /** Here none needs anything. */
    private final double highest;

    private double logError;

    /**
     * @param available 1, but for rounding
     * @param known a schedule that is near the answer, or at least of its order
     */
    LevelSearch(Demands demands, Programme programme, Stages stages, double available, TimeShares known) {
        this.demands = demands;
        this.programme = programme;
        this.stages = stages;
        this.available = available;
        lowest = tasks().mapToDouble(task -> demands.tasks[task].logError(demands.mostNats[task]))
                        .reduce(0, Math::min)
                - 1;
        highest = tasks().mapToDouble(task -> demands.tasks[task].logError(0)).reduce(0, Math::max) + 1;
        double[] reached = demands.logErrors(known);
        logError = tasks().filter(task -> canGainAt(task, reached[task] - FIRST_STEP))
                .mapToDouble(task -> reached[task] - FIRST_STEP)
                .reduce(lowest, Math::max);
    }

    private IntStream tasks() {
        return IntStream.range(0, demands.tasks.length);
    }

    private boolean canGainAt(int task, double level) {
        return stages.isOpen(task) && demands.need(task, level) < demands.mostNats[task];
    }

    /** Whether the task is open, and gets less than all that its users could send. */
    boolean wantsMore(int task) {
        return canGainAt(task, logError);
    }

    boolean anyWantsMore() {
        return tasks().anyMatch(this::wantsMore);
    }

    double logError() {
        return logError;
    }

    /** With the columns known now, from the last answer. Null if time ran out, or not even the held tasks fit. */
    Master.@Nullable Optimum solve() {
        Master.Optimum before = null;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Master.Optimum optimum =
                    programme.solve(Kernels.tabulate(demands.tasks.length, task -> need(task, logError)));
            if (optimum == null) {
                return null;
            }
            boolean nothingLowerFits = before != null || logError == lowest;
            if (nothingLowerFits && optimum.time() <= available + OVERRUN) {
                return before == null || pricesAnOpenTask(optimum) ? optimum : optimum.pricedAs(before);
            }
            Boundary fits = new Boundary(level -> spareTime(optimum, level), () -> false);
            if (!fits.passes(highest)) {
                return null;
            }
            logError = fits.passes(lowest) ? lowest : fits.between(highest, lowest, ACCURACY);
            before = optimum;
        }
        return null;
    }

    /** If a stuck task fills all the time, it can take all the price. The try before then says what stops the others. */
    private boolean pricesAnOpenTask(Master.Optimum optimum) {
        return !anyWantsMore() || pricedTasks(optimum).length > 0;
    }

    private int[] pricedTasks(Master.Optimum optimum) {
        return tasks().filter(task -> wantsMore(task) && optimum.taskPrices()[task] > 0)
                .toArray();
    }

    /** Holds the tasks that have a price, since they cannot gain, or else the worst. It holds none if no other wants more. */
    void holdStuckTasks(Master.Optimum optimum, double[] rates) {
        int[] stuck = pricedTasks(optimum);
        if (stuck.length == 0) {
            stuck = new int[] {Leximin.worstAmong(demands.cell.logErrors(demands.tasks, rates), this::wantsMore)};
        }
        if (stuck.length < tasks().filter(this::wantsMore).count()) {
            double[] nats = demands.nats(rates);
            Arrays.stream(stuck).forEach(task -> stages.hold(task, nats[task] * (1 - HOLD_SLACK)));
        }
    }

    private double need(int task, double level) {
        double need = stages.isOpen(task) ? demands.need(task, level) : stages.heldNats(task);
        double least = Master.LEAST_TIME * demands.fastest[task];
        return need > 0 ? Math.min(Math.max(need, least), MOST_NATS_MARGIN * demands.mostNats[task]) : 0;
    }

    /** The log of the time that there is, over the right side above. The log bends less, which spares the root finder steps. */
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
