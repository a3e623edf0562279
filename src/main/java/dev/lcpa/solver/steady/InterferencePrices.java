package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Objective;
import java.util.Arrays;

/** The first-order view of a point: what more power for each user is worth, and what it costs the others. */
final class InterferencePrices {

    /** [task][user]: the nats that the task loses to one more unit of the user's share. */
    final double[][] harm;

    /** The worth of a nat of each user's rate: the sum of its tasks' multipliers. */
    final double[] weight;

    /** The gain from one more unit of share, through the user's own rate. */
    final double[] worth;

    /** The loss from one more unit of share, through the budget and through interference. */
    final double[] price;

    /** The part of each price that is the budget's. */
    double budget;

    private final Objective objective;

    private final double[] factors;
    private final double[][] rows;

    InterferencePrices(Objective objective) {
        this.objective = objective;

        int users = objective.userCount();
        harm = new double[objective.tasks().length][];
        Arrays.setAll(harm, m -> new double[users]);
        weight = new double[users];
        worth = new double[users];
        price = new double[users];
        factors = new double[users];
        rows = new double[users][];
    }

    /** A user with noise I and SINR s loses s / (I·(1 + s)) nats for each unit of added interference. */
    void measureHarm(Iterate point) {
        for (int m = 0; m < harm.length; m++) {
            int count = 0;
            for (int user : objective.tasks()[m].members()) {
                double sinr = point.sinr[user];
                if (sinr > 0) {
                    factors[count] = sinr / (point.noise[user] * (1 + sinr));
                    rows[count++] = point.cell.heardBy(user);
                }
            }
            Arrays.fill(harm[m], 0);
            Kernels.addCombination(factors, rows, count, harm[m], price.length);
        }
    }

    /** Sets {@link #weight} alone. */
    void weigh(double[] taskMultipliers) {
        Arrays.fill(weight, 0);
        ScaledTask[] tasks = objective.tasks();
        for (int m = 0; m < tasks.length; m++) {
            double multiplier = taskMultipliers[m];
            for (int user : tasks[m].members()) {
                weight[user] += multiplier;
            }
        }
    }

    /** Sets {@link #worth} and {@link #price}, for the point whose harm was last measured. */
    void update(Iterate point, Multipliers multipliers) {
        weigh(multipliers.task());
        budget = multipliers.budget();
        Arrays.fill(price, multipliers.budget());
        Kernels.addCombination(multipliers.task(), harm, harm.length, price, price.length);
        double[] gain = point.cell.gain();
        double[] noise = point.noise;
        double[] shares = point.shares;
        for (int user = 0; user < worth.length; user++) {
            worth[user] = weight[user] * gain[user] / (noise[user] + gain[user] * shares[user]);
        }
        for (int user : point.active) {
            double bound = multipliers.bound(user);
            if (bound != 0) {
                double sinr = bound > 0 ? objective.minSinr()[user] : objective.maxSinr()[user];
                Kernels.axpy(bound * sinr, point.cell.heardBy(user), price, price.length);
            }
        }
    }
}
