package dev.lcpa.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** The paper's channel: h ~ CN(0, ϱ·I) for a user with mean gain ϱ. */
final class RayleighFading {

    private RayleighFading() {}

    /**
     * Each user has random streams of its own, so more users, antennas or snapshots extend a draw and leave the rest as
     * is. Fresh snapshots have the draw's path losses and other fades.
     */
    static List<Scenario.Vectors> draw(
            int users, int antennas, PathLoss pathLoss, long seed, int draw, int snapshots, boolean fresh) {
        List<Scenario.Vectors> drawn = Stream.generate(
                        () -> new Scenario.Vectors(new double[users][antennas], new double[users][antennas]))
                .limit(snapshots)
                .toList();
        for (int user = 0; user < users; user++) {
            int[] key = {(int) (seed >>> 32), (int) seed, draw, user, fresh ? 2 : 1};
            RandomGenerator first = new MersenneTwister(Arrays.copyOf(key, 4));
            double deviation = Math.sqrt(pathLoss.gainAt(first.nextDouble()) / 2);
            if (!fresh) {
                fill(drawn.get(0), user, deviation, first::nextGaussian);
            }
            if (fresh || snapshots > 1) {
                RandomGenerator seeds = new MersenneTwister(key);
                for (Scenario.Vectors snapshot : drawn.subList(fresh ? 0 : 1, snapshots)) {
                    fill(snapshot, user, deviation, new Random(seeds.nextLong())::nextGaussian);
                }
            }
        }
        return drawn;
    }

    private static void fill(Scenario.Vectors vectors, int user, double deviation, DoubleSupplier normal) {
        for (int antenna = 0; antenna < vectors.re()[user].length; antenna++) {
            vectors.re()[user][antenna] = deviation * normal.getAsDouble();
            vectors.im()[user][antenna] = deviation * normal.getAsDouble();
        }
    }
}
