package dev.lcpa.solver.auto;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.RateSum;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledTask;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Solves the goal exactly as if there were no interference, which makes it convex. A level fixes the nats that each
 * task needs and so the least power; the search is for the level whose least power is the budget. A task that cannot
 * reach a level gets all that its users can send while the others go on down, so no power is left idle.
 *
 * <p>Interference only lowers rates, so the dual of this problem bounds the real one from below at every step.
 */
final class InterferenceFree {

    private static final int MOST_LEVELS = 200;
    private static final double EXACT = 1e-9;
    private static final double ROUNDING = 1e-15;

    private final Goal goal;
    private final Progress progress;
    private final ScaledTask[] tasks;
    private final WaterLevels water;
    private final LeastPower leastPower;
    private final double[] needs;
    private final double[] targets;
    private final double[] natsPerLevel;
    private final double[] tolerances;
    private final boolean[] saturated;
    private double[] shares = {};
    private double power;
    private double powerPerLevel;
    private double bound;

    InterferenceFree(Goal goal, Progress progress) {
        this.goal = goal;
        this.progress = progress;
        tasks = goal.tasks();
        water = new WaterLevels(goal);
        leastPower = new LeastPower(water, goal.userCount(), progress);
        targets = new double[tasks.length];
        needs = new double[tasks.length];
        natsPerLevel = new double[tasks.length];
        tolerances = new double[tasks.length];
        saturated = new boolean[tasks.length];
        bound = goal.leastLevel();
    }

    /** No feasible allocation has a lower level, with or without interference. */
    double bound() {
        return bound;
    }

    void writeMultipliers(Multipliers multipliers) {
        double scale = powerPerLevel > 0 ? 1 / powerPerLevel : 0;
        Kernels.scale(scale, water.levels, multipliers.task);
        Arrays.fill(multipliers.bound, 0);
        multipliers.budget = scale;
    }

    /** For a cell that really has no interference. */
    Outcome solveExactly() {
        search(EXACT, () -> {
            progress.completed(progress.tracing() ? goal.cell().level(water.withinBudget(shares)) : 0);
            return isDone(EXACT) || progress.mustStop();
        });
        double[] feasible = water.withinBudget(shares);
        return new Outcome("water-filling", feasible, Math.max(goal.leastLevel(), levelAt(feasible, 1)), bound);
    }

    /** Shares that sum to about the budget, as a start for a cell with interference. */
    double[] solveRoughly(double accuracy) {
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
            low = Math.min(low, goal.bestLevels()[m]);
            high = Math.max(high, tasks[m].level(0));
        }
        shares = water.largestShares();
        double mostPower = Kernels.sum(shares);
        if (mostPower <= 1) {
            return;
        }
        double level = levelAt(shares, 1 / mostPower);
        for (int step = 0; step < MOST_LEVELS; step++) {
            fillTo(level, accuracy);
            if (endsHere.getAsBoolean()) {
                return;
            }
            low = power > 1 ? level : low;
            high = power > 1 ? high : level;
            if (high - low <= 4 * Math.ulp(Math.abs(high) + 1)) {
                break;
            }
            // Newton's method on ln(power), which is far closer to linear than the power itself.
            double newton = level + Math.log(power) * power / powerPerLevel;
            level = newton > low && newton < high && step % 8 != 7 ? newton : (low + high) / 2;
        }
        blend(low, high, accuracy);
    }

    /** The worst level at this fraction of the given shares. */
    private double levelAt(double[] given, double fraction) {
        double worst = Double.NEGATIVE_INFINITY;
        double[] gain = goal.cell().gain();
        RateSum sum = new RateSum();
        for (ScaledTask task : tasks) {
            for (int user : task.members()) {
                sum.add(gain[user] * given[user] * fraction);
            }
            worst = Math.max(worst, task.level(sum.take()));
        }
        return worst;
    }

    /** Where rounding makes the power jump between two neighbouring levels, a mix of the two spends the budget. */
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

    private void fillTo(double level, double accuracy) {
        boolean anySaturated = false;
        for (int m = 0; m < tasks.length; m++) {
            saturated[m] = level <= goal.bestLevels()[m];
            anySaturated |= saturated[m];
            needs[m] = saturated[m] ? 0 : tasks[m].natsNeeded(level);
            targets[m] = saturated[m] ? 0 : Goal.safely(needs[m]) + 4 * ROUNDING;
            natsPerLevel[m] = saturated[m] ? 0 : tasks[m].natsPerLevel(level, needs[m]);
            tolerances[m] = Math.max(
                    0.05 * accuracy * Math.min(needs[m], 1 + accuracy * needs[m]), 1e-14 * needs[m] + ROUNDING);
        }
        water.pin(saturated);
        leastPower.meet(targets, tolerances);
        power = water.shares(shares);
        double shortfall = power - 1;
        powerPerLevel = 0;
        for (int m = 0; m < tasks.length; m++) {
            if (water.levels[m] > 0) {
                shortfall += water.levels[m] * (needs[m] - leastPower.nats[m]);
                powerPerLevel += water.levels[m] * natsPerLevel[m];
            }
        }
        // Weak duality, with each task's need replaced by its tangent, which lies below it.
        if (!anySaturated && powerPerLevel > 0) {
            bound = Math.max(bound, level + shortfall / powerPerLevel);
        }
    }
}
