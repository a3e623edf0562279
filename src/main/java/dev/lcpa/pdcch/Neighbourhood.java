package dev.lcpa.pdcch;

import dev.lcpa.numeric.Score;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;

/** All the points in which no sender is more than so many indices from a centre that keeps the budget. */
final class Neighbourhood {

    private static final double MOST_POINTS_ENUMERATED = 20_000;

    private final GridPoint point;
    private final int[] lowest;
    private final int[] highest;

    Neighbourhood(GridPoint centre, PowerGrid[] grids, int radius) {
        point = centre;
        lowest = new int[grids.length];
        highest = new int[grids.length];
        Arrays.setAll(lowest, sender -> Math.max(PowerGrid.OFF, centre.step(sender) - radius));
        Arrays.setAll(highest, sender -> Math.min(grids[sender].top(), centre.step(sender) + radius));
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
        int[] best = point.steps();
        Score least = point.score();
        point.goTo(lowest);
        for (int sender = 0; sender < lowest.length && !work.outOfTime(); ) {
            if (sender == 0 && point.score().beats(least)) {
                least = point.score();
                best = point.steps();
            }
            boolean hasNext = point.step(sender) < highest[sender];
            point.set(sender, Math.min(highest[sender], point.step(sender) + 1));
            if (hasNext && point.spareWatts() >= 0) {
                sender = 0;
            } else {
                point.set(sender, lowest[sender]);
                sender++;
            }
        }
        return best;
    }
}
