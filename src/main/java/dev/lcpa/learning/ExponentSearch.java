package dev.lcpa.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The minimum of a cost that may have several valleys: a geometric grid finds them, and Brent's method their floors. */
final class ExponentSearch {

    private static final double SHALLOWEST = 1e-3;
    private static final int GRID_POINTS = 96;
    private static final int VALLEYS_REFINED = 4;
    private static final int MOST_BRENT_STEPS = 200;

    private ExponentSearch() {}

    /** The exponent in (0, steepest] with the least cost. */
    static double minimize(UnivariateFunction cost, double steepest) {
        double[] grid = new double[GRID_POINTS];
        Arrays.setAll(grid, i -> SHALLOWEST * Math.pow(steepest / SHALLOWEST, i / (GRID_POINTS - 1.0)));
        double[] costs = Arrays.stream(grid).map(cost::value).toArray();
        return IntStream.range(0, GRID_POINTS)
                .filter(i -> (i == 0 || costs[i] < costs[i - 1]) && (i == GRID_POINTS - 1 || costs[i] <= costs[i + 1]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> costs[i]))
                .limit(VALLEYS_REFINED)
                .map(i -> refine(cost, i == 0 ? 0 : grid[i - 1], grid[Math.min(i + 1, GRID_POINTS - 1)], grid[i]))
                .min(Comparator.comparingDouble(UnivariatePointValuePair::getValue))
                .orElseThrow()
                .getPoint();
    }

    private static UnivariatePointValuePair refine(UnivariateFunction cost, double low, double high, double start) {
        // The step count ends the search with its best point, where the evaluation limit would throw.
        return new BrentOptimizer(1e-11, 1e-13, (step, previous, current) -> step >= MOST_BRENT_STEPS)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(cost),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high, start));
    }
}
