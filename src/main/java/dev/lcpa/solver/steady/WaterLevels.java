package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.RateSum;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Objective;
import java.util.Arrays;

/**
 * Water-filling with a level for each task, and no interference. A user's water is the sum of its tasks' levels, and
 * its share is that water less 1/gain, kept between its limits. These are the least shares for the rates they give.
 */
final class WaterLevels {

    private static final int QUICK_STEPS = 8;
    private static final double LONGEST_QUICK_STEP = 4;
    private static final double HEADROOM = 1.005;

    final ScaledTask[] tasks;

    /** Each task's water level: the power that one more nat for it would cost. */
    private final double[] levels;

    private final Objective objective;
    private final double[] gain;
    private final double[] noisePerGain;
    private final double[] lowest;
    private final double[] highest;
    private final double[] water;
    private final boolean[] pinned;
    private final int[] listed;

    /** The water above which a user has a share: negative for one with a floor, infinite for one that cannot send. */
    private final double[] threshold;

    private int listedCount;
    private double listedUpTo;
    private double slope;

    WaterLevels(Objective objective) {
        this.objective = objective;
        tasks = objective.tasks();
        gain = objective.cell().gain();
        int users = objective.userCount();
        levels = new double[tasks.length];
        pinned = new boolean[tasks.length];
        noisePerGain = new double[users];
        lowest = new double[users];
        highest = new double[users];
        water = new double[users];
        threshold = new double[users];
        listed = new int[users];
        for (int user = 0; user < users; user++) {
            double cap = objective.cell().cap()[user];
            if (cap > 0) {
                noisePerGain[user] = 1 / gain[user];
                double ceiling = objective.maxSinr()[user] * noisePerGain[user];
                highest[user] = cap < ceiling ? cap : ceiling;
            }
            unpin(user);
        }
    }

    private void unpin(int user) {
        lowest[user] = objective.minSinr()[user] * noisePerGain[user];
        threshold[user] = lowest[user] > 0 ? -1 : highest[user] > 0 ? noisePerGain[user] : Double.POSITIVE_INFINITY;
    }

    /** Each user's largest useful share: 0 for one that neither serves an open task nor has a floor. */
    double[] largestShares() {
        double[] shares = lowest.clone();
        for (ScaledTask task : tasks) {
            for (int user : task.members()) {
                shares[user] = highest[user];
            }
        }
        return shares;
    }

    /** Gives all of a task's users their largest shares, whatever the levels, or takes that back. */
    void pin(boolean[] wanted) {
        if (Arrays.equals(pinned, wanted)) {
            return;
        }
        for (int user = 0; user < lowest.length; user++) {
            unpin(user);
        }
        for (int m = 0; m < tasks.length; m++) {
            pinned[m] = wanted[m];
            if (pinned[m]) {
                levels[m] = 0;
                for (int user : tasks[m].members()) {
                    lowest[user] = highest[user];
                    threshold[user] = -1;
                }
            }
        }
        pour();
    }

    double level(int task) {
        return levels[task];
    }

    void setLevels(double[] wanted) {
        System.arraycopy(wanted, 0, levels, 0, levels.length);
        pour();
    }

    /** Works out each user's water afresh, free of the rounding that single moves leave. */
    void pour() {
        Arrays.fill(water, 0);
        for (int m = 0; m < tasks.length; m++) {
            raise(m, levels[m]);
        }
    }

    private void raise(int task, double change) {
        for (int user : tasks[task].members()) {
            water[user] += change;
        }
    }

    /** Writes the shares, and returns their sum. */
    double shares(double[] shares) {
        double total = 0;
        for (int user = 0; user < shares.length; user++) {
            double share = water[user] - noisePerGain[user];
            shares[user] = share <= lowest[user] ? lowest[user] : share < highest[user] ? share : highest[user];
            total += shares[user];
        }
        return total;
    }

    /** The shares, or if they exceed the budget, the same fraction of what each user has above its floor. */
    double[] withinBudget(double[] shares) {
        double total = 0;
        double floors = 0;
        for (int user = 0; user < shares.length; user++) {
            total += shares[user];
            floors += objective.minSinr()[user] * noisePerGain[user];
        }
        double[] kept = shares.clone();
        double excess = total > 1 && total > floors ? Math.min(1, (total - 1) / (total - floors)) : 0;
        for (int user = 0; excess > 0 && user < shares.length; user++) {
            kept[user] -= excess * (shares[user] - objective.minSinr()[user] * noisePerGain[user]);
        }
        return kept;
    }

    /** How fast the user's rate grows with its water: 0 at either limit. */
    double ratePerWater(int user) {
        double share = water[user] - noisePerGain[user];
        return share > lowest[user] && share < highest[user] ? 1 / water[user] : 0;
    }

    double nats(int task) {
        listedUpTo = -1;
        return natsAt(task, levels[task]);
    }

    /** The task's nats if its level were this one; also sets their {@link #slope} in that level. */
    private double natsAt(int task, double level) {
        double current = levels[task];
        if (level > listedUpTo) {
            listActive(tasks[task].members(), tasks[task].members().length, current, level * HEADROOM);
        } else if (level * HEADROOM * HEADROOM < listedUpTo) {
            listActive(listed, listedCount, current, level * HEADROOM);
        }
        RateSum sum = new RateSum();
        double growth = 0;
        for (int i = 0; i < listedCount; i++) {
            int user = listed[i];
            double depth = (water[user] - current) + level;
            double share = depth - noisePerGain[user];
            if (share <= lowest[user]) {
                share = lowest[user];
            } else if (share >= highest[user]) {
                share = highest[user];
            } else {
                growth += 1 / depth;
            }
            sum.add(gain[user] * share);
        }
        slope = growth;
        return sum.take();
    }

    /**
     * Most users of a large task get no share, so the steps of one fill look only at those that some level near by
     * would give one.
     */
    private void listActive(int[] users, int count, double current, double level) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int user = users[i];
            listed[kept] = user;
            kept += Kernels.oneIfNegative(threshold[user] - ((water[user] - current) + level));
        }
        listedCount = kept;
        listedUpTo = level;
    }

    /**
     * Moves one task's level until it has these nats, or to 0 if it has them anyway. The nats are piecewise linear in
     * the log of the level where no user is shared, so Newton's method on that log soon lands exactly.
     *
     * @return the nats that it has
     */
    double fill(int task, double need, double tolerance) {
        listedUpTo = -1;
        double level = levels[task];
        for (int step = 0; step < QUICK_STEPS && level > 0; step++) {
            double nats = natsAt(task, level);
            if (Math.abs(need - nats) <= tolerance) {
                move(task, level);
                return nats;
            }
            double logStep = (need - nats) / (level * slope);
            level = Math.abs(logStep) < LONGEST_QUICK_STEP ? level * Math.exp(logStep) : 0;
        }
        return fillWithinBracket(task, need, tolerance);
    }

    private double fillWithinBracket(int task, double need, double tolerance) {
        double below = Double.POSITIVE_INFINITY;
        double above = 0;
        for (int user : tasks[task].members()) {
            if (lowest[user] < highest[user]) {
                double offset = noisePerGain[user] - (water[user] - levels[task]);
                below = offset + lowest[user] < below ? offset + lowest[user] : below;
                above = offset + highest[user] > above ? offset + highest[user] : above;
            }
        }
        double level = 0;
        double nats = natsAt(task, 0);
        if (need > nats + tolerance && below < above) {
            below = Math.max(below, above * 1e-30);
            level = Math.sqrt(below * above);
            NewtonBracket bracket = new NewtonBracket(below, above, true);
            while (true) {
                nats = natsAt(task, level);
                double newton = level * Math.exp((need - nats) / (level * slope));
                if (Math.abs(need - nats) <= tolerance || !bracket.isOpen() || newton == level) {
                    break;
                }
                level = bracket.next(level, nats < need, newton);
            }
        }
        move(task, level);
        return nats;
    }

    private void move(int task, double level) {
        double current = levels[task];
        for (int user : tasks[task].members()) {
            water[user] = (water[user] - current) + level;
        }
        levels[task] = level;
    }
}
