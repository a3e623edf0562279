package dev.lcpa.pdcch.internal.grid;

import dev.lcpa.numeric.WorkBudget;

/**
 * Under an MCS table many points give the same rates. This finds the one in which every sender has its least power: it
 * starts from silence, and raises each sender just far enough for its rate, until none needs more (Yates, 1995).
 */
final class LeastIndices {
    private static final double NEARLY = 1 - 1e-12;

    private LeastIndices() {}

    /** Moves the silent point to the rates of the chosen one. False if time ran out first. */
    static boolean raise(GridPoint silent, GridPoint chosen, SearchSpace space, WorkBudget work) {
        for (boolean raised = true; raised; ) {
            raised = false;
            for (int sender = 0; sender < space.senderCount(); sender++) {
                double wanted = NEARLY * Math.min(chosen.rate(sender), space.maxRates[sender]);
                if (silent.rate(sender) < wanted && silent.index(sender) < chosen.index(sender)) {
                    silent.move(sender, leastFor(wanted, silent, sender, chosen.index(sender)));
                    raised = true;
                }
                if (work.outOfTime()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int leastFor(double rate, GridPoint point, int sender, int enough) {
        int high = enough;
        for (int low = point.index(sender) + 1; low < high; ) {
            int middle = (low + high) / 2;
            if (point.rateAt(sender, middle) >= rate) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }
}
