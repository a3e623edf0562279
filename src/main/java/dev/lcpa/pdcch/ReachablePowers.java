package dev.lcpa.pdcch;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.numeric.Annealing;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one index for each sender so that the worst error is least, within the budget, and within the sample bounds
 * where the indices allow. A small problem is enumerated. A larger one is annealed from the best rounding of
 * the ideal powers, within counted work and with no proof.
 */
final class ReachablePowers {

    /** The most indices either way in the last look around the result. */
    private static final int WIDEST_RADIUS = 4;

    /** For the annealing, in rates worked out. */
    private static final int WORK = 450_000;

    /** In a round, for each sender. It takes more to cross the flats between thresholds, and the walls of sample bounds. */
    private static final int MOVES = 80;

    private static final int RUGGED_MOVES = 250;

    private static final double NEARLY = 1 - 1e-12;

    private final SearchSpace space;
    private final WorkBudget work;
    private PowerGrid[] grids = {};

    ReachablePowers(Evaluation ideal, WorkBudget work) {
        space = new SearchSpace(ideal);
        this.work = work;
    }

    /** Each user's best offset on its grid; null for no grant. With no time at all, a plain rounding. */
    @Nullable
    Integer[] bestOffsetsDb(IntFunction<PowerGrid> gridOfUser) {
        grids = Arrays.stream(space.users).mapToObj(gridOfUser).toArray(PowerGrid[]::new);
        int[] indices = space.hasMcsTable() ? withLeastPower(choose()) : choose();
        @Nullable Integer[] offsets = new Integer[space.cell.userCount()];
        for (int sender = 0; sender < indices.length; sender++) {
            if (indices[sender] != PowerGrid.OFF) {
                offsets[space.users[sender]] = grids[sender].offsetDb(indices[sender]);
            }
        }
        return offsets;
    }

    /**
     * The same errors with the least power, and so with no command that gains nothing. A sender under the lowest MCS only
     * interferes.
     */
    private int[] withLeastPower(int[] indices) {
        GridPoint chosen = pointAt(indices);
        for (int sender = 0; sender < indices.length; sender++) {
            chosen.set(sender, chosen.rate(sender) == 0 ? PowerGrid.OFF : indices[sender]);
        }
        GridPoint least =
                pointAt(Arrays.stream(indices).map(any -> PowerGrid.OFF).toArray());
        raiseTo(
                Kernels.tabulate(indices.length, sender -> Math.min(chosen.rate(sender), space.maxRates[sender])),
                least,
                chosen::step);
        return (chosen.score().beats(least.score()) ? chosen : least).steps();
    }

    /** Raises each sender just far enough for its rate, until none needs more. That gives the least powers (Yates, 1995). */
    private void raiseTo(double[] rates, GridPoint point, IntUnaryOperator highest) {
        for (boolean raised = true; raised && point.spareWatts() >= 0 && !work.outOfTime(); ) {
            raised = false;
            for (int sender = 0; sender < rates.length; sender++) {
                if (point.step(sender) < highest.applyAsInt(sender) && point.rate(sender) < NEARLY * rates[sender]) {
                    point.raiseTo(NEARLY * rates[sender], sender, highest.applyAsInt(sender));
                    raised = true;
                }
            }
        }
    }

    private int[] choose() {
        GridPoint point = start();
        Neighbourhood everything = new Neighbourhood(point, grids, PowerGrid.WIDEST_DB);
        if (everything.isSmall(space.silence.length)) {
            return everything.best(work);
        }
        point = annealed(point.breaksABound() ? annealed(point, true) : point, false);
        // Tight bounds can leave better points that only several moves at once reach.
        for (int radius = WIDEST_RADIUS; radius > 0 && space.hasSampleBounds(); radius--) {
            Neighbourhood nearby = new Neighbourhood(point, grids, radius);
            if (nearby.isSmall(space.silence.length)) {
                return nearby.best(work);
            }
        }
        return point.steps();
    }

    /** The result is scored afresh, since very loud senders can leave rounding in the tracked SINRs. */
    private GridPoint annealed(GridPoint start, boolean chasesBounds) {
        boolean isRugged = space.hasSteps() || space.hasSampleBounds();
        GridPoint point = new GridPoint(space, grids, start.steps(), chasesBounds, work);
        Annealing.run(point, (isRugged ? RUGGED_MOVES : MOVES) * grids.length, WORK);
        return better(start, pointAt(point.steps()));
    }

    private GridPoint start() {
        Rounding rounding = new Rounding(space, grids);
        int[] roundedDown = rounding.indicesAt(0);
        GridPoint best = better(pointAt(rounding.indicesAt(rounding.fullestShiftDb())), pointAt(roundedDown));
        if (space.hasSteps()) {
            // Rounding down costs every sender an MCS, since the ideal powers only just clear their thresholds.
            GridPoint keepingEachMcs = pointAt(roundedDown);
            raiseTo(space.idealRates, keepingEachMcs, sender -> grids[sender].top());
            best = better(best, keepingEachMcs);
        }
        return best;
    }

    private static GridPoint better(GridPoint kept, GridPoint other) {
        return other.spareWatts() >= 0 && other.score().beats(kept.score()) ? other : kept;
    }

    private GridPoint pointAt(int[] indices) {
        return new GridPoint(space, grids, indices, false, work);
    }
}
