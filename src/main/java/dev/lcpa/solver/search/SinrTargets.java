package dev.lcpa.solver.search;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.function.BooleanSupplier;

/**
 * The least shares at which some users reach given SINRs. With F the cross gains among them and Γ = diag(target / own
 * gain), they solve (I − ΓF)·x = b. The matrix has a non-negative inverse exactly when the targets can be met at some
 * power, and that holds exactly when elimination meets only positive pivots.
 */
public final class SinrTargets {

    /** How a solve ended. */
    public enum Feasibility {
        SOLVED,
        /** The users interfere too much for any power to meet the targets. */
        UNREACHABLE,
        STOPPED
    }

    private static final int SMALL = 24;
    private static final double SETTLED = 1e-14;

    private final ScaledCell cell;
    private final int[] users;
    private final double[] sharePerNoise;
    private final BooleanSupplier stop;
    private double[][] factor = {};
    private int factoredRows;

    /** For the listed users, with {@code sinr} indexed by user. */
    public SinrTargets(ScaledCell cell, int[] users, double[] sinr, BooleanSupplier stop) {
        this.cell = cell;
        this.users = users;
        this.stop = stop;
        sharePerNoise = new double[users.length];
        for (int i = 0; i < users.length; i++) {
            sharePerNoise[i] = sinr[users[i]] / cell.gain()[users[i]];
        }
    }

    /** Sets the listed users' shares so that each has its target, given the others' shares, which stay as they are. */
    public Feasibility meet(double[] shares) {
        return solve(shares, 1, new double[users.length]);
    }

    /**
     * Turns a change of shares into one that keeps the targets: each listed user gets its own change, plus what makes
     * up for all the added interference.
     */
    public Feasibility compensate(double[] change) {
        double[] own = new double[users.length];
        for (int i = 0; i < users.length; i++) {
            own[i] = change[users[i]];
        }
        return solve(change, 0, own);
    }

    /** After {@link Feasibility#UNREACHABLE}: how many of the first listed users already cannot be served together. */
    public int conflictSize() {
        return factoredRows + 1;
    }

    private Feasibility solve(double[] shares, double noise, double[] extra) {
        for (int i = 0; i < users.length; i++) {
            shares[users[i]] = cell.hasInterference() ? 0 : sharePerNoise[i] * noise + extra[i];
        }
        if (!cell.hasInterference()) {
            return Feasibility.SOLVED;
        }
        if (!cell.prepare(users, users.length, stop)) {
            return Feasibility.STOPPED;
        }
        if (users.length > SMALL && factoredRows == 0 && sweepsSettle(shares, noise, extra)) {
            return Feasibility.SOLVED;
        }
        Feasibility outcome = factorise();
        if (outcome == Feasibility.SOLVED) {
            substitute(shares, noise, extra);
        }
        return outcome;
    }

    private double wanted(int i, double[] shares, double noise, double[] extra) {
        return sharePerNoise[i] * (noise + Kernels.dot(cell.heardBy(users[i]), shares, shares.length)) + extra[i];
    }

    /** Gauss-Seidel, for as many sweeps as cost less than elimination. */
    private boolean sweepsSettle(double[] shares, double noise, double[] extra) {
        for (int sweep = 0; sweep < users.length / 8 && !stop.getAsBoolean(); sweep++) {
            boolean settled = true;
            for (int i = 0; i < users.length; i++) {
                double share = wanted(i, shares, noise, extra);
                settled &= share - shares[users[i]] <= SETTLED * share && Double.isFinite(share);
                shares[users[i]] = share;
            }
            if (settled) {
                return true;
            }
        }
        return false;
    }

    /** LU row by row. An M-matrix needs no pivoting. */
    private Feasibility factorise() {
        int size = users.length;
        if (factor.length < size) {
            factor = new double[size][];
        }
        for (; factoredRows < size; factoredRows++) {
            int i = factoredRows;
            if (i > SMALL && stop.getAsBoolean()) {
                return Feasibility.STOPPED;
            }
            double[] heard = cell.heardBy(users[i]);
            double[] row = new double[size];
            for (int j = 0; j < size; j++) {
                row[j] = -sharePerNoise[i] * heard[users[j]];
            }
            row[i] += 1;
            for (int j = 0; j < i; j++) {
                row[j] /= factor[j][j];
                subtractTail(row[j], factor[j], row, j + 1);
            }
            if (!(row[i] > 0)) {
                return Feasibility.UNREACHABLE;
            }
            factor[i] = row;
        }
        return Feasibility.SOLVED;
    }

    private static void subtractTail(double multiple, double[] source, double[] target, int from) {
        for (int j = from; j < target.length; j++) {
            target[j] -= multiple * source[j];
        }
    }

    private void substitute(double[] shares, double noise, double[] extra) {
        int size = users.length;
        for (int user : users) {
            shares[user] = 0;
        }
        double[] solution = new double[size];
        for (int i = 0; i < size; i++) {
            solution[i] = wanted(i, shares, noise, extra) - Kernels.dot(factor[i], solution, i);
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int j = i + 1; j < size; j++) {
                solution[i] -= factor[i][j] * solution[j];
            }
            solution[i] /= factor[i][i];
            shares[users[i]] = solution[i];
        }
    }
}
