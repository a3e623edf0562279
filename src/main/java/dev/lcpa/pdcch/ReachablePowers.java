package dev.lcpa.pdcch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses one rung for each sender so that the worst error is least, within the budget, and within the sample bounds
 * where the rungs allow. A small problem is enumerated. A larger one gets a local search from several roundings of the
 * ideal powers, with a fixed allowance of work and no proof.
 */
final class ReachablePowers {

    private static final double MOST_POINTS_ENUMERATED = 20_000;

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
        double combinations =
                Arrays.stream(ladders).mapToDouble(ladder -> ladder.top() + 2).reduce(1, (left, right) -> left * right);
        if (combinations <= MOST_POINTS_ENUMERATED) {
            return enumerate(points.get(0));
        }
        points.replaceAll(this::improve);
        return points.stream()
                .min(Comparator.comparingDouble(GridPoint::cost))
                .orElseThrow()
                .rungs();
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

    /** Counts through all combinations like an odometer. */
    private int[] enumerate(GridPoint point) {
        int[] best = point.rungs();
        double leastCost = point.cost();
        int[] allOff = new int[ladders.length];
        Arrays.fill(allOff, Ladder.OFF);
        point.moveTo(allOff);
        effort.allow(Integer.MAX_VALUE);
        int sender = 0;
        while (sender < ladders.length && !effort.exhausted()) {
            int next = point.rung(sender) + 1;
            if (next > ladders[sender].top() || point.extraWattsAt(sender, next) > point.spareWatts()) {
                point.move(sender++, Ladder.OFF);
                continue;
            }
            point.move(sender, next);
            sender = 0;
            if (point.cost() < leastCost) {
                leastCost = point.cost();
                best = point.rungs();
            }
        }
        return best;
    }

    private GridPoint pointAt(int[] rungs, double breachWeight) {
        return new GridPoint(space, ladders, rungs, breachWeight, effort);
    }
}
