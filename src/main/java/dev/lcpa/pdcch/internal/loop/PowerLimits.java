package dev.lcpa.pdcch.internal.loop;

/** The least and the most that a device sends, in dBm. */
public record PowerLimits(double minDbm, double maxDbm) {

    /** Powers closer than this are equal but for rounding. */
    public static final double ROUNDING_DB = 1e-10;

    /** What the device sends when its loop asks for this power. */
    public double limited(double dbm) {
        return Math.min(maxDbm, Math.max(minDbm, dbm));
    }

    /** The steps of 1 dB that bring a loop which asks for this power down to the cap. */
    public int stepsAboveCap(double dbm) {
        return (int) Math.max(0, Math.ceil(dbm - maxDbm - ROUNDING_DB));
    }

    boolean isAtCap(double dbm) {
        return dbm >= maxDbm - ROUNDING_DB;
    }

    boolean isAtMinimum(double dbm) {
        return dbm <= minDbm + ROUNDING_DB;
    }
}
