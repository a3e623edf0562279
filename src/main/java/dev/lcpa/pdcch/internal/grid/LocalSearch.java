package dev.lcpa.pdcch.internal.grid;

import static dev.lcpa.pdcch.internal.grid.PowerGrid.OFF;

import dev.lcpa.numeric.WorkBudget;

/**
 * Improves a point within the budget. Single steps soon stall, because the budget is full and the tasks are balanced.
 * So each sender in turn is forced a step, the others pay for it and adapt, and the result is kept if it is better.
 */
final class LocalSearch {

    private static final double LEAST_GAIN = 1e-10;
    private static final int NOBODY = -1;

    private final GridPoint point;
    private final PowerGrid[] grids;
    private final WorkBudget work;

    LocalSearch(GridPoint point, PowerGrid[] grids, WorkBudget work) {
        this.point = point;
        this.grids = grids;
        this.work = work;
    }

    /** Ends at a local optimum or when the work is exhausted, within the budget either way. */
    void run() {
        descend(NOBODY);
        boolean improved = true;
        while (improved && !work.exhausted()) {
            improved = raiseTheNeedy() || forceEachSender();
        }
    }

    private boolean raiseTheNeedy() {
        boolean improved = false;
        for (int sender = 0; sender < grids.length && !work.exhausted(); sender++) {
            improved |= point.isNeedy(sender) && force(sender, point.index(sender) + 1);
        }
        return improved;
    }

    private boolean forceEachSender() {
        boolean improved = false;
        for (int sender = 0; sender < grids.length && !work.exhausted(); sender++) {
            int index = point.index(sender);
            improved |= force(sender, index - 1) || force(sender, index + 1);
        }
        return improved;
    }

    private boolean force(int sender, int index) {
        if (!exists(sender, index)) {
            return false;
        }
        int[] before = point.indices();
        double costBefore = point.cost();
        point.move(sender, index);
        if (restoreBudget(sender)) {
            descend(sender);
            if (point.cost() < costBefore - LEAST_GAIN) {
                descend(NOBODY);
                return true;
            }
        }
        point.moveTo(before);
        return false;
    }

    /** Takes the steps down that cost least for each watt of the excess that they remove. */
    private boolean restoreBudget(int held) {
        while (point.spareWatts() < 0) {
            int cheapest = NOBODY;
            int cheapestIndex = OFF;
            double leastPrice = Double.POSITIVE_INFINITY;
            for (int sender = 0; sender < grids.length && !work.exhausted(); sender++) {
                if (sender != held && point.index(sender) != OFF) {
                    int index = nextLowerPower(sender);
                    double freed = Math.min(-point.extraWattsAt(sender, index), -point.spareWatts());
                    double price = (point.costAt(sender, index) - point.cost()) / freed;
                    if (price < leastPrice) {
                        leastPrice = price;
                        cheapest = sender;
                        cheapestIndex = index;
                    }
                }
            }
            if (cheapest == NOBODY) {
                return false;
            }
            point.move(cheapest, cheapestIndex);
        }
        return true;
    }

    /** Absolute offsets beyond a device's limit all give the same power. */
    private int nextLowerPower(int sender) {
        int index = point.index(sender) - 1;
        while (index != OFF && point.extraWattsAt(sender, index) == 0) {
            index--;
        }
        return index;
    }

    /** Moves one sender at a time while that helps. */
    private void descend(int held) {
        int sinceLastGain = 0;
        for (int sender = 0; sinceLastGain < grids.length && !work.exhausted(); sender = (sender + 1) % grids.length) {
            int index = point.index(sender);
            boolean gained = sender != held
                    && (step(sender, index + 1) || (index != OFF && step(sender, nextLowerPower(sender))));
            sinceLastGain = gained ? 0 : sinceLastGain + 1;
        }
    }

    private boolean step(int sender, int index) {
        boolean better = exists(sender, index)
                && point.extraWattsAt(sender, index) <= point.spareWatts()
                && point.costAt(sender, index) < point.cost() - LEAST_GAIN;
        if (better) {
            point.move(sender, index);
        }
        return better;
    }

    private boolean exists(int sender, int index) {
        return index >= OFF && index <= grids[sender].top();
    }
}
