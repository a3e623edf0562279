package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.schedule.pattern.BandPatterns;
import dev.lcpa.schedule.pattern.Grants;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The schedule with the least worst error on a shared band. It starts from the interleaved {@link MeanWidths}, which
 * often need nothing more, or from the packed {@link MeanGrants}. It then generates columns as {@link LeastError} does, a
 * layer at a time. The best turns on the whole band take part too, so it is never worse than those.
 */
final class LeastErrorOnBand extends ScheduleSearch<BandPatterns> {

    /** For each layer, and more for each row of the master, where patterns come from a search. */
    private static final long WORK = 4_000_000;

    private static final long WORK_FOR_EACH_ROW = 200_000;
    /** After this much in all, no further layer is tried. */
    private static final long MOST_WORK = 30_000_000;

    private static final double TURNS_SHARE_OF_TIME = 0.3;
    /** Up to so many users with sample bounds, a master with a row for each is quick to solve to the end. */
    private static final int FEW_ROWS = 16;
    /** Its inverse is dense, so it never has rows for more. */
    private static final int MOST_ROWS = 512;
    /** With more, the duration that the floors need is estimated, since proving it would take seconds. */
    private static final int MOST_ROWS_FOR_A_REFUSAL = 64;
    /** With more than a few, the search may end at this part of the gap that counts as optimal. */
    private static final double PART_OF_THE_TOLERANCE = 0.98;

    private static final double LOSS_BELOW_THE_WORST = 5e-4;
    private static final int FIRST_TAIL = 24;
    private static final int TAIL_GROWTH = 3;

    private final List<Pattern> seeds = new ArrayList<>();
    private final int boundedUsers;

    /** With 0 slots, shares are not rounded. */
    LeastErrorOnBand(ScaledCell cell, BandPatterns patterns, int slots, SolverOptions options, Progress progress) {
        super(cell, patterns, slots, options, progress);
        boundedUsers = patterns.combinesUsers(1) ? demands.boundedUsers() : 0;
    }

    Scheduled solve(int maxLayers) {
        int mostLayers = begin(maxLayers);
        Relaxation mean = Relaxation.solve(demands, new MeanWidths(demands, patterns.grants(), work), start());
        boolean interleaves = mean != null && interleave(mean, mostLayers);
        Scheduled turns = wholeBandTurns(mostLayers);
        boolean settled = interleaves;
        if (!settled && suitsPacking()) {
            PackedSchedule packed = PackedSchedule.of(demands, patterns.grants(), start(), work);
            mean = packed == null ? null : packed.mean();
            settled = packed != null && improve(packed, mostLayers);
        }
        if (mean == null && mostLayers == 1 && patterns.isExact(1) && boundedUsers > MOST_ROWS_FOR_A_REFUSAL) {
            double time = PackedSchedule.timeForFloors(demands, patterns.grants(), work);
            floorsFitIn(time);
            settled = time > 1;
        }
        if ((!settled || mostLayers > 1) && boundedUsers <= MOST_ROWS) {
            Master master = patterns.combinesUsers(1)
                    ? Master.ofPatterns(demands, patterns, work)
                    : Master.ofTurns(demands, patterns, work);
            seeds.forEach(master::add);
            if (!settled) {
                solveOneLayer(master, mean);
            }
            addLayers(master, mostLayers, turns);
            boundByLastPrices(mostLayers);
        } else if (!settled && !patterns.isExact(1)) {
            adopt(withinTheBudget());
        }
        adopt(turns);
        Scheduled found = result(interleaves && mostLayers == 1 ? "mean-widths" : "column-generation", mostLayers);
        return new Scheduled(
                found.method(), found.shares().with(patterns.grants()::quieter), found.ideal(), found.logBound());
    }

    private boolean suitsPacking() {
        Grants grants = patterns.grants();
        boolean limitsUsers = grants.mostUsers() < Math.min(grants.blocks(), demands.wantedUsers().length);
        return patterns.isExact(1) && boundedUsers > (limitsUsers ? FEW_ROWS : MOST_ROWS);
    }

    /** With many rows, the last digits cost far more than all before them. */
    @Override
    double nearEnough() {
        return boundedUsers <= FEW_ROWS
                ? super.nearEnough()
                : PART_OF_THE_TOLERANCE * options.toleranceOr(Scheduler.DEFAULT_TOLERANCE);
    }

    /** For the tasks that can still gain. Below a worse one that is stuck, no proof depends on their last digits. */
    private double toleranceOf(Relaxation mean) {
        double room = logBound() + nearEnough() - mean.logError();
        return boundedUsers <= FEW_ROWS
                ? nearEnough()
                : Math.max(nearEnough() / 2, Math.min(room, LOSS_BELOW_THE_WORST));
    }

    /** Returns whether that is the best schedule with one layer. */
    private boolean interleave(Relaxation mean, int mostLayers) {
        bound(mean.prices(), mostLayers);
        Alternations alternations = new Alternations(mean, patterns.grants());
        TimeShares schedule = alternations.interleaved();
        if (slots > 0) {
            round(alternations.inSlots(slots), List.of(), 1);
        }
        return offer(schedule, mean);
    }

    private boolean offer(TimeShares schedule, Relaxation mean) {
        seeds.clear();
        seeds.addAll(schedule.patterns());
        if (!demands.floorsAreMetBy(schedule) || schedule.shares().length > demands.mostPatterns()) {
            return false;
        }
        keep(schedule, List.of(), 1);
        progress.completedAt(() -> demands.worstLogError(schedule));
        return demands.worstLogError(schedule) <= Math.max(mean.logError(), demands.leastLogError) + nearEnough()
                && mean.isMatchedBy(schedule, toleranceOf(mean));
    }

    /** Solves an ever longer tail again, and returns whether that gave the best schedule with one layer. */
    private boolean improve(PackedSchedule packed, int mostLayers) {
        Relaxation mean = packed.mean();
        if (mostLayers == 1) {
            raiseBound(packed.logBound());
        }
        boolean settled = offer(packed.schedule(), mean);
        int longest = Math.min(MOST_ROWS, packed.size() * 2 / 3);
        for (int tail = FIRST_TAIL; !settled && tail < longest && !progress.mustStop(); tail *= TAIL_GROWTH) {
            TimeShares found = solveTail(packed.demandsOnTail(tail), mean, packed.schedule());
            settled = found != null && offer(found, mean);
        }
        return settled;
    }

    private @Nullable TimeShares solveTail(Demands rest, Relaxation mean, TimeShares known) {
        Master master = Master.ofPatterns(rest, patterns, work);
        Stream.concat(known.patterns().stream(), seeds.stream())
                .filter(pattern -> Arrays.stream(pattern.users()).allMatch(rest::isWanted))
                .forEach(master::add);
        double[] prices = mean.prices().userPrices();
        patterns.steadyWith(Kernels.tabulate(prices.length, user -> rest.isWanted(user) ? prices[user] : 0));
        work.allow(allowanceOf(master));
        // What a pattern gains counts only for the tail's part of the time.
        double tolerance = nearEnough() / 8 / Math.max(1e-3, 1 - rest.settled.time());
        return new ColumnGeneration(rest, master, patterns, 1, tolerance, progress)
                .run(known, mean.logError() + toleranceOf(mean));
    }

    /** The best schedule with so few users in a slot that no budget binds. Null if it cannot meet the floors. */
    private @Nullable Scheduled withinTheBudget() {
        int users = patterns.grants().affordableUsers();
        return progress.attempt(
                1,
                inner -> new LeastErrorOnBand(
                                demands.cell,
                                new BandPatterns(demands.cell, users, inner.work()),
                                slots,
                                options,
                                inner)
                        .solve(1));
    }

    /** Null if they cannot meet the floors. */
    private @Nullable Scheduled wholeBandTurns(int layers) {
        return progress.attempt(
                TURNS_SHARE_OF_TIME, inner -> new LeastError(demands.cell, slots, options, inner).solve(layers));
    }

    private static long allowanceOf(Master master) {
        return WORK + WORK_FOR_EACH_ROW * master.rowCount();
    }

    private void solveOneLayer(Master master, @Nullable Relaxation mean) {
        long allowance =
                patterns.isExact(1) && (boundedUsers <= FEW_ROWS || !isProved()) ? EXACT_WORK : allowanceOf(master);
        if (mean == null) {
            solveWith(master, 1, allowance);
        } else {
            patterns.steadyWith(mean.prices().userPrices());
            solveWith(master, 1, allowance, mean.logError() + toleranceOf(mean));
        }
    }

    private void addLayers(Master master, int mostLayers, @Nullable Scheduled turns) {
        long start = work.spent();
        int layers = 1;
        while (layers < mostLayers && work.spent() - start < MOST_WORK && !progress.mustStop()) {
            finishLayer(layers++);
            solveWith(master, layers, allowanceOf(master));
        }
        if (turns != null && mostLayers > 1 && !progress.mustStop()) {
            turns.ideal().patterns().forEach(master::add);
            solveWith(master, mostLayers, 0);
        }
    }
}
