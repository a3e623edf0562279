package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.schedule.pattern.WholeBandPatterns;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.auto.Optimizer;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The turns on the whole band with the least worst error. It solves for one layer, then two, and so on, each time with
 * all the patterns found so far and the same counted work. So more layers are never worse than fewer.
 */
final class LeastError extends ScheduleSearch<WholeBandPatterns> {
    /** For each layer, and more for each task and each user with sample bounds. */
    private static final long WORK = 300_000;

    private static final long WORK_FOR_EACH_ROW = 60_000;

    /** After this much in all, no further layer is tried. */
    private static final long MOST_WORK = 60_000_000;

    private static final double ALLOCATION_SHARE_OF_TIME = 0.4;

    /** With 0 slots, shares are not rounded. */
    LeastError(ScaledCell cell, int slots, SolverOptions options, Progress progress) {
        super(cell, new WholeBandPatterns(cell, progress.work()), slots, options, progress);
    }

    Scheduled solve(int maxLayers) {
        int mostLayers = begin(maxLayers);
        solveWith(Master.ofTurns(demands, patterns, work), 1, EXACT_WORK);
        if (mostLayers > 1) {
            addLayers(mostLayers);
        }
        boundByLastPrices(mostLayers);
        return result(mostLayers == 1 ? "linear-programme" : "column-generation", mostLayers);
    }

    private void addLayers(int mostLayers) {
        Master master = Master.ofPatterns(demands, patterns, work);
        Pattern allocation = patterns.isExact(mostLayers) ? null : allocation();
        long allowance = WORK + WORK_FOR_EACH_ROW * master.rowCount();
        long start = work.spent();
        int layers = 1;
        // A layer that no pattern could use is the last.
        while (layers < mostLayers
                && master.largestPattern() >= layers - 1
                && work.spent() - start < MOST_WORK
                && !progress.mustStop()) {
            finishLayer(layers++);
            if (allocation != null && allocation.size() <= layers && !patterns.isExact(layers)) {
                master.add(allocation);
            }
            solveWith(master, layers, patterns.isExact(layers) ? EXACT_WORK : allowance);
        }
        if (allocation != null && allocation.size() <= mostLayers) {
            if (master.add(allocation) && !progress.mustStop()) {
                solveWith(master, allocation.size(), 0);
            }
            TimeShares whole = new TimeShares(List.of(allocation), new double[] {1});
            if (allocation.size() > 0 && (isBeatenBy(whole) || slots > 0)) {
                keep(whole, List.of(), allocation.size());
            }
        }
    }

    /** What {@code auto} would answer with no limit on the layers; null if no fixed powers serve the cell. */
    private @Nullable Pattern allocation() {
        return progress.attempt(ALLOCATION_SHARE_OF_TIME, inner -> {
            ScaledCell atOnce = new ScaledCell(demands.cell.cell().withFiltersForAll());
            return patterns.of(
                    Optimizer.solve(atOnce, atOnce.initialShares(options), Optimizer.DEFAULT_TOLERANCE, inner)
                            .shares());
        });
    }
}
