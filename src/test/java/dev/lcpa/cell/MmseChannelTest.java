package dev.lcpa.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

class MmseChannelTest {

    private static final double NOISE = 1e-12;

    /** The complex vector as a real one, and the same turned by 90 degrees. */
    private static RealMatrix real(double[][][] h, int user) {
        int antennas = h[0][user].length;
        RealMatrix pair = MatrixUtils.createRealMatrix(2 * antennas, 2);
        for (int n = 0; n < antennas; n++) {
            pair.setRow(n, new double[] {h[0][user][n], -h[1][user][n]});
            pair.setRow(antennas + n, new double[] {h[1][user][n], h[0][user][n]});
        }
        return pair.scalarMultiply(1 / Math.sqrt(NOISE));
    }

    private static double byInverse(double[][][] h, double[] watts, int user) {
        RealMatrix covariance = MatrixUtils.createRealIdentityMatrix(2 * h[0][0].length);
        for (int other = 0; other < watts.length; other++) {
            covariance = other == user
                    ? covariance
                    : covariance.add(
                            real(h, other).multiply(real(h, other).transpose()).scalarMultiply(watts[other]));
        }
        return watts[user]
                * real(h, user)
                        .transpose()
                        .multiply(MatrixUtils.inverse(covariance))
                        .multiply(real(h, user))
                        .getEntry(0, 0);
    }

    private static double[] powers(Random random, int users) {
        return random.doubles(users)
                .map(draw -> draw < 0.2 ? 0 : Math.pow(1e-4, draw))
                .toArray();
    }

    @Property(tries = 100, seed = "1")
    void followsADirectMatrixInverseWithAnyNumberOfAntennas(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 9) int users,
            @ForAll @IntRange(min = 1, max = 6) int antennas) {
        Random random = new Random(seed);
        double[][][] h = TestCells.rayleighVectors(random, users, antennas, -120, -50);
        double[] watts = powers(random, users);
        Channel channel = Receiver.MMSE.of(h[0], h[1]);

        double[] sinrs = channel.sinrs(watts, NOISE);
        double[] filtered = channel.withFiltersFor(watts, NOISE).sinrs(watts, NOISE);

        for (int user = 0; user < users; user++) {
            assertThat(sinrs[user]).isCloseTo(byInverse(h, watts, user), withinPercentage(1e-5));
            assertThat(filtered[user]).isCloseTo(sinrs[user], withinPercentage(1e-5));
        }
    }

    @Property(tries = 100, seed = "2")
    void noOtherFiltersGiveAHigherSinr(@ForAll long seed) {
        Random random = new Random(seed);
        double[][][] h = TestCells.rayleighVectors(random, 5, 6, -120, -70);
        double[] watts = powers(random, 5);
        Channel channel = Receiver.MMSE.of(h[0], h[1]);
        double[] best = channel.sinrs(watts, NOISE);

        for (Channel other : List.of(
                Receiver.MRC.of(h[0], h[1]),
                Receiver.ZERO_FORCING.of(h[0], h[1]),
                channel.withFiltersFor(powers(random, 5), NOISE))) {
            double[] sinrs = other.sinrs(watts, NOISE);
            assertThat(IntStream.range(0, 5)).allMatch(user -> sinrs[user] <= best[user] * (1 + 1e-9));
        }
    }

    @Property(tries = 20, seed = "3")
    void aTrackerAgreesWithScoringAfterManyMoves(@ForAll long seed, @ForAll Receiver receiver) {
        Random random = new Random(seed);
        double[][][] h = TestCells.rayleighVectors(random, 6, receiver == Receiver.ZERO_FORCING ? 6 : 4, -110, -75);
        Channel channel = receiver.of(h[0], h[1]);
        double[] watts = powers(random, 6);
        SinrTracker tracker =
                channel.track(IntStream.range(0, 6).toArray(), NOISE).at(watts);

        for (int move = 0; move < 100_000; move++) {
            int user = random.nextInt(6);
            watts[user] = powers(random, 1)[0];

            tracker.move(user, watts[user]);
        }

        double[] sinrs = channel.sinrs(watts, NOISE);
        assertThat(IntStream.range(0, 6))
                .allSatisfy(user -> assertThat(tracker.sinr(user)).isCloseTo(sinrs[user], withinPercentage(1e-3)));
    }
}
