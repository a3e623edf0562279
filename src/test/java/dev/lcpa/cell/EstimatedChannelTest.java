package dev.lcpa.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.numeric.Kernels;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EstimatedChannelTest {

    private static final double NOISE = 2;

    private static double[][][] vectors(long seed) {
        return TestCells.rayleighVectors(new Random(seed), 4, 5, -10, 25);
    }

    private static Channel estimated(long seed, Receiver receiver) {
        return receiver.of(vectors(seed)[0], vectors(seed)[1]).withEstimateErrorDb(-10);
    }

    private static double[] watts(long seed) {
        return new Random(~seed).doubles(4, 0.1, 1).toArray();
    }

    @Test
    void aUserAloneHearsItsOwnError() {
        Channel channel = Channel.maximalRatio(new double[][] {{3, 0}}, new double[][] {{0, 4}})
                .withEstimateErrorDb(-10);

        assertThat(channel.sinrs(new double[] {2}, 1)[0]).isCloseTo(50 / (1 + 0.1 * 50 / 2), withinPercentage(1e-9));
    }

    @Property(seed = "1", tries = 60)
    void itsGainsGiveItsSinrsWhereTheFiltersWereMadeAndLessElsewhere(@ForAll long seed, @ForAll Receiver receiver) {
        Channel channel = estimated(seed, receiver);
        Channel fixed = channel.withFiltersFor(watts(seed), NOISE);

        for (int user = 0; user < 4; user++) {
            assertThat(byRow(fixed, user, watts(seed)))
                    .isCloseTo(channel.sinrs(watts(seed), NOISE)[user], withinPercentage(1e-6));
            assertThat(byRow(fixed, user, watts(seed + 1)))
                    .isLessThanOrEqualTo(channel.sinrs(watts(seed + 1), NOISE)[user] * (1 + 1e-9));
            assertThat(fixed.causedBy(1, 3)[user]).isCloseTo(fixed.heardBy(user, 3)[1], withinPercentage(1e-9));
        }
    }

    private static double byRow(Channel fixed, int user, double[] watts) {
        return fixed.directGain(user)
                * watts[user]
                / (NOISE + Kernels.dot(fixed.heardBy(user, 1), watts, watts.length));
    }

    @Property(seed = "2", tries = 60)
    void aGroupHasItsSinrsAndTheirSlopes(@ForAll long seed, @ForAll Receiver receiver) {
        Channel channel = estimated(seed, receiver);
        double[] watts = watts(seed);
        GroupSinrs group = channel.group(4, NOISE);
        double[] harm = new double[4];
        group.set(new int[] {0, 1, 2, 3}, watts, 4);
        group.harmTo(2, harm);
        double perWatt = channel.sinrs(watts, NOISE)[2] / watts[2];

        assertThat(group.sinrPerWatt(2)).isCloseTo(perWatt, withinPercentage(1e-6));
        for (int user = 0; user < 4; user++) {
            double[] louder = watts.clone();
            louder[user] += 1e-7;
            assertThat(harm[user])
                    .isCloseTo(Math.log(perWatt * louder[2] / channel.sinrs(louder, NOISE)[2]) / 1e-7, within(1e-4));
        }
    }

    @Property(seed = "3", tries = 30)
    void aTrackerFollowsAMoveOfTheUsersOwnPower(@ForAll long seed) {
        Channel channel = estimated(seed, Receiver.ZERO_FORCING);
        double[] watts = watts(seed);
        SinrTracker tracker = channel.track(new int[] {0, 1, 2, 3}, NOISE).at(watts);
        tracker.move(1, 5);
        watts[1] = 5;

        for (int user = 0; user < 4; user++) {
            assertThat(tracker.sinr(user)).isCloseTo(channel.sinrs(watts, NOISE)[user], withinPercentage(1e-6));
        }
    }

    @Test
    void gainsCannotHaveAnErrorAndNoErrorExceedsItsVector() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Channel.ofDirectGains(1).withEstimateErrorDb(-15))
                .withMessageContaining("vectors");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> estimated(1, Receiver.MRC).withEstimateErrorDb(15))
                .withMessageContaining("at most 0 dB");
    }
}
