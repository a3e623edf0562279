package dev.lcpa.pdcch.internal.loop;

/**
 * One device as the loop sees it: where it starts, where it finds its block, and where it is to go.
 *
 * @param goalDb the sum of its accumulated commands, or its absolute correction
 */
public record Ue(
        double currentDbm,
        double openLoopDbm,
        PowerLimits limits,
        int rnti,
        int index,
        int closedLoopIndex,
        boolean scheduled,
        int goalDb,
        double goalDbm) {

    boolean isAtGoal(double powerDbm) {
        return Math.abs(powerDbm - goalDbm) <= PowerLimits.ROUNDING_DB;
    }

    /** The steps down that it still has to take, from this offset, before each lowers its power by a whole decibel. */
    int slotsAtCap(int offsetDb) {
        return scheduled ? Math.max(0, Math.min(offsetDb - goalDb, limits.stepsAboveCap(currentDbm + offsetDb))) : 0;
    }
}
