package dev.lcpa.solver.search;

import dev.lcpa.cell.Coverage;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Where the receiver adapts, finds its filters for the least shares that reach given SINRs. */
public final class Filters {

    private static final int MOST_ROUNDS = 40;
    private static final int BALANCING_SWEEPS = 30;

    /** A round is a Newton step, so the next one would move a share by about the square of this. */
    private static final double SETTLED = 1e-7;

    /** Where the noise no longer matters. */
    private static final double LOUD_SNR = 1e9;

    /** How much louder to try again, where shares that reached the targets fail under their own filters. */
    private static final double LOUDER = 30;

    private Filters() {}

    /**
     * The cell with the filters under which {@link SinrTargets} needs the least shares, or with any if none reach the
     * targets. Once some do, filters and shares in turn fall to the least.
     */
    static ScaledCell forTargets(ScaledCell cell, int[] users, double[] sinr, BooleanSupplier stop) {
        if (!cell.adapts()) {
            return cell;
        }
        double[] shares = new double[sinr.length];
        for (int user : users) {
            shares[user] = Math.min(sinr[user], LOUD_SNR) / Math.max(cell.gain()[user], Coverage.LEAST_SNR);
        }
        ScaledCell reaching = null;
        ScaledCell filters = cell.at(shares);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] least = new double[shares.length];
            if (new SinrTargets(filters, users, sinr, stop).meet(least) == SinrTargets.Feasibility.SOLVED
                    && Double.isFinite(Kernels.sum(least))) {
                reaching = filters;
                if (isSettled(users, shares, least)) {
                    break;
                }
                shares = least;
            } else if (reaching != null) {
                // Rounding in very loud filters hid some of the noise, so the shares that they gave are too quiet.
                reaching = null;
                Kernels.scale(LOUDER, shares, shares);
            } else if ((round > 0 && allFallShort(filters, users, sinr, shares))
                    || !balance(filters, users, sinr, shares)) {
                break;
            }
            if (stop.getAsBoolean()) {
                break;
            }
            filters = cell.at(shares);
        }
        return reaching == null ? filters : reaching;
    }

    /** As {@link SinrTargets#meet}, under the filters that need the least shares. */
    public static SinrTargets.Feasibility meet(
            ScaledCell cell, int[] users, double[] sinr, double[] shares, BooleanSupplier stop) {
        return new SinrTargets(forTargets(cell, users, sinr, stop), users, sinr, stop).meet(shares);
    }

    private static boolean isSettled(int[] users, double[] before, double[] after) {
        return Arrays.stream(users).allMatch(user -> Math.abs(after[user] - before[user]) <= SETTLED * after[user]);
    }

    /** At loud shares and their own filters, this proves that no shares reach the targets (Collatz-Wielandt). */
    private static boolean allFallShort(ScaledCell filters, int[] users, double[] sinr, double[] shares) {
        double[] reached = filters.sinrs(shares);
        return Arrays.stream(users).allMatch(user -> reached[user] < sinr[user]);
    }

    /** Makes the shares loud, and has every user miss its target by the same factor; false if one cannot be heard at all. */
    private static boolean balance(ScaledCell filters, int[] users, double[] sinr, double[] shares) {
        for (int sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
            double[] reached = filters.sinrs(shares);
            double loudest = 0;
            for (int user : users) {
                shares[user] *= Math.sqrt(sinr[user] / reached[user]);
                loudest = Math.max(loudest, shares[user] * filters.snrAlone(user));
            }
            if (!Double.isFinite(loudest)) {
                return false;
            }
            Kernels.scale(LOUD_SNR / loudest, shares, shares);
        }
        return true;
    }
}
