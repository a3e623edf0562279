package dev.lcpa.solver.search;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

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

    /** Mutes or starts each of these users that has no floor, and then swaps each two that serve the same tasks. */
    public static Stream<Move> switches(ScaledCell cell, double[] from, int[] users, int[][] tasksOf) {
        double evenShare = 1.0 / (1 + Kernels.positivePlaces(from).length);
        List<Switch> singles = Arrays.stream(users)
                .filter(user -> cell.minRate()[user] == 0)
                .mapToObj(user -> new Switch(user, from[user] > 0 ? 0 : Math.min(cell.cap()[user], evenShare)))
                .toList();
        Stream<List<Switch>> swaps = singles.stream()
                .filter(on -> on.share() > 0)
                .flatMap(on -> singles.stream()
                        .filter(off -> off.share() == 0 && Arrays.equals(tasksOf[on.user()], tasksOf[off.user()]))
                        .map(off -> List.of(on, off)));
        return Stream.concat(singles.stream().map(List::of), swaps).map(switches -> of(from, switches));
    }

    /**
     * Starts or mutes up to three of the users. One time in three, it first quietens all outside the worst task, and puts
     * one of that task's users at full power, which a weak one needs to be heard at all.
     */
    public static Move shaken(ScaledCell cell, double[] from, int[] users, ScaledTask worst, RandomGenerator random) {
        double[] shares = from.clone();
        double load = cell.load(shares);
        Kernels.scale(load > 0 ? 1 / load : 0, shares, shares);
        boolean favoursTheWorst = random.nextInt(3) == 0;
        if (favoursTheWorst) {
            for (int user : users) {
                shares[user] *= Arrays.binarySearch(worst.members(), user) >= 0 ? 1 : cut(random);
            }
            int favoured = worst.members()[random.nextInt(worst.members().length)];
            shares[favoured] = Math.max(shares[favoured], loud(cell, favoured, users));
            load = cell.load(shares);
            Kernels.scale(load > 0 ? 1 / load : 0, shares, shares);
        }
        for (int changes = random.nextInt(favoursTheWorst ? 2 : 4); changes > 0; changes--) {
            int user = users[random.nextInt(users.length)];
            shares[user] = shares[user] > 0 && random.nextBoolean() ? 0 : cut(random) * loud(cell, user, users);
        }
        return new Move(shares, false);
    }

    private static double loud(ScaledCell cell, int user, int[] users) {
        return Math.min(cell.cap()[user], 2.0 / users.length);
    }

    private static double cut(RandomGenerator random) {
        return Math.pow(DEEPEST_CUT, random.nextDouble());
    }
}
