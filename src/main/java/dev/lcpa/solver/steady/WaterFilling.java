package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.RateSum;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Objective;
import java.util.function.BooleanSupplier;

/**
 * Solves the objective exactly as if there were no interference, which makes it convex. A log error fixes the nats that
 * each task needs and so the least power; the search is for the log error whose least power is the budget. A task that
 * cannot reach a log error gets all that its users can send while the others go on down, so no power is left idle.
 *
 * <p>Interference only lowers rates, so the dual of this problem bounds the real one from below at every step.
 */
public final class WaterFilling {

    private static final double EXACT = 1e-9;
    private static final double NATS_RESOLUTION = 1e-15;

    private final Objective objective;
    private final Progress progress;
    private final ScaledTask[] tasks;
    private final WaterLevels water;
    private final LeastPower leastPower;
    private final double[] needs;
    private final double[] targets;
    private final double[] natsPerLogError;
    private final double[] tolerances;
    private final boolean[] saturated;
    private double[] shares = {};
    private double power;
    private double powerPerLogError;
    private double bound;

    public WaterFilling(Objective objective, Progress progress) {
        this.objective = objective;
        this.progress = progress;
        tasks = objective.tasks();
        water = new WaterLevels(objective);
        leastPower = new LeastPower(water, objective.userCount(), progress);
        targets = new double[tasks.length];
        needs = new double[tasks.length];
        natsPerLogError = new double[tasks.length];
        tolerances = new double[tasks.length];
        saturated = new boolean[tasks.length];
        bound = objective.leastLogError();
    }

    /** No feasible allocation has a lower log error, with or without interference. */
    public double bound() {
        return bound;
    }

    /** The fall of the worst log error for one more whole budget. */
    public double budgetMultiplier() {
        return powerPerLogError > 0 ? 1 / powerPerLogError : 0;
    }

    /** The same for one more nat of each task. */
    public double[] taskMultipliers() {
        return Kernels.tabulate(tasks.length, m -> budgetMultiplier() * water.level(m));
    }

    /** For a cell that really has no interference. */
    public BoundedShares solveExactly(Incumbent incumbent) {
        search(EXACT, () -> {
            incumbent.completed(() -> water.withinBudget(shares));
            return isDone(EXACT) || progress.mustStop();
        });
        double[] feasible = water.withinBudget(shares);
        return new BoundedShares(
                "water-filling", feasible, Math.max(objective.leastLogError(), logErrorAt(feasible, 1)), bound);
    }

    /** Shares that sum to about the budget, as a start for a cell with interference. */
    public double[] solveRoughly(double accuracy) {
        search(accuracy, () -> isDone(accuracy) || progress.outOfTime());
        return water.withinBudget(shares);
    }

    private boolean isDone(double accuracy) {
        return Math.abs(power - 1) <= accuracy;
    }

    private void search(double accuracy, BooleanSupplier endsHere) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < tasks.length; m++) {
            low = Math.min(low, objective.bestLogErrors()[m]);
            high = Math.max(high, tasks[m].logError(0));
        }
        shares = water.largestShares();
        double mostPower = Kernels.sum(shares);
        if (mostPower <= 1) {
            return;
        }
        double logError = logErrorAt(shares, 1 / mostPower);
        NewtonBracket bracket = new NewtonBracket(low, high, false);
        while (bracket.isOpen()) {
            fillTo(logError, accuracy);
            if (endsHere.getAsBoolean()) {
                return;
            }
            // Newton's method on ln(power), which is far closer to linear than the power itself.
            logError = bracket.next(logError, power > 1, logError + Math.log(power) * power / powerPerLogError);
        }
        blend(bracket.low(), bracket.high(), accuracy);
    }

    /** The worst log error at this fraction of the given shares. */
    private double logErrorAt(double[] given, double fraction) {
        double worst = Double.NEGATIVE_INFINITY;
        double[] gain = objective.cell().gain();
        RateSum sum = new RateSum();
        for (ScaledTask task : tasks) {
            for (int user : task.members()) {
                sum.add(gain[user] * given[user] * fraction);
            }
            worst = Math.max(worst, task.logError(sum.take()));
        }
        return worst;
    }

    /** Where rounding makes the power jump between two neighbouring log errors, a mix of the two spends the budget. */
    private void blend(double low, double high, double accuracy) {
        fillTo(low, accuracy);
        double over = power;
        double[] rich = shares.clone();
        fillTo(high, accuracy);
        double under = power;
        double fraction = under < 1 && over > 1 ? (1 - under) / (over - under) : 0;
        for (int user = 0; user < shares.length; user++) {
            shares[user] += fraction * (rich[user] - shares[user]);
        }
    }

    private void fillTo(double logError, double accuracy) {
        boolean anySaturated = false;
        for (int m = 0; m < tasks.length; m++) {
            saturated[m] = logError <= objective.bestLogErrors()[m];
            anySaturated |= saturated[m];
            needs[m] = saturated[m] ? 0 : tasks[m].natsNeeded(logError);
            targets[m] = saturated[m] ? 0 : Objective.safely(needs[m]) + 4 * NATS_RESOLUTION;
            natsPerLogError[m] = saturated[m] ? 0 : tasks[m].natsPerLogError(logError, needs[m]);
            tolerances[m] = Math.max(
                    0.05 * accuracy * Math.min(needs[m], 1 + accuracy * needs[m]), 1e-14 * needs[m] + NATS_RESOLUTION);
        }
        water.pin(saturated);
        leastPower.meet(targets, tolerances);
        power = water.shares(shares);
        double shortfall = power - 1;
        powerPerLogError = 0;
        for (int m = 0; m < tasks.length; m++) {
            if (water.level(m) > 0) {
                shortfall += water.level(m) * (needs[m] - leastPower.nats(m));
                powerPerLogError += water.level(m) * natsPerLogError[m];
            }
        }
        // Weak duality, with each task's need replaced by its tangent, which lies below it.
        if (!anySaturated && powerPerLogError > 0) {
            bound = Math.max(bound, logError + shortfall / powerPerLogError);
        }
    }
}
