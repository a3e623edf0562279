package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Patterns;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.Stages;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule with a given number of layers. The master shares the time among the known patterns, its prices say
 * what a new one would have to be worth, and the search looks for such patterns, until it finds none.
 */
final class ColumnGeneration {
    /** Floors that overrun the duration by no more than this are met, as far as rounding lets anyone tell. */
    static final double LONGEST_TIME = 1 + 1e-8;

    /** Log errors that differ by less are equal. */
    static final double TIE = 1e-7;

    /** The slack of a held task can leave a pattern a share below this, which is of no use to anyone. */
    private static final double NEGLIGIBLE_SHARE = 1e-7;

    private final Demands demands;
    private final Master master;
    private final Patterns patterns;
    private final int layers;
    private final double tolerance;
    private final WorkBudget work;
    private final Progress progress;
    private final Stages stages;
    private double floorTime = Double.POSITIVE_INFINITY;
    private Master.@Nullable Optimum worstTasksPrices;
    private @Nullable TimeShares best;

    ColumnGeneration(
            Demands demands, Master master, Patterns patterns, int layers, double tolerance, Progress progress) {
        this.demands = demands;
        this.master = master;
        this.patterns = patterns;
        this.layers = layers;
        this.tolerance = tolerance;
        work = progress.work();
        stages = new Stages(demands.tasks.length);
        this.progress = progress;
    }

    /** The share of the duration in which the best schedule found meets every {@code minSamples}, if that is above 1. */
    double floorTime() {
        return floorTime;
    }

    /** The prices at the least worst error, which give the bound. */
    Master.@Nullable Optimum worstTasksPrices() {
        return worstTasksPrices;
    }

    /**
     * It starts near the errors of a known schedule. Null if the floors do not fit, or time ran out before there was a
     * schedule.
     *
     * @param goodEnough a level of the first stage at which it seeks no more patterns
     */
    @Nullable
    TimeShares run(TimeShares known, double goodEnough) {
        best = meetFloors();
        if (best != null && demands.tasks.length > 0) {
            // In turns of one user, time that goes to one task is lost to all others, unless they share users.
            boolean oneStage = !patterns.combinesUsers(layers) && !demands.sharesUsers();
            best = known;
            stages.run(() -> solveStage(goodEnough), () -> oneStage || work.exhausted() || progress.mustStop());
        }
        return best;
    }

    private void solveStage(double goodEnough) {
        boolean first = stages.number() == 1;
        TimeShares start = Objects.requireNonNull(best);
        LevelSearch level = new LevelSearch(demands, master, stages, Math.max(1, floorTime), start);
        Master.Optimum optimum =
                first ? descend(level, null, goodEnough) : descend(level, start, Double.NEGATIVE_INFINITY);
        if (optimum == null) {
            best = first ? null : start;
            return;
        }
        TimeShares found = first ? master.scheduleOf(optimum) : withoutNegligibleShares(master.scheduleOf(optimum));
        found = level.anyWantsMore() ? found.stretched() : found;
        worstTasksPrices = first ? optimum : worstTasksPrices;
        best = first || Leximin.isBetter(demands.logErrors(found), demands.logErrors(start), TIE) ? found : start;
        level.holdStuckTasks(optimum, best.meanRates(demands.userCount()));
    }

    private @Nullable TimeShares meetFloors() {
        double[] noNeeds = new double[demands.tasks.length];
        if (Kernels.sum(demands.minRate) == 0) {
            floorTime = 0;
            return TimeShares.NONE;
        }
        Master.Optimum optimum;
        do {
            optimum = master.solve(noNeeds);
            floorTime = optimum == null ? floorTime : optimum.time();
        } while (optimum != null && floorTime > 1 && addPatterns(optimum));
        return optimum != null && floorTime <= LONGEST_TIME ? master.scheduleOf(optimum) : null;
    }

    /** A later stage counts its iterations at the schedule that it started from, whose worst error it keeps. */
    private Master.@Nullable Optimum descend(LevelSearch level, @Nullable TimeShares start, double goodEnough) {
        Master.Optimum last = null;
        do {
            Master.Optimum optimum = level.solve();
            if (optimum == null) {
                break;
            }
            last = optimum;
            progress.completedAt(() -> demands.worstLogError(start == null ? master.scheduleOf(optimum) : start));
        } while (level.anyWantsMore() && level.logError() > goodEnough && addPatterns(last));
        return last;
    }

    private boolean addPatterns(Master.Optimum optimum) {
        if (!patterns.combinesUsers(layers) || work.exhausted() || progress.mustStop()) {
            return false;
        }
        List<Pattern> inUse = master.scheduleOf(optimum).patterns();
        boolean added = false;
        for (Pattern pattern : patterns.above(1 + tolerance, optimum.userPrices(), layers, inUse)) {
            added |= master.add(pattern);
        }
        return added;
    }

    /** The schedule without its negligible shares, if no floor and no task depends on them. */
    private TimeShares withoutNegligibleShares(TimeShares schedule) {
        double[] shares = Arrays.stream(schedule.shares())
                .map(share -> share < NEGLIGIBLE_SHARE ? 0 : share)
                .toArray();
        TimeShares swept = TimeShares.of(schedule.patterns(), shares);
        double[] before = demands.logErrors(schedule);
        double[] after = demands.logErrors(swept);
        boolean harmless = demands.floorsAreMetBy(swept)
                && IntStream.range(0, after.length).allMatch(task -> after[task] < before[task] + 1e-3)
                && demands.worstLogError(swept) < demands.worstLogError(schedule) + TIE / 2;
        return harmless ? swept : schedule;
    }
}
