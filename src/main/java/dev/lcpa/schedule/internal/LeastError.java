package dev.lcpa.schedule.internal;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.internal.pattern.Patterns;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.optimizer.Optimizer;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The schedule with the least worst error. It solves for one layer, then two, and so on, each time with all the
 * patterns found so far and the same counted work. So more layers are never worse than fewer.
 */
public final class LeastError {
    /** For each layer, and more for each task and each user with sample bounds. A unit takes about 20 ns. */
    private static final long WORK = 300_000;

    private static final long WORK_FOR_EACH_ROW = 60_000;

    /** Where patterns are enumerated the work is bounded anyway, and this only ends a long run of ties. */
    private static final long EXACT_WORK = 400_000_000;

    /** After this much in all, no further layer is tried. */
    private static final long MOST_WORK = 60_000_000;

    private static final double ALLOCATION_SHARE_OF_TIME = 0.4;

    private final ScaledCell cell;
    private final SolverOptions options;
    private final Progress progress;
    private final WorkBudget work;
    private final Patterns patterns;
    private final Demands demands;
    private final Floors floors;
    private final int slots;
    private @Nullable TimeShares best;
    private @Nullable TimeShares bestInSlots;
    private Master.@Nullable Optimum prices;
    private double floorTime;

    /** With 0 slots, shares are not rounded. */
    public LeastError(ScaledCell cell, int slots, SolverOptions options, Progress progress, WorkBudget work) {
        this.cell = cell;
        this.slots = slots;
        this.options = options;
        this.progress = progress;
        this.work = work;
        patterns = new Patterns(cell, work);
        demands = new Demands(cell, patterns.ratesAlone());
        floors = new Floors(demands);
        floorTime = floors.timeInTurn();
    }

    public Scheduled solve(int maxLayers) {
        long wanted =
                IntStream.range(0, cell.userCount()).filter(demands::isWanted).count();
        int mostLayers = (int) Math.max(1, Math.min(maxLayers, wanted));
        solveWith(new Master(demands, patterns, true, work), 1, EXACT_WORK);
        if (mostLayers > 1) {
            addLayers(mostLayers);
        }
        if (best == null
                && floorTime <= ColumnGeneration.LONGEST_TIME
                && floors.timeInTurn() <= ColumnGeneration.LONGEST_TIME) {
            keep(floors.inTurn(patterns), List.of(), 1);
        }
        TimeShares ideal = best;
        if (ideal == null) {
            throw progress.stopped() && mostLayers > 1
                    ? Floors.outOfTime()
                    : floors.tooLong(floorTime, patterns.isExact(mostLayers));
        }
        if (slots > 0 && bestInSlots == null) {
            throw progress.stopped() && mostLayers > 1 ? Floors.outOfTime() : floors.tooFewSlots(slots);
        }
        double bound = prices == null
                ? demands.leastLogError
                : DualBound.of(demands, prices, patterns.mostWorth(prices.userPrices(), mostLayers));
        return new Scheduled(
                mostLayers == 1 ? "linear-programme" : "column-generation",
                Objects.requireNonNullElse(bestInSlots, ideal),
                ideal,
                OptionalDouble.of(bound));
    }

    private void addLayers(int mostLayers) {
        Master master = new Master(demands, patterns, false, work);
        Pattern allocation = patterns.isExact(mostLayers) ? null : allocation();
        long allowance = WORK + WORK_FOR_EACH_ROW * master.rowCount();
        long start = work.spent();
        int layers = 1;
        // A layer that no pattern could use is the last.
        while (layers < mostLayers
                && master.largestPattern() >= layers - 1
                && work.spent() - start < MOST_WORK
                && !progress.mustStop()) {
            layers++;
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
            if (allocation.size() > 0
                    && (best == null
                            || demands.worstLogError(whole) < demands.worstLogError(best) - ColumnGeneration.TIE
                            || slots > 0)) {
                keep(whole, List.of(), allocation.size());
            }
        }
    }

    /** What {@code auto} would answer with no limit on the layers; null if no fixed powers meet the floors. */
    private @Nullable Pattern allocation() {
        Progress inner = progress.inner(cell, ALLOCATION_SHARE_OF_TIME);
        try {
            return patterns.of(Optimizer.solve(cell, cell.initialShares(options), Optimizer.DEFAULT_TOLERANCE, inner)
                    .shares());
        } catch (NoAnswerException needsTurns) {
            return null;
        } finally {
            progress.absorb(inner);
        }
    }

    private void solveWith(Master master, int layers, long allowance) {
        work.allow(allowance);
        double tolerance = options.toleranceOr(patterns.isExact(layers) ? 1e-8 : 1e-5);
        ColumnGeneration generation =
                new ColumnGeneration(demands, master, patterns, layers, tolerance, work, progress);
        TimeShares found = generation.run(best == null ? floors.inTurn(patterns) : best);
        floorTime = Math.min(floorTime, generation.floorTime());
        if (found != null) {
            prices = generation.worstTasksPrices();
            keep(found, master.patterns(), layers);
        }
    }

    private void keep(TimeShares found, List<Pattern> known, int layers) {
        best = better(best, found);
        if (slots > 0) {
            TimeShares rounded = SlotRounding.of(demands, found, known, patterns, layers, slots, work);
            bestInSlots = rounded == null ? bestInSlots : better(bestInSlots, rounded);
        }
    }

    private TimeShares better(@Nullable TimeShares kept, TimeShares found) {
        return kept == null || Leximin.isBetter(demands.logErrors(found), demands.logErrors(kept), ColumnGeneration.TIE)
                ? found
                : kept;
    }
}
