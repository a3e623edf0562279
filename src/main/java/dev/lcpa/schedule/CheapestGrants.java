package dev.lcpa.schedule;

import dev.lcpa.schedule.pattern.WidthCurve;

/**
 * What one user would send, and on which widths, if it paid for its grants and earned a price for each nat within its
 * sample bounds. It walks along the hull of its rates against their costs, and ends between two widths.
 *
 * @param narrow 0 for silence
 * @param wideTime the share of the duration on the wide grant. The narrow one has the rest.
 * @param perNat what its last nat costs, if a bound decides, or else what it earns
 */
record CheapestGrants(int narrow, int wide, double wideTime, double rate, double perNat) {

    /** Keeps a free width from giving an infinite yield. */
    private static final double LEAST_COST = 1e-12;

    static CheapestGrants of(WidthCurve curve, double[] costByWidth, double earning, double minRate, double maxRate) {
        int narrow = 0;
        double lastCost = 0;
        while (curve.rate(narrow) < curve.rate(curve.widest())) {
            int wide = nextOnTheHull(curve, costByWidth, narrow);
            double gain = curve.rate(wide) - curve.rate(narrow);
            double cost = Math.max(LEAST_COST, costByWidth[wide] - costByWidth[narrow]) / gain;
            double wanted = earning >= cost ? Math.max(minRate, maxRate) : minRate;
            if (wanted <= curve.rate(narrow)) {
                break;
            }
            if (wanted < curve.rate(wide)) {
                return new CheapestGrants(narrow, wide, (wanted - curve.rate(narrow)) / gain, wanted, cost);
            }
            narrow = wide;
            lastCost = cost;
        }
        return new CheapestGrants(narrow, narrow, 0, curve.rate(narrow), Math.max(earning, lastCost));
    }

    /** The wider grant that adds most rate for its further cost. */
    private static int nextOnTheHull(WidthCurve curve, double[] costByWidth, int from) {
        double rate = curve.rate(from);
        int best = from;
        double bestGain = 0;
        double bestCost = 1;
        for (int width = from + 1; width < costByWidth.length; width++) {
            double gain = curve.rate(width) - rate;
            double cost = costByWidth[width] - costByWidth[from];
            cost = cost > LEAST_COST ? cost : LEAST_COST;
            if (gain * bestCost > bestGain * cost) {
                best = width;
                bestGain = gain;
                bestCost = cost;
            }
        }
        return best;
    }
}
