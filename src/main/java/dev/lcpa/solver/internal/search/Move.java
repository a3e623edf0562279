package dev.lcpa.solver.internal.search;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.seam.ScaledCell;
import dev.lcpa.solver.internal.seam.ScaledTask;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Shares from which to descend again.
 *
 * @param isNewSet whether they were drawn afresh, and are not a change of the present ones
 */
public record Move(double[] shares, boolean isNewSet) {

    /** A shaken share is up to 20 dB lower. */
    private static final double DEEPEST_CUT = 0.01;

    public static Move of(double[] from, List<Switch> switches) {
        double[] shares = from.clone();
        switches.forEach(change -> shares[change.user()] = change.share());
        return new Move(shares, false);
    }

    /** Starts or mutes up to three of the users. One time in three, it first quietens all outside the worst task. */
    public static Move shaken(ScaledCell cell, double[] from, int[] users, ScaledTask worst, RandomGenerator random) {
        double[] shares = from.clone();
        if (random.nextInt(3) == 0) {
            for (int user : users) {
                shares[user] *= Arrays.binarySearch(worst.members(), user) >= 0 ? 1 : cut(random);
            }
        }
        double load = cell.load(shares);
        Kernels.scale(load > 0 ? 1 / load : 0, shares, shares);
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            int user = users[random.nextInt(users.length)];
            boolean mutes = shares[user] > 0 && random.nextBoolean();
            shares[user] = mutes ? 0 : cut(random) * Math.min(cell.cap()[user], 2.0 / users.length);
        }
        return new Move(shares, false);
    }

    private static double cut(RandomGenerator random) {
        return Math.pow(DEEPEST_CUT, random.nextDouble());
    }
}
