package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.RateSum;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Objective;
import java.util.Arrays;

/** Shares, and all that follows from them under interference. Nobody changes the arrays. */
final class Iterate {

    private static final double BESIDE = 1e-9;
    private static final double PAST = 1e-8;

    final double[] shares;

    /** Noise plus interference, for silent users too: it decides whether they should start. */
    final double[] noise;

    final double[] sinr;
    final double[] nats;

    /** The users that have a share. */
    final int[] active;

    /** The worst log error among the objective's tasks. */
    final double logError;

    final Objective objective;

    /** The cell with the receiver's filters for these shares. */
    final ScaledCell cell;

    /** Keeps the array, after lowering any share that takes its user past a ceiling. */
    static Iterate at(Objective objective, double[] shares) {
        return under(objective.cell().at(shares), objective, shares);
    }

    /** Other shares under this point's filters, which is quick, and never flatters them. */
    Iterate movedTo(double[] others) {
        return under(cell, objective, others);
    }

    private static Iterate under(ScaledCell filters, Objective objective, double[] shares) {
        Iterate point = new Iterate(objective, filters, shares);
        for (int user : point.active) {
            if (point.sinr[user] > objective.maxSinr()[user] * (1 + PAST)) {
                double[] lowered = shares.clone();
                return new Iterate(
                        objective,
                        point.cell,
                        objective.feasible().lowerToCeilings(point.cell, lowered)
                                ? lowered
                                : objective.feasible().leastShares());
            }
        }
        return point;
    }

    /** Only the active users' columns of gains are read, which is why it scores on its own. */
    private Iterate(Objective objective, ScaledCell cell, double[] shares) {
        this.objective = objective;
        this.shares = shares;
        this.cell = cell;
        active = Kernels.positivePlaces(shares);
        double[][] columns = new double[active.length][];
        Arrays.setAll(columns, i -> cell.causedBy(active[i]));
        noise = Kernels.filled(shares.length, 1);
        Kernels.addCombination(Kernels.gather(shares, active), columns, active.length, noise, noise.length);
        sinr = new double[shares.length];
        for (int user : active) {
            sinr[user] = cell.gain()[user] * shares[user] / noise[user];
        }
        ScaledTask[] tasks = objective.tasks();
        nats = new double[tasks.length];
        RateSum sum = new RateSum();
        double worst = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < tasks.length; m++) {
            for (int user : tasks[m].members()) {
                if (sinr[user] > 0) {
                    sum.add(sinr[user]);
                }
            }
            nats[m] = sum.take();
            worst = Math.max(worst, tasks[m].logError(nats[m]));
        }
        logError = worst;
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
        return sinr[user] < objective.minSinr()[user] * (1 + BESIDE);
    }

    boolean isAtCeiling(int user) {
        return sinr[user] > objective.maxSinr()[user] * (1 - BESIDE);
    }

    /** The shares, with each user that rounding left beside a SINR limit of this objective put exactly on it. */
    double[] sharesAtExactLimits(Objective limits) {
        double[] exact = shares.clone();
        for (int user = 0; limits.feasible().hasBounds() && user < exact.length; user++) {
            double wanted = isAtCeiling(user) ? limits.maxSinr()[user] : Math.max(sinr[user], limits.minSinr()[user]);
            if (wanted != sinr[user]) {
                exact[user] = wanted * noise[user] / cell.gain()[user];
            }
        }
        return exact;
    }
}
