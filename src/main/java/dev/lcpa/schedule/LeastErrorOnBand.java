package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.schedule.pattern.BandPatterns;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The schedule with the least worst error on a shared band. It starts from the interleaved {@link MeanWidths}, which
 * often need nothing more, and then generates columns as {@link LeastError} does, a layer at a time. The best turns on
 * the whole band take part too, so it is never worse than those.
 */
public final class LeastErrorOnBand extends ScheduleSearch<BandPatterns> {
    /** For each layer, and more for each row of the master, where patterns come from a search. */
    private static final long WORK = 4_000_000;

    private static final long WORK_FOR_EACH_ROW = 200_000;

    /** After this much in all, no further layer is tried. */
    private static final long MOST_WORK = 30_000_000;

    private static final double TURNS_SHARE_OF_TIME = 0.3;

    private final List<Pattern> seeds = new ArrayList<>();

    /** With 0 slots, shares are not rounded. */
    public LeastErrorOnBand(
            ScaledCell cell, BandPatterns patterns, int slots, SolverOptions options, Progress progress) {
        super(cell, patterns, slots, options, progress);
    }

    public Scheduled solve(int maxLayers) {
        int mostLayers = usableLayers(maxLayers);
        MeanWidths mean = MeanWidths.solve(demands, patterns.grants(), start(), work);
        boolean settled = mean != null && startFrom(mean, mostLayers);
        Scheduled turns = wholeBandTurns(mostLayers);
        if (!settled || mostLayers > 1) {
            Master master = Master.ofPatterns(demands, patterns, work);
            seeds.forEach(master::add);
            if (!settled) {
                solveOneLayer(master, mean);
            }
            addLayers(master, mostLayers, turns);
            boundByLastPrices(mostLayers);
        }
        if (turns != null) {
            adopt(turns);
        }
        Scheduled found = result(settled && mostLayers == 1 ? "mean-widths" : "column-generation", mostLayers);
        return new Scheduled(
                found.method(), found.shares().with(patterns.grants()::quieter), found.ideal(), found.logBound());
    }

    /** Returns whether that is the best schedule with one layer. */
    private boolean startFrom(MeanWidths mean, int mostLayers) {
        bound(mean.prices(), mostLayers);
        TimeShares schedule = mean.interleaved(0);
        seeds.addAll(schedule.patterns());
        if (slots > 0) {
            round(mean.interleaved(slots), List.of(), 1);
        }
        if (!demands.floorsAreMetBy(schedule)) {
            return false;
        }
        keep(schedule, List.of(), 1);
        progress.completedAt(() -> demands.worstLogError(schedule));
        return mean.isMatchedBy(schedule, nearEnough());
    }

    /** Null if they cannot meet the floors. */
    private @Nullable Scheduled wholeBandTurns(int layers) {
        return progress.attempt(
                TURNS_SHARE_OF_TIME, inner -> new LeastError(demands.cell, slots, options, inner).solve(layers));
    }

    private static long allowanceOf(Master master) {
        return WORK + WORK_FOR_EACH_ROW * master.rowCount();
    }

    private void solveOneLayer(Master master, @Nullable MeanWidths mean) {
        long allowance = patterns.isExact(1) ? EXACT_WORK : allowanceOf(master);
        if (mean == null) {
            solveWith(master, 1, allowance);
        } else {
            patterns.steadyWith(mean.prices().userPrices());
            solveWith(master, 1, allowance, mean.logError());
        }
    }

    private void addLayers(Master master, int mostLayers, @Nullable Scheduled turns) {
        long start = work.spent();
        int layers = 1;
        while (layers < mostLayers && work.spent() - start < MOST_WORK && !progress.mustStop()) {
            solveWith(master, ++layers, allowanceOf(master));
        }
        if (turns != null && mostLayers > 1 && !progress.mustStop()) {
            turns.ideal().patterns().forEach(master::add);
            solveWith(master, mostLayers, 0);
        }
    }
}
