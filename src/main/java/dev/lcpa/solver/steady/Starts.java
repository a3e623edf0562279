package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Objective;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Points from which to descend. */
final class Starts {

    /** A task with less than this share of the nats that it needs is starved. */
    private static final double STARVED = 1e-3;

    private static final double HUSHED_SINR = 0.01;

    /** A drawn user starts at this SINR, so that it is heard before it is priced. */
    private static final double DRAWN_SINR = 10;

    private static final double QUIETEST = 1e-4;
    private static final int SENDERS_WHEN_SHORT_OF_TIME = 32;

    private Starts() {}

    /** The budget split between a few strong users of each task: it needs no cross gains, and is quick to score. */
    static double[] strongestOfEachTask(Objective objective) {
        double[] quiet = Kernels.filled(objective.userCount(), 1);
        double[] shares = new double[objective.userCount()];
        int each = Math.max(1, SENDERS_WHEN_SHORT_OF_TIME / objective.tasks().length);
        for (ScaledTask task : objective.tasks()) {
            double[] untaken = objective.cell().cap().clone();
            for (int i = 0; i < each; i++) {
                int user = strongest(objective, task, quiet, untaken);
                shares[user] = 1;
                untaken[user] = 0;
            }
        }
        return shares;
    }

    /**
     * A random set of users, from a fifth to one and a half times as many as are active at the best point. Among a handful,
     * how loud each starts matters as much as who does, so every other draw takes any set, at any volume.
     */
    static double[] drawn(Objective objective, Iterate best, RandomGenerator random) {
        double[] shares = new double[objective.userCount()];
        boolean wild = shares.length <= RestartPolicy.HANDFUL && random.nextBoolean();
        int active = Math.max(1, best.active.length);
        double chance =
                wild ? random.nextDouble(0.2, 1) : Math.min(0.75, random.nextDouble(0.3, 1.6) * active / shares.length);
        for (int user = 0; user < shares.length; user++) {
            if (random.nextDouble() < chance) {
                shares[user] = wild
                        ? objective.cell().cap()[user] * Math.pow(QUIETEST, Math.max(0, random.nextDouble(-1, 1)))
                        : Math.min(
                                1.0 / active,
                                DRAWN_SINR * best.noise[user] / best.cell.gain()[user]);
            }
        }
        return shares;
    }

    /** The caller's shares, less those of users that neither help an open task nor have a floor. */
    static double[] withoutIdleUsers(Objective objective, double[] shares) {
        double[] kept = new double[shares.length];
        for (int user = 0; user < kept.length; user++) {
            kept[user] = objective.serves(user) || objective.minSinr()[user] > 0 ? shares[user] : 0;
        }
        return kept;
    }

    /**
     * Gives a share to the strongest user of each task that has next to none of the nats it needs at this log error. A step
     * at most doubles the worst task's samples, so descent would take long to get there. Null if none has.
     */
    static double @Nullable [] feedStarvedTasks(Objective objective, Iterate point, double logError, double[] caps) {
        double[] fed = null;
        ScaledTask[] tasks = objective.tasks();
        for (int m = 0; m < tasks.length; m++) {
            double nats = point.nats[m];
            if (nats < STARVED
                    && nats
                            < STARVED
                                    * Objective.safely(tasks[m].natsNeeded(
                                            Math.max(logError, objective.bestLogErrors()[m])))) {
                int user = strongest(objective, tasks[m], point.noise, caps);
                // A task's only user cannot be muted, but it can be hushed.
                user = caps[user] > 0
                        ? user
                        : strongest(
                                objective,
                                tasks[m],
                                point.noise,
                                objective.cell().cap());
                double share = Math.min(
                        (caps[user] > 0 ? 1 : HUSHED_SINR)
                                * point.noise[user]
                                / point.cell.gain()[user],
                        Math.min(objective.cell().cap()[user], 1.0 / tasks.length));
                if (share > point.shares[user]) {
                    fed = fed == null ? point.shares.clone() : fed;
                    fed[user] = share;
                }
            }
        }
        return fed;
    }

    private static int strongest(Objective objective, ScaledTask task, double[] noise, double[] caps) {
        int strongest = task.members()[0];
        double best = 0;
        for (int user : task.members()) {
            double sinr = Math.min(
                    objective.cell().gain()[user] * caps[user] / noise[user],
                    objective.maxSinr()[user]);
            if (sinr > best) {
                strongest = user;
                best = sinr;
            }
        }
        return strongest;
    }
}
