package dev.lcpa.pdcch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses one rung for each sender so that the worst error is least, within the budget, and within the sample bounds
 * where the rungs allow. A small problem is enumerated. A larger one gets a local search from several roundings of the
 * ideal powers, with a fixed allowance of work and no proof.
 */
final class ReachablePowers {

    /** The most rungs either way in the last look around the result. */
    private static final int WIDEST_REACH = 4;

    /** The work allowed from each start: this much, or a few passes over a large cell. */
    private static final long LEAST_WORK = 120_000;

    private static final int PASSES = 6;

    /** First a bound is chased at any cost in error. If it stays out of reach, coming closer is worth little. */
    private static final double CHASING_WEIGHT = 1000;

    private static final double FINAL_WEIGHT = 1;

    private final SearchSpace space;
    private final Ladder[] ladders;
    private final Effort effort;

    private ReachablePowers(SearchSpace space, Ladder[] ladders, Effort effort) {
        this.space = space;
        this.ladders = ladders;
        this.effort = effort;
    }

    /** The rung of each sender. With no time at all, a plain rounding. */
    static int[] choose(SearchSpace space, Ladder[] ladders, Effort effort) {
        return new ReachablePowers(space, ladders, effort).choose();
    }

    private int[] choose() {
        List<GridPoint> points = starts();
        Neighbourhood everything = new Neighbourhood(points.get(0), ladders, FeedbackOptions.NO_SLOT_LIMIT);
        if (everything.isSmall()) {
            return everything.best(effort);
        }
        points.replaceAll(this::improve);
        GridPoint best = Collections.min(points, Comparator.comparingDouble(GridPoint::cost));
        // Tight bounds can leave better points that only several moves at once reach.
        for (int reach = WIDEST_REACH; reach > 0 && space.hasSampleBounds(); reach--) {
            Neighbourhood nearby = new Neighbourhood(best, ladders, reach);
            if (nearby.isSmall()) {
                return nearby.best(effort);
            }
        }
        return best.rungs();
    }

    /** At least one, the best first. */
    private List<GridPoint> starts() {
        Rounding rounding = new Rounding(space, ladders);
        List<GridPoint> points = new ArrayList<>();
        for (double shiftDb : rounding.shiftsDb()) {
            GridPoint point = pointAt(rounding.rungsAt(shiftDb), FINAL_WEIGHT);
            boolean isNew = points.stream().noneMatch(known -> Arrays.equals(known.rungs(), point.rungs()));
            if (points.isEmpty() || (isNew && point.spareWatts() >= 0)) {
                points.add(point);
            }
            if (effort.outOfTime()) {
                break;
            }
        }
        points.sort(Comparator.comparingDouble(GridPoint::cost));
        return points;
    }

    private GridPoint improve(GridPoint start) {
        GridPoint point = start;
        if (point.breaksABound() && !effort.outOfTime()) {
            GridPoint chasing = search(pointAt(point.rungs(), CHASING_WEIGHT));
            if (!chasing.breaksABound()) {
                return chasing;
            }
            GridPoint closest = pointAt(chasing.rungs(), FINAL_WEIGHT);
            point = closest.cost() < point.cost() ? closest : point;
        }
        return search(point);
    }

    private GridPoint search(GridPoint point) {
        long senders = space.senderCount();
        effort.allow(Math.max(LEAST_WORK, PASSES * senders * (space.interferes() ? senders : 2)));
        new LocalSearch(point, ladders, effort).run();
        return point;
    }

    private GridPoint pointAt(int[] rungs, double breachWeight) {
        return new GridPoint(space, ladders, rungs, breachWeight, effort);
    }
}
