package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;
import java.util.stream.DoubleStream;

/**
 * Starting points for the search: all ideal powers shifted by the same decibels, then rounded down. The shift that
 * just fills the budget rounds some up and some down, which is nearly all that a large cell needs.
 */
final class Rounding {

    private static final double WIDEST_SHIFT_DB = 200;
    private static final double SHIFT_ACCURACY_DB = 0.02;

    /** Rounding down after this shift is rounding to the nearest. */
    private static final double HALF_STEP_DB = 0.5;

    /** Small, since a task is better off with one sender too many than with none. */
    private static final double PART_THAT_BUYS_A_RUNG = 0.01;

    private final SearchSpace space;
    private final Ladder[] ladders;

    Rounding(SearchSpace space, Ladder[] ladders) {
        this.space = space;
        this.ladders = ladders;
    }

    /** The shifts worth trying, the most promising first. That one keeps the budget, and the others nearly always. */
    double[] shiftsDb() {
        double fullest = fullestShiftDb();
        return DoubleStream.of(fullest, HALF_STEP_DB, 0, -HALF_STEP_DB, shiftUnderCapsDb())
                .map(shift -> Math.min(shift, fullest))
                .distinct()
                .toArray();
    }

    /** Doubles its way out from no shift, near which the answer usually is, and then bisects. */
    private double fullestShiftDb() {
        boolean roomToRise = fits(0);
        double near = 0;
        double far = roomToRise ? 1 : -1;
        while (fits(far) == roomToRise) {
            if (Math.abs(far) > WIDEST_SHIFT_DB) {
                return roomToRise ? far : Double.NEGATIVE_INFINITY;
            }
            near = far;
            far *= 2;
        }
        while (Math.abs(far - near) > SHIFT_ACCURACY_DB) {
            double middle = (near + far) / 2;
            if (fits(middle) == roomToRise) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return Math.min(near, far);
    }

    private boolean fits(double shiftDb) {
        int[] rungs = rungsAt(shiftDb);
        double total = 0;
        for (int sender = 0; sender < rungs.length; sender++) {
            total += ladders[sender].watts(rungs[sender]);
        }
        return total <= Budget.wattsOf(space.cell);
    }

    /** Keeps the ratios between the powers, on which interference depends, where some cannot get high enough. */
    private double shiftUnderCapsDb() {
        double ratio = 1;
        for (int sender = 0; sender < ladders.length; sender++) {
            if (ladders[sender].top() != Ladder.OFF) {
                ratio = Math.min(ratio, ladders[sender].watts(ladders[sender].top()) / space.idealWatts[sender]);
            }
        }
        return Units.ratioToDb(ratio) + HALF_STEP_DB;
    }

    /**
     * Senders that want less than their lowest rung would all go off. Instead the rate that they would have had is owed
     * to their task, and just enough of them stay on to pay it.
     */
    int[] rungsAt(double shiftDb) {
        double ratio = Units.dbToRatio(shiftDb);
        int[] rungs = new int[ladders.length];
        double[] owedRates = new double[space.cell.taskCount()];
        for (int sender = 0; sender < rungs.length; sender++) {
            Ladder ladder = ladders[sender];
            double wanted = ratio * space.idealWatts[sender];
            rungs[sender] = ladder.rungFor(wanted);
            if (rungs[sender] == Ladder.OFF && ladder.top() != Ladder.OFF) {
                int task = space.tasksOf[sender][0];
                double lowestRate = Math.log(1 + space.directGains[sender] * ladder.watts(0));
                owedRates[task] += Math.log(1 + space.directGains[sender] * wanted);
                if (owedRates[task] > PART_THAT_BUYS_A_RUNG * lowestRate
                        && ladder.watts(0) <= Budget.wattsOf(space.cell)) {
                    owedRates[task] -= lowestRate;
                    rungs[sender] = 0;
                }
            }
        }
        return rungs;
    }
}
