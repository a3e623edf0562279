package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import org.jspecify.annotations.Nullable;

/**
 * The power control state of one user, as the base station knows it.
 *
 * @param currentPowerDbm open-loop power plus correction; outside the limits, the device sends at the limit
 * @param openLoopPowerDbm its power with no correction
 * @param p0Db the device's own part of the open-loop power, which a reconfiguration can change
 * @param address null to have one assigned
 * @param closedLoopIndex which of its two loops carries the data, where blocks have the closed-loop bit
 */
public record Device(
        double currentPowerDbm,
        double openLoopPowerDbm,
        double minPowerDbm,
        double maxPowerDbm,
        int p0Db,
        @Nullable TpcAddress address,
        int closedLoopIndex) {

    /** Power class 3 and the least output power: TS 38.101-1 §6.2.1 and §6.3.1. */
    public static final double DEFAULT_MAX_POWER_DBM = 23;

    public static final double DEFAULT_MIN_POWER_DBM = -40;

    /** Wider than any radio's range; these bound the length of a command sequence. */
    public static final int LOWEST_DBM = -100;

    public static final int HIGHEST_DBM = 60;

    /** The range of {@code p0} in P0-PUSCH-AlphaSet: TS 38.331. */
    public static final int LOWEST_P0_DB = -16;

    public static final int HIGHEST_P0_DB = 15;

    /** Powers closer than this are equal but for rounding. */
    static final double SAME_POWER_DB = 1e-10;

    public Device {
        if (!(isPower(currentPowerDbm) && isPower(openLoopPowerDbm) && isPower(minPowerDbm) && isPower(maxPowerDbm))) {
            throw new IllegalArgumentException("a device's powers must be from -100 to 60 dBm");
        }
        if (p0Db < LOWEST_P0_DB || p0Db > HIGHEST_P0_DB || closedLoopIndex < 0 || closedLoopIndex > 1) {
            throw new IllegalArgumentException("p0Db must be from -16 to 15, and closedLoopIndex 0 or 1");
        }
    }

    /** The user's device with no correction yet, no address, and the default minimum. */
    public static Device of(User user, double currentPowerDbm) {
        return new Device(currentPowerDbm, currentPowerDbm, DEFAULT_MIN_POWER_DBM, capDbmOf(user), 0, null, 0);
    }

    /** The user's cap, or that of power class 3 if it has none. */
    public static double capDbmOf(User user) {
        if (user.maxPowerWatts() == Double.POSITIVE_INFINITY) {
            return DEFAULT_MAX_POWER_DBM;
        }
        // A cap that was given in dBm comes back from watts as it was written.
        double dbm = Math.rint(Units.wattsToDbm(user.maxPowerWatts()) * 1e12) / 1e12;
        return Math.max(LOWEST_DBM, Math.min(dbm, HIGHEST_DBM));
    }

    private static boolean isPower(double dbm) {
        return dbm >= LOWEST_DBM && dbm <= HIGHEST_DBM;
    }

    /** What the device sends when its loop asks for this power. */
    double limited(double dbm) {
        return Math.min(maxPowerDbm, Math.max(minPowerDbm, dbm));
    }

    /** The steps of 1 dB that bring a loop which asks for this power down to the cap. */
    int stepsAboveCap(double dbm) {
        return (int) Math.max(0, Math.ceil(dbm - maxPowerDbm - SAME_POWER_DB));
    }

    boolean isAtCap(double dbm) {
        return dbm >= maxPowerDbm - SAME_POWER_DB;
    }

    boolean isAtMinimum(double dbm) {
        return dbm <= minPowerDbm + SAME_POWER_DB;
    }

    /** The power that offsets count from: commands move the current power, or replace the correction. */
    double originDbm(TpcMode mode) {
        return mode == TpcMode.ACCUMULATED ? currentPowerDbm : openLoopPowerDbm;
    }

    double powerDbmAt(TpcMode mode, int offsetDb) {
        return limited(originDbm(mode) + offsetDb);
    }
}
