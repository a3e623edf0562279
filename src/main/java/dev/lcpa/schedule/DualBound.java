package dev.lcpa.schedule;

import dev.lcpa.numeric.Boundary;
import java.util.Arrays;

/**
 * A lower bound on the worst log error of any schedule, from any prices. With y the tasks' prices, Y their sum over a
 * user's tasks, π the users' prices, and u the rate that a user puts to use:
 *
 * <pre>
 *   Σ y·nats = Σ π·u + Σ (Y − π)·u ≤ (the most that a pattern is worth) + Σ max over u of (Y − π)·u.</pre>
 *
 * No schedule reaches a log error whose needs, priced at y, exceed that.
 */
final class DualBound {
    private DualBound() {}

    static double of(Demands demands, Master.Optimum prices, double mostWorth) {
        // A schedule may overrun by a hair before it is scaled to fit, and the bound must cover that one too.
        double supply = mostWorth * (ColumnGeneration.LONGEST_TIME + 2 * LevelSearch.OVERRUN);
        for (int user = 0; user < demands.userCount(); user++) {
            double excess = demands.earningOf(user, prices.taskPrices()) - prices.userPrices()[user];
            supply += excess
                    * (excess > 0 ? Math.min(demands.alone[user], demands.maxRate[user]) : demands.minRate[user]);
        }
        double most = supply * (1 + 1e-12) + 1e-12;
        Boundary outOfReach = new Boundary(level -> pricedNeeds(demands, prices, level) - most, () -> false);
        double highest = Arrays.stream(demands.tasks)
                .mapToDouble(task -> task.logError(0))
                .max()
                .orElse(0);
        return outOfReach.between(demands.leastLogError, Math.max(demands.leastLogError, highest), 1e-12);
    }

    private static double pricedNeeds(Demands demands, Master.Optimum prices, double logError) {
        double sum = 0;
        for (int task = 0; task < demands.tasks.length; task++) {
            sum += prices.taskPrices()[task] > 0 ? prices.taskPrices()[task] * demands.need(task, logError) : 0;
        }
        return sum;
    }
}
