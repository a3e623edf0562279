package dev.lcpa.solver.baseline;

import dev.lcpa.solver.internal.BudgetSearch;
import dev.lcpa.solver.internal.ScaledCell;

/** Ways to pour the budget into the users until it is used up or all are at their caps. */
final class Fillings {

    private Fillings() {}

    static BudgetSearch equalPower(ScaledCell cell) {
        double[] caps = cell.cap();
        return new BudgetSearch(caps.length, 1, (share, shares) -> {
            for (int user = 0; user < shares.length; user++) {
                shares[user] = share < caps[user] ? share : caps[user];
            }
        });
    }

    /** The paper's max-min fairness without interference: share = SNR / gain. */
    static BudgetSearch equalSnr(ScaledCell cell) {
        double[] caps = cell.cap();
        double[] gains = cell.gain();
        return new BudgetSearch(caps.length, Double.MAX_VALUE, (snr, shares) -> {
            for (int user = 0; user < shares.length; user++) {
                shares[user] = snr < gains[user] * caps[user] ? snr / gains[user] : caps[user];
            }
        });
    }

    /** The paper's water-filling: share = water level − 1 / gain. */
    static BudgetSearch water(ScaledCell cell) {
        double[] caps = cell.cap();
        double[] gains = cell.gain();
        return new BudgetSearch(caps.length, Double.MAX_VALUE, (water, shares) -> {
            for (int user = 0; user < shares.length; user++) {
                shares[user] = caps[user] > 0 ? Math.max(0, Math.min(water - 1 / gains[user], caps[user])) : 0;
            }
        });
    }
}
