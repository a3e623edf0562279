package dev.lcpa.pdcch;

import org.jspecify.annotations.Nullable;

/**
 * Where the commands take one device.
 *
 * @param scheduled false if the device is to get no grant, whatever its power
 * @param offsetDb the sum of its accumulated commands, or its absolute correction
 * @param reachedPowerDbm its power after them
 * @param targetPowerDbm the best power in whole dB if commands had no limit; null if that is no grant
 */
public record Course(
        boolean scheduled,
        int offsetDb,
        double reachedPowerDbm,
        @Nullable Double targetPowerDbm) {

    /** What the commands leave to do. */
    public double remainingDb() {
        // The two powers differ by whole decibels but for rounding, unless one is at a limit.
        return targetPowerDbm == null ? 0 : Math.rint((targetPowerDbm - reachedPowerDbm) * 1e9) / 1e9 + 0.0;
    }

    boolean endsAt(double powerDbm) {
        return Math.abs(powerDbm - reachedPowerDbm) <= Device.SAME_POWER_DB;
    }
}
