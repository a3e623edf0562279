package dev.lcpa.solver.auto;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.RateSum;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.ScaledTask;
import java.util.Arrays;

/** Shares, and all that follows from them under interference. One is reused for many values. */
final class Point {

    private static final double BESIDE = 1e-9;

    final double[] shares;

    /** Noise plus interference, for silent users too: it decides whether they should start. */
    final double[] noise;

    final double[] sinr;
    final double[] nats;

    /** The users that have a share, in the first {@link #activeCount} places. */
    final int[] active;

    int activeCount;

    /** The worst level among the goal's tasks. */
    double level;

    private final Goal goal;
    private final double[] factors;
    private final double[][] columns;
    private final RateSum sum = new RateSum();

    Point(Goal goal) {
        this.goal = goal;
        int users = goal.userCount();
        shares = new double[users];
        noise = new double[users];
        sinr = new double[users];
        nats = new double[goal.tasks().length];
        active = new int[users];
        factors = new double[users];
        columns = new double[users][];
    }

    void set(double[] values) {
        System.arraycopy(values, 0, shares, 0, shares.length);
        evaluate();
    }

    /** Brings everything else in line with {@link #shares}. */
    void evaluate() {
        ScaledCell cell = goal.cell();
        int count = 0;
        for (int user = 0; user < shares.length; user++) {
            if (shares[user] > 0) {
                active[count] = user;
                factors[count] = shares[user];
                columns[count++] = cell.causedBy(user);
            }
        }
        activeCount = count;
        Arrays.fill(noise, 1);
        Kernels.addCombination(factors, columns, count, noise, noise.length);
        Arrays.fill(sinr, 0);
        double[] gain = cell.gain();
        for (int i = 0; i < count; i++) {
            int user = active[i];
            sinr[user] = gain[user] * shares[user] / noise[user];
        }
        level = Double.NEGATIVE_INFINITY;
        ScaledTask[] tasks = goal.tasks();
        for (int m = 0; m < tasks.length; m++) {
            for (int user : tasks[m].members()) {
                if (sinr[user] > 0) {
                    sum.add(sinr[user]);
                }
            }
            nats[m] = sum.take();
            level = Math.max(level, tasks[m].level(nats[m]));
        }
    }

    /** About the share of the users' rates that has moved since they had these SINRs. */
    double distanceFrom(double[] otherSinr) {
        double moved = 0;
        double size = Double.MIN_NORMAL;
        for (int user = 0; user < sinr.length; user++) {
            double larger = Math.max(sinr[user], otherSinr[user]);
            moved += Math.abs(sinr[user] - otherSinr[user]) / (1 + larger);
            size += larger / (1 + larger);
        }
        return moved / size;
    }

    boolean isAtFloor(int user) {
        return sinr[user] < goal.minSinr()[user] * (1 + BESIDE);
    }

    boolean isAtCeiling(int user) {
        return sinr[user] > goal.maxSinr()[user] * (1 - BESIDE);
    }

    /** The shares, with each user that rounding left beside a SINR limit of this goal put exactly on it. */
    double[] sharesAtExactLimits(Goal limits) {
        double[] exact = shares.clone();
        for (int user = 0; limits.feasible().hasBounds() && user < exact.length; user++) {
            double wanted = isAtCeiling(user) ? limits.maxSinr()[user] : Math.max(sinr[user], limits.minSinr()[user]);
            if (wanted != sinr[user]) {
                exact[user] = wanted * noise[user] / limits.cell().gain()[user];
            }
        }
        return exact;
    }

    void copyFrom(Point other) {
        System.arraycopy(other.shares, 0, shares, 0, shares.length);
        System.arraycopy(other.noise, 0, noise, 0, noise.length);
        System.arraycopy(other.sinr, 0, sinr, 0, sinr.length);
        System.arraycopy(other.nats, 0, nats, 0, nats.length);
        System.arraycopy(other.active, 0, active, 0, other.activeCount);
        activeCount = other.activeCount;
        level = other.level;
    }
}
