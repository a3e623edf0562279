package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;
import dev.lcpa.numeric.Boundary;

/**
 * Starting points for the search: all ideal powers shifted by the same decibels, then rounded down. The shift that
 * just fills the budget rounds some up and some down, which is nearly all that a large cell needs.
 */
final class Rounding {

    private static final double WIDEST_SHIFT_DB = 200;
    private static final double SHIFT_ACCURACY_DB = 0.02;

    /** Small, since a task is better off with one sender too many than with none. */
    private static final double PART_THAT_BUYS_A_GRANT = 0.01;

    private final SearchSpace space;
    private final PowerGrid[] grids;

    Rounding(SearchSpace space, PowerGrid[] grids) {
        this.space = space;
        this.grids = grids;
    }

    /** The largest shift that keeps the budget. */
    double fullestShiftDb() {
        Boundary boundary = new Boundary(this::headroomAt, () -> false);
        // The answer is usually near no shift.
        double step = boundary.passes(0) ? 1 : -1;
        double far = boundary.passes(step) == boundary.passes(0) ? step * WIDEST_SHIFT_DB : step;
        if (boundary.passes(far) == boundary.passes(0)) {
            return step > 0 ? far : Double.NEGATIVE_INFINITY;
        }
        return boundary.between(Math.min(0, far), Math.max(0, far), SHIFT_ACCURACY_DB);
    }

    /** From 1 with no power, through 0 at the budget, towards −1. */
    private double headroomAt(double shiftDb) {
        int[] indices = indicesAt(shiftDb);
        double total = 0;
        for (int sender = 0; sender < indices.length; sender++) {
            total += grids[sender].chargedWatts(indices[sender]);
        }
        double budget = PowerBudget.wattsOf(space.cell);
        return (budget - total) / (budget + total);
    }

    /**
     * Senders that want less than their lowest index would all go off. Instead the rate that they would have had is owed
     * to their task, and just enough of them stay on to pay it.
     */
    int[] indicesAt(double shiftDb) {
        double ratio = Units.dbToRatio(shiftDb);
        int[] indices = new int[grids.length];
        double[] owedRates = new double[space.cell.taskCount()];
        for (int sender = 0; sender < indices.length; sender++) {
            PowerGrid grid = grids[sender];
            double wanted = ratio * space.idealWatts[sender];
            indices[sender] = grid.indexFor(wanted);
            if (indices[sender] == PowerGrid.OFF && grid.top() != PowerGrid.OFF) {
                int task = space.tasksOf[sender][0];
                double lowestRate = space.rateAlone(sender, grid.watts(0));
                owedRates[task] += space.rateAlone(sender, wanted);
                if (owedRates[task] > PART_THAT_BUYS_A_GRANT * lowestRate
                        && grid.watts(0) <= PowerBudget.wattsOf(space.cell)) {
                    owedRates[task] -= lowestRate;
                    indices[sender] = 0;
                }
            }
        }
        return indices;
    }
}
