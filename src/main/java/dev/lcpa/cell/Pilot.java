package dev.lcpa.cell;

/**
 * What the points behind a fitted curve say beyond the curve itself.
 *
 * @param isFlat whether they have shown no gain so far. More samples may well help, so the task gets about an equal share
 *     while it is among the worst.
 * @param highestLoss the most that is reported far below the smallest size, where a power law has no bound but a real loss does
 */
public record Pilot(boolean isFlat, double highestLoss) {
    /** For a curve that is taken as it is given. */
    public static final Pilot NONE = new Pilot(false, Double.POSITIVE_INFINITY);
}
