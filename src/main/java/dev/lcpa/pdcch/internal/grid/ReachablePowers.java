package dev.lcpa.pdcch.internal.grid;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one index for each sender so that the worst error is least, within the budget, and within the sample bounds
 * where the indices allow. A small problem is enumerated. A larger one gets a local search from several roundings of the
 * ideal powers, with a fixed allowance of work and no proof.
 */
public final class ReachablePowers {

    /** The most indices either way in the last look around the result. */
    private static final int WIDEST_REACH = 4;

    /** The work allowed from each start: this much, or a few passes over a large cell. */
    private static final long LEAST_WORK = 120_000;

    private static final int PASSES = 6;

    /** First a bound is chased at any cost in error. If it stays out of reach, coming closer is worth little. */
    private static final double CHASING_WEIGHT = 1000;

    private static final double FINAL_WEIGHT = 1;

    /** Costs that differ by less are equal. */
    private static final double TIE = 1e-9;

    private final SearchSpace space;
    private final WorkBudget work;
    private PowerGrid[] grids = {};

    public ReachablePowers(Evaluation ideal, WorkBudget work) {
        space = new SearchSpace(ideal);
        this.work = work;
    }

    /** Each user's best offset on its grid; null for no grant. With no time at all, a plain rounding. */
    public @Nullable Integer[] bestOffsetsDb(IntFunction<PowerGrid> gridOfUser) {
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
     * The same errors with the least power, and so with no command that gains nothing. A sender under the lowest
     * MCS only interferes.
     */
    private int[] withLeastPower(int[] indices) {
        GridPoint chosen = pointAt(indices, FINAL_WEIGHT);
        for (int sender = 0; sender < indices.length; sender++) {
            if (indices[sender] != PowerGrid.OFF && chosen.rate(sender) == 0) {
                chosen.move(sender, PowerGrid.OFF);
            }
        }
        int[] silence = new int[indices.length];
        Arrays.fill(silence, PowerGrid.OFF);
        GridPoint least = pointAt(silence, FINAL_WEIGHT);
        return LeastIndices.raise(least, chosen, space, work) && least.cost() <= chosen.cost() + TIE
                ? least.indices()
                : chosen.indices();
    }

    /**
     * Rounding down costs every sender an MCS, since the ideal powers only just clear their thresholds. This raises each
     * until it has its ideal rate again, which the others then have to make up for. Null if the budget cannot pay.
     */
    private @Nullable GridPoint keepingEachMcs(int[] roundedDown) {
        GridPoint point = pointAt(roundedDown, FINAL_WEIGHT);
        for (boolean raised = true; raised && point.spareWatts() >= 0 && !work.outOfTime(); ) {
            raised = false;
            for (int sender = 0; sender < grids.length; sender++) {
                if (point.rate(sender) < space.idealRates[sender] && point.index(sender) < grids[sender].top()) {
                    point.move(sender, point.index(sender) + 1);
                    raised = true;
                }
            }
        }
        return point.spareWatts() >= 0 ? point : null;
    }

    private int[] choose() {
        List<GridPoint> points = starts();
        Neighbourhood everything = new Neighbourhood(points.get(0), grids, PowerGrid.WIDEST_DB);
        if (everything.isSmall(space.snapshotCount())) {
            return everything.best(work);
        }
        points.replaceAll(this::improve);
        GridPoint best = Collections.min(points, Comparator.comparingDouble(GridPoint::cost));
        if (space.hasSteps() && space.silence.isCoupled()) {
            GridAnnealing.run(best, grids, work);
        }
        // Tight bounds can leave better points that only several moves at once reach.
        for (int reach = WIDEST_REACH; reach > 0 && space.hasSampleBounds(); reach--) {
            Neighbourhood nearby = new Neighbourhood(best, grids, reach);
            if (nearby.isSmall(space.snapshotCount())) {
                return nearby.best(work);
            }
        }
        return best.indices();
    }

    /** At least one, the best first. */
    private List<GridPoint> starts() {
        Rounding rounding = new Rounding(space, grids);
        List<GridPoint> points = new ArrayList<>();
        for (double shiftDb : rounding.shiftsDb()) {
            GridPoint point = pointAt(rounding.indicesAt(shiftDb), FINAL_WEIGHT);
            boolean isNew = points.stream().noneMatch(known -> Arrays.equals(known.indices(), point.indices()));
            if (points.isEmpty() || (isNew && point.spareWatts() >= 0)) {
                points.add(point);
            }
            if (work.outOfTime()) {
                break;
            }
        }
        GridPoint kept = space.hasSteps() ? keepingEachMcs(rounding.indicesAt(0)) : null;
        if (kept != null) {
            points.add(kept);
        }
        points.sort(Comparator.comparingDouble(GridPoint::cost));
        return points;
    }

    private GridPoint improve(GridPoint start) {
        GridPoint point = start;
        if (point.breaksABound() && !work.outOfTime()) {
            GridPoint chasing = search(pointAt(point.indices(), CHASING_WEIGHT));
            if (!chasing.breaksABound()) {
                return chasing;
            }
            GridPoint closest = pointAt(chasing.indices(), FINAL_WEIGHT);
            point = closest.cost() < point.cost() ? closest : point;
        }
        return search(point);
    }

    private GridPoint search(GridPoint point) {
        long senders = space.senderCount();
        work.allow(Math.max(LEAST_WORK, PASSES * senders * (space.silence.isCoupled() ? senders : 2)));
        new LocalSearch(point, grids, work).run();
        return point;
    }

    private GridPoint pointAt(int[] indices, double breachWeight) {
        return new GridPoint(space, grids, indices, breachWeight, work);
    }
}
