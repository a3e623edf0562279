package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Patterns;
import dev.lcpa.schedule.pattern.WholeBandPatterns;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.FloorRefusals;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The best schedule so far from one source of patterns, the best in whole slots, and the highest bound. */
abstract class ScheduleSearch<P extends Patterns> {
    /** Where patterns are exact the work is bounded anyway, and this only ends a long run of ties. */
    static final long EXACT_WORK = 400_000_000;

    /** In log error, and well within what counts as optimal. */
    private static final double NEAR_ENOUGH = 2e-5;

    final Demands demands;
    final P patterns;

    final int slots;
    final SolverOptions options;
    final Progress progress;
    final WorkBudget work;

    private final Floors floors;
    private @Nullable TimeShares best;
    private @Nullable TimeShares bestInSlots;
    private Master.@Nullable Optimum lastPrices;
    private @Nullable Baselines baselines;
    private double logBound;
    private double floorTime;
    /** No schedule of so many layers fits the floors in less time. */
    private int provedLayers;

    /** With 0 slots, shares are not rounded. */
    ScheduleSearch(ScaledCell cell, P patterns, int slots, SolverOptions options, Progress progress) {
        this.patterns = patterns;
        this.slots = slots;
        this.options = options;
        this.progress = progress;
        work = progress.work();
        demands = new Demands(cell, patterns.ratesAlone());
        floors = new Floors(demands, patterns instanceof WholeBandPatterns);
        floorTime = floors.timeInTurn();
        logBound = demands.leastLogError;
    }

    /** Makes sure of round-robin while there is time, and returns the layers that are of use: no more than users worth serving. */
    int begin(int maxLayers) {
        baselines = new Baselines(demands, patterns, maxLayers, slots, progress);
        return Math.max(1, Math.min(maxLayers, demands.wantedUsers().length));
    }

    /** A search may end this far above its bound. */
    double nearEnough() {
        return Math.min(NEAR_ENOUGH, options.toleranceOr(NEAR_ENOUGH) / 2);
    }

    /** The best schedule so far, or else one that needs no solver. */
    TimeShares start() {
        return best == null ? floors.inTurn(patterns) : best;
    }

    boolean isBeatenBy(TimeShares schedule) {
        return best == null || demands.worstLogError(schedule) < demands.worstLogError(best) - ColumnGeneration.TIE;
    }

    void solveWith(Master master, int layers, long allowance) {
        solveWith(master, layers, allowance, Double.NEGATIVE_INFINITY);
    }

    /** It ends once the tasks that can still gain are at a log error that is good enough. */
    void solveWith(Master master, int layers, long allowance, double goodEnough) {
        work.allow(allowance);
        double tolerance = options.toleranceOr(patterns.isExact(layers) ? 1e-8 : 1e-5);
        ColumnGeneration generation = new ColumnGeneration(demands, master, patterns, layers, tolerance, progress);
        TimeShares found = generation.run(start(), goodEnough);
        floorsFitIn(generation.floorTime());
        provedLayers = patterns.isExact(layers) && !work.exhausted() ? layers : provedLayers;
        if (found != null) {
            lastPrices = generation.worstTasksPrices();
            keep(found, master.patterns(), layers);
        }
    }

    /** Some schedule meets the floors in this share of the duration. */
    void floorsFitIn(double time) {
        floorTime = Math.min(floorTime, time);
    }

    /** For a schedule that meets the floors. */
    void keep(TimeShares found, List<Pattern> known, int layers) {
        best = better(best, found);
        round(found, known, layers);
    }

    /** Rounds any schedule to the slots, among its own patterns and the known ones. */
    void round(TimeShares found, List<Pattern> known, int layers) {
        if (slots > 0) {
            TimeShares rounded = SlotRounding.of(demands, found, known, patterns, layers, slots, work);
            bestInSlots = rounded == null ? bestInSlots : better(bestInSlots, rounded);
        }
    }

    /** Keeps what another search found for the same cell and slots, if it is better. */
    void adopt(@Nullable Scheduled other) {
        if (other != null) {
            best = better(best, other.ideal());
            bestInSlots = slots > 0 ? better(bestInSlots, other.shares()) : null;
        }
    }

    /** Rounding can lose to a baseline, so in slots each number of layers is held against them. */
    void finishLayer(int layers) {
        if (slots > 0) {
            adoptBaselines(layers);
        }
    }

    private void adoptBaselines(int layers) {
        double reached = logErrorOf(slots > 0 ? bestInSlots : best);
        if (baselines != null && reached > logBound + nearEnough()) {
            baselines.thatCouldBeat(reached, layers).forEach(this::adopt);
        }
    }

    private double logErrorOf(@Nullable TimeShares schedule) {
        return schedule == null ? Double.POSITIVE_INFINITY : demands.worstLogError(schedule);
    }

    private TimeShares better(@Nullable TimeShares kept, TimeShares found) {
        return kept == null || Leximin.isBetter(demands.logErrors(found), demands.logErrors(kept), ColumnGeneration.TIE)
                ? found
                : kept;
    }

    double logBound() {
        return logBound;
    }

    /** Any prices give a bound for so many layers. */
    void bound(Master.Optimum prices, int layers) {
        raiseBound(DualBound.of(demands, prices, patterns.mostWorth(prices.userPrices(), layers)));
    }

    void raiseBound(double logError) {
        logBound = Math.max(logBound, logError);
    }

    boolean isProved() {
        return logErrorOf(best) <= logBound + nearEnough();
    }

    void boundByLastPrices(int layers) {
        if (lastPrices != null && !isProved()) {
            bound(lastPrices, layers);
        }
    }

    /** @throws dev.lcpa.cell.NoAnswerException if no schedule that meets the floors was found */
    Scheduled result(String method, int layers) {
        if (best == null && floors.timeInTurn() <= ColumnGeneration.LONGEST_TIME) {
            keep(floors.inTurn(patterns), List.of(), 1);
        }
        adoptBaselines(Integer.MAX_VALUE);
        boolean cutShort = progress.stopped() && patterns.combinesUsers(layers);
        TimeShares ideal = best == null ? bestInSlots : best;
        if (ideal == null) {
            throw cutShort ? FloorRefusals.cutShort() : floors.tooLong(floorTime, provedLayers == layers);
        }
        if (slots > 0 && bestInSlots == null) {
            throw cutShort ? FloorRefusals.cutShort() : floors.tooFewSlots(slots);
        }
        return new Scheduled(
                method, Objects.requireNonNullElse(bestInSlots, ideal), ideal, OptionalDouble.of(logBound));
    }
}
