package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The powers that one device can reach, as rungs from 0 upwards. Below them all is {@link #OFF}: no grant. */
final class Ladder {

    static final int OFF = -1;

    private static final int WIDEST_DB = FeedbackOptions.NO_SLOT_LIMIT;

    /** Searches ask for a rung's watts millions of times, which is too often to raise 10 to a power. */
    private static final double[] RATIOS = IntStream.rangeClosed(-WIDEST_DB, WIDEST_DB)
            .mapToDouble(Units::dbToRatio)
            .toArray();

    private final short[] offsetsDb;
    private final double originWatts;
    private final double minWatts;
    private final double maxWatts;

    private Ladder(Device device, TpcMode mode, short[] offsetsDb) {
        this.offsetsDb = device.maxPowerDbm() < device.minPowerDbm() ? new short[0] : offsetsDb;
        originWatts = Units.dbmToWatts(device.originDbm(mode));
        minWatts = Units.dbmToWatts(device.minPowerDbm());
        maxWatts = Units.dbmToWatts(device.maxPowerDbm());
    }

    /** What the commands of these options reach. */
    static Ladder reachable(Device device, FeedbackOptions options) {
        if (options.mode() == TpcMode.ACCUMULATED) {
            return wholeDecibels(device, TpcMode.ACCUMULATED, options.maxSlots());
        }
        short[] offsets = new short[TpcMode.FIELD_VALUES];
        for (int field = 0; field < offsets.length; field++) {
            offsets[field] = (short) TpcMode.ABSOLUTE.decibels(field);
        }
        return new Ladder(device, TpcMode.ABSOLUTE, offsets);
    }

    /** What any number of slots, or a new p0, would reach. */
    static Ladder unlimited(Device device, TpcMode mode) {
        return wholeDecibels(device, mode, FeedbackOptions.NO_SLOT_LIMIT);
    }

    /**
     * The rungs stay inside the device's limits. A device that is driven into a limit hides by how much, and the next
     * request could not say where its loop stands. One that starts outside and cannot get in has one rung, the nearest.
     */
    private static Ladder wholeDecibels(Device device, TpcMode mode, int slots) {
        double origin = device.originDbm(mode);
        int highest = (int) Math.floor(device.maxPowerDbm() - origin + Device.ROUNDING_DB);
        int lowest = Math.min(highest, (int) Math.ceil(device.minPowerDbm() - origin - Device.ROUNDING_DB));
        short[] offsets = new short[highest - lowest + 1];
        int count = 0;
        for (int offset = lowest; offset <= highest; offset++) {
            if (Ramp.slotsFor(offset) <= slots) {
                offsets[count++] = (short) offset;
            }
        }
        if (count == 0) {
            offsets[count++] = (short) Ramp.progress(highest < 0 ? highest : lowest, slots);
        }
        return new Ladder(device, mode, Arrays.copyOf(offsets, count));
    }

    /** The highest rung; {@link #OFF} if the device's cap is below its minimum. */
    int top() {
        return offsetsDb.length - 1;
    }

    int offsetDb(int rung) {
        return offsetsDb[rung];
    }

    double watts(int rung) {
        if (rung == OFF) {
            return 0;
        }
        return Math.min(maxWatts, Math.max(minWatts, originWatts * RATIOS[WIDEST_DB + offsetsDb[rung]]));
    }

    /** The highest rung with at most this power, or {@link #OFF}. */
    int rungFor(double watts) {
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
