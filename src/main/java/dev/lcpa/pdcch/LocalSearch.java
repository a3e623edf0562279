package dev.lcpa.pdcch;

import static dev.lcpa.pdcch.Ladder.OFF;

/**
 * Improves a point within the budget. Single steps soon stall, because the budget is full and the tasks are balanced.
 * So each sender in turn is forced a step, the others pay for it and adapt, and the result is kept if it is better.
 */
final class LocalSearch {

    private static final double LEAST_GAIN = 1e-10;
    private static final int NOBODY = -1;

    private final GridPoint point;
    private final Ladder[] ladders;
    private final Effort effort;

    LocalSearch(GridPoint point, Ladder[] ladders, Effort effort) {
        this.point = point;
        this.ladders = ladders;
        this.effort = effort;
    }

    /** Ends at a local optimum or when the effort is exhausted, within the budget either way. */
    void run() {
        descend(NOBODY);
        boolean improved = true;
        while (improved && !effort.exhausted()) {
            improved = raiseTheNeedy() || forceEachSender();
        }
    }

    private boolean raiseTheNeedy() {
        boolean improved = false;
        for (int sender = 0; sender < ladders.length && !effort.exhausted(); sender++) {
            improved |= point.isNeedy(sender) && force(sender, point.rung(sender) + 1);
        }
        return improved;
    }

    private boolean forceEachSender() {
        boolean improved = false;
        for (int sender = 0; sender < ladders.length && !effort.exhausted(); sender++) {
            int rung = point.rung(sender);
            improved |= force(sender, rung - 1) || force(sender, rung + 1);
        }
        return improved;
    }

    private boolean force(int sender, int rung) {
        if (!exists(sender, rung)) {
            return false;
        }
        int[] before = point.rungs();
        double costBefore = point.cost();
        point.move(sender, rung);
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
            int cheapestRung = OFF;
            double leastPrice = Double.POSITIVE_INFINITY;
            for (int sender = 0; sender < ladders.length && !effort.exhausted(); sender++) {
                if (sender != held && point.rung(sender) != OFF) {
                    int rung = nextLowerPower(sender);
                    double freed = Math.min(-point.extraWattsAt(sender, rung), -point.spareWatts());
                    double price = (point.costAt(sender, rung) - point.cost()) / freed;
                    if (price < leastPrice) {
                        leastPrice = price;
                        cheapest = sender;
                        cheapestRung = rung;
                    }
                }
            }
            if (cheapest == NOBODY) {
                return false;
            }
            point.move(cheapest, cheapestRung);
        }
        return true;
    }

    /** Absolute offsets beyond a device's limit all give the same power. */
    private int nextLowerPower(int sender) {
        int rung = point.rung(sender) - 1;
        while (rung != OFF && point.extraWattsAt(sender, rung) == 0) {
            rung--;
        }
        return rung;
    }

    /** Moves one sender at a time while that helps. */
    private void descend(int held) {
        int sinceLastGain = 0;
        for (int sender = 0;
                sinceLastGain < ladders.length && !effort.exhausted();
                sender = (sender + 1) % ladders.length) {
            int rung = point.rung(sender);
            boolean gained =
                    sender != held && (step(sender, rung + 1) || (rung != OFF && step(sender, nextLowerPower(sender))));
            sinceLastGain = gained ? 0 : sinceLastGain + 1;
        }
    }

    private boolean step(int sender, int rung) {
        boolean better = exists(sender, rung)
                && point.extraWattsAt(sender, rung) <= point.spareWatts()
                && point.costAt(sender, rung) < point.cost() - LEAST_GAIN;
        if (better) {
            point.move(sender, rung);
        }
        return better;
    }

    private boolean exists(int sender, int rung) {
        return rung >= OFF && rung <= ladders[sender].top();
    }
}
