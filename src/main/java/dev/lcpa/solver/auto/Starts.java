package dev.lcpa.solver.auto;

import dev.lcpa.solver.internal.ScaledTask;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Points from which to descend. */
final class Starts {

    /** A task with less than this share of the nats that it needs is starved. */
    private static final double STARVED = 1e-3;

    /** A drawn user starts at this SINR, so that it is heard before it is priced. */
    private static final double DRAWN_SINR = 10;

    private static final int FEW_USERS = 32;

    private Starts() {}

    /** The budget split between a few strong users of each task: it needs no cross gains, and is quick to score. */
    static double[] strongestOfEachTask(Goal goal) {
        double[] quiet = new double[goal.userCount()];
        Arrays.fill(quiet, 1);
        double[] shares = new double[goal.userCount()];
        int each = Math.max(1, FEW_USERS / goal.tasks().length);
        for (ScaledTask task : goal.tasks()) {
            double[] untaken = goal.cell().cap().clone();
            for (int i = 0; i < each; i++) {
                int user = strongest(goal, task, quiet, untaken);
                shares[user] = 1;
                untaken[user] = 0;
            }
        }
        return shares;
    }

    /** A random set of users, from a fifth to one and a half times as many as are active at the best point. */
    static double[] drawn(Goal goal, Point best, RandomGenerator random) {
        double[] shares = new double[goal.userCount()];
        int active = Math.max(1, best.activeCount);
        double chance = Math.min(0.75, random.nextDouble(0.3, 1.6) * active / shares.length);
        for (int user = 0; user < shares.length; user++) {
            if (random.nextDouble() < chance) {
                shares[user] = Math.min(
                        1.0 / active,
                        DRAWN_SINR * best.noise[user] / goal.cell().gain()[user]);
            }
        }
        return shares;
    }

    /** The caller's shares, less those of users that neither help an open task nor have a floor. */
    static double[] withoutIdleUsers(Goal goal, double[] shares) {
        double[] kept = new double[shares.length];
        for (int user = 0; user < kept.length; user++) {
            kept[user] = goal.minSinr()[user] > 0 ? shares[user] : 0;
        }
        for (ScaledTask task : goal.tasks()) {
            for (int user : task.members()) {
                kept[user] = shares[user];
            }
        }
        return kept;
    }

    /**
     * Gives a share to the strongest user of each task that has next to none of the nats it needs at this level. A step
     * at most doubles the worst task's samples, so descent would take long to get there. Returns whether any did.
     */
    static boolean feedStarvedTasks(Goal goal, Point point, double level, double[] caps) {
        boolean fed = false;
        ScaledTask[] tasks = goal.tasks();
        for (int m = 0; m < tasks.length; m++) {
            double nats = point.nats[m];
            if (nats < STARVED
                    && nats < STARVED * Goal.safely(tasks[m].natsNeeded(Math.max(level, goal.bestLevels()[m])))) {
                int user = strongest(goal, tasks[m], point.noise, caps);
                double share = Math.min(point.noise[user] / goal.cell().gain()[user], 1.0 / tasks.length);
                if (caps[user] > 0 && share > point.shares[user]) {
                    point.shares[user] = share;
                    fed = true;
                }
            }
        }
        return fed;
    }

    private static int strongest(Goal goal, ScaledTask task, double[] noise, double[] caps) {
        int strongest = task.members()[0];
        double best = 0;
        for (int user : task.members()) {
            double sinr = Math.min(goal.cell().gain()[user] * caps[user] / noise[user], goal.maxSinr()[user]);
            if (sinr > best) {
                strongest = user;
                best = sinr;
            }
        }
        return strongest;
    }
}
