package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Starting points for the search: all ideal powers shifted by the same decibels, then rounded down. The shift that
 * just fills the budget rounds some up and some down, which is nearly all that a large cell needs.
 */
final class Rounding {

    private static final double WIDEST_SHIFT_DB = 200;
    private static final int BISECTIONS = 18;

    /** Rounding down after this shift is rounding to the nearest. */
    private static final double HALF_STEP_DB = 0.5;

    private final SearchSpace space;
    private final Ladder[] ladders;

    private Rounding(SearchSpace space, Ladder[] ladders) {
        this.space = space;
        this.ladders = ladders;
    }

    /** A few points within the budget. */
    static List<int[]> starts(SearchSpace space, Ladder[] ladders) {
        Rounding rounding = new Rounding(space, ladders);
        double fullest = rounding.fullestShiftDb();
        return DoubleStream.of(HALF_STEP_DB, fullest, 0, -HALF_STEP_DB, rounding.shiftUnderCapsDb())
                .map(shift -> Math.min(shift, fullest))
                .distinct()
                .mapToObj(rounding::rungsAt)
                .toList();
    }

    private double fullestShiftDb() {
        double fits = Double.NEGATIVE_INFINITY;
        double low = -WIDEST_SHIFT_DB;
        double high = WIDEST_SHIFT_DB;
        for (int i = 0; i < BISECTIONS; i++) {
            double shift = (low + high) / 2;
            int[] rungs = rungsAt(shift);
            double total = 0;
            for (int sender = 0; sender < rungs.length; sender++) {
                total += ladders[sender].watts(rungs[sender]);
            }
            if (total <= Budget.wattsOf(space.cell)) {
                low = shift;
                fits = shift;
            } else {
                high = shift;
            }
        }
        return fits;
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

    private int[] rungsAt(double shiftDb) {
        double ratio = Units.dbToRatio(shiftDb);
        int[] rungs = new int[ladders.length];
        Arrays.setAll(rungs, sender -> ladders[sender].rungFor(ratio * space.idealWatts[sender]));
        return rungs;
    }
}
