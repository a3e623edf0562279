package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;
import java.util.stream.IntStream;

/** The powers that one device can reach, by an index from 0 upwards. Below them all is {@link #OFF}: no grant. */
final class PowerGrid {

    /** The largest offset either way. */
    static final int WIDEST_DB = 161;

    static final int OFF = -1;

    /** Searches ask for watts millions of times, which is too often to raise 10 to a power. */
    private static final double[] RATIOS = IntStream.rangeClosed(-WIDEST_DB, WIDEST_DB)
            .mapToDouble(Units::dbToRatio)
            .toArray();

    private final short[] offsetsDb;
    private final double originWatts;
    private final double minWatts;
    private final double maxWatts;
    private final boolean ramped;

    /** Keeps the offsets from the origin, which ascend. They are ramped if the device gets there over several slots, in each of which the budget could bind. */
    PowerGrid(double originDbm, double minDbm, double maxDbm, short[] offsetsDb, boolean ramped) {
        this.ramped = ramped;
        this.offsetsDb = maxDbm < minDbm ? new short[0] : offsetsDb;
        originWatts = Units.dbmToWatts(originDbm);
        minWatts = Units.dbmToWatts(minDbm);
        maxWatts = Units.dbmToWatts(maxDbm);
    }

    /** The highest index; {@link #OFF} if the device's cap is below its minimum. */
    int top() {
        return offsetsDb.length - 1;
    }

    int offsetDb(int index) {
        return offsetsDb[index];
    }

    double watts(int index) {
        if (index == OFF) {
            return 0;
        }
        return Math.min(maxWatts, Math.max(minWatts, originWatts * RATIOS[WIDEST_DB + offsetsDb[index]]));
    }

    /** What the budget is charged. A ramp up into the cap keeps the budget in every slot only if its whole climb fits. */
    double chargedWatts(int index) {
        return ramped && index != OFF && offsetsDb[index] > 0 && originWatts < maxWatts
                ? Math.max(watts(index), originWatts * RATIOS[WIDEST_DB + offsetsDb[index]])
                : watts(index);
    }

    /** The highest index with at most this power, or {@link #OFF}. */
    int indexFor(double watts) {
        if (top() == OFF || watts < watts(0)) {
            return OFF;
        }
        int low = 0;
        int high = top();
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (watts(middle) <= watts) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
