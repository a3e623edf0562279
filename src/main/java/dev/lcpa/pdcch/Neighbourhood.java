package dev.lcpa.pdcch;

import java.util.Arrays;

/** All the points in which no sender is more than so many rungs from a centre that keeps the budget. */
final class Neighbourhood {

    private static final double MOST_POINTS_ENUMERATED = 20_000;

    private final GridPoint point;
    private final int[] lowest;
    private final int[] highest;

    Neighbourhood(GridPoint centre, Ladder[] ladders, int reach) {
        point = centre;
        lowest = new int[ladders.length];
        highest = new int[ladders.length];
        Arrays.setAll(lowest, sender -> Math.max(Ladder.OFF, centre.rung(sender) - reach));
        Arrays.setAll(highest, sender -> Math.min(ladders[sender].top(), centre.rung(sender) + reach));
    }

    boolean isSmall() {
        double points = 1;
        for (int sender = 0; sender < lowest.length; sender++) {
            points *= highest[sender] - lowest[sender] + 1;
        }
        return points <= MOST_POINTS_ENUMERATED;
    }

    /** The best rungs within the budget. It counts through them like an odometer, and leaves the centre moved. */
    int[] best(Effort effort) {
        int[] best = point.rungs();
        double leastCost = point.cost();
        point.moveTo(lowest);
        int sender = 0;
        while (sender < lowest.length && !effort.outOfTime()) {
            if (sender == 0 && point.cost() < leastCost) {
                leastCost = point.cost();
                best = point.rungs();
            }
            int next = point.rung(sender) + 1;
            if (next > highest[sender] || point.extraWattsAt(sender, next) > point.spareWatts()) {
                if (point.rung(sender) != lowest[sender]) {
                    point.move(sender, lowest[sender]);
                }
                sender++;
            } else {
                point.move(sender, next);
                sender = 0;
            }
        }
        return best;
    }
}
