package dev.lcpa.pdcch.internal.grid;

import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;

/** All the points in which no sender is more than so many indices from a centre that keeps the budget. */
final class Neighbourhood {

    private static final double MOST_POINTS_ENUMERATED = 20_000;

    private final GridPoint point;
    private final int[] lowest;
    private final int[] highest;

    Neighbourhood(GridPoint centre, PowerGrid[] grids, int reach) {
        point = centre;
        lowest = new int[grids.length];
        highest = new int[grids.length];
        Arrays.setAll(lowest, sender -> Math.max(PowerGrid.OFF, centre.index(sender) - reach));
        Arrays.setAll(highest, sender -> Math.min(grids[sender].top(), centre.index(sender) + reach));
    }

    boolean isSmall(int snapshots) {
        double points = snapshots;
        for (int sender = 0; sender < lowest.length; sender++) {
            points *= highest[sender] - lowest[sender] + 1;
        }
        return points <= MOST_POINTS_ENUMERATED;
    }

    /** The best indices within the budget. It counts through them like an odometer, and leaves the centre moved. */
    int[] best(WorkBudget work) {
        int[] best = point.indices();
        double leastCost = point.cost();
        point.moveTo(lowest);
        int sender = 0;
        while (sender < lowest.length && !work.outOfTime()) {
            if (sender == 0 && point.cost() < leastCost) {
                leastCost = point.cost();
                best = point.indices();
            }
            int next = point.index(sender) + 1;
            if (next > highest[sender] || point.extraWattsAt(sender, next) > point.spareWatts()) {
                if (point.index(sender) != lowest[sender]) {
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
