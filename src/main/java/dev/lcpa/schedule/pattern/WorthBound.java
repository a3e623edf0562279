package dev.lcpa.schedule.pattern;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.fading.Prices;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Bounds what a pattern can be worth, by leaving out interference. For any price λ of the budget, no pattern is worth
 * more than λ plus the largest surpluses, worth less λ times share, of as many users as there are layers.
 */
final class WorthBound {
    private WorthBound() {}

    /** A narrow grant raises each cap by up to the concentration, and the prices' worth alone must count that. */
    static double of(ScaledCell cell, Prices prices, int layers, double concentration) {
        double free = Arrays.stream(prices.ranked())
                .limit(layers)
                .mapToDouble(user -> prices.worthAlone()[user])
                .sum();
        if (free == 0 || cell.cell().channel().fades()) {
            return free;
        }
        double priced = new BrentOptimizer(1e-4, 1e-6 * free)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(
                                price -> price + surpluses(cell, prices, layers, concentration, price)),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, free))
                .getValue();
        return Math.min(free, priced);
    }

    private static double surpluses(
            ScaledCell cell, Prices prices, int layers, double concentration, double budgetPrice) {
        double[] surpluses = Kernels.tabulate(
                prices.ranked().length,
                rank -> surplus(cell, prices.ranked()[rank], prices, concentration, budgetPrice));
        Arrays.sort(surpluses);
        return Kernels.sum(Arrays.copyOfRange(surpluses, Math.max(0, surpluses.length - layers), surpluses.length));
    }

    private static double surplus(ScaledCell cell, int user, Prices prices, double concentration, double budgetPrice) {
        double perNat = prices.perNat()[user];
        double gain = cell.gain()[user];
        return perNat
                * cell.link()
                        .rateModel()
                        .mostSurplus(budgetPrice / (perNat * gain), gain * concentration * cell.cap()[user]);
    }
}
