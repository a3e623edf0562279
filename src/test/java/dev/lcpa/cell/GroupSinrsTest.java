package dev.lcpa.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GroupSinrsTest {
    @Property(seed = "1", tries = 60)
    void aGroupAgreesWithTheWholeChannel(@ForAll long seed, @ForAll Receiver receiver) {
        Random random = new Random(seed);
        double[][][] h = TestCells.rayleighVectors(random, 7, receiver == Receiver.ZERO_FORCING ? 8 : 3, -20, 30);
        Channel channel = receiver.of(h[0], h[1]);
        int[] users = {5, 0, 3, 2};
        double[] watts = random.doubles(4, 0.1, 1).toArray();
        double[] all = {watts[1], 0, watts[3], watts[2], 0, watts[0], 0};
        double[] before = channel.sinrs(all, 2);
        GroupSinrs group = channel.group(5, 2);
        group.set(new int[] {1, 2, 4, 6, 0}, new double[] {1, 1, 1, 1, 1}, 5);
        group.set(users, watts, 4);
        double[] row = new double[5];

        all[6] = 0.4;
        double[] joined = channel.sinrs(all, 2);
        assertThat(0.4 * group.consider(6)).isCloseTo(joined[6], withinPercentage(1e-6));
        group.preview(0.4, row);
        for (int member = 0; member < 4; member++) {
            assertThat(watts[member] * group.sinrPerWatt(member))
                    .isCloseTo(before[users[member]], withinPercentage(1e-6));
            assertThat(row[member]).isCloseTo(joined[users[member]], withinPercentage(1e-6));
        }
        all[6] = 0;
        all[3] += 1e-7;
        group.harmTo(0, row);
        assertThat(row[2]).isCloseTo(Math.log(before[5] / channel.sinrs(all, 2)[5]) / 1e-7, within(1e-4));
    }

    @Property(seed = "2", tries = 60)
    void aPatternIsZeroForcedAsACellOfItsOwnWouldBe(@ForAll long seed) {
        double[][][] h = TestCells.rayleighVectors(new Random(seed), 7, 4, -20, 30);
        Channel own = Receiver.ZERO_FORCING.of(
                new double[][] {h[0][5], h[0][0], h[0][3]}, new double[][] {h[1][5], h[1][0], h[1][3]});
        GroupSinrs group =
                Receiver.ZERO_FORCING.of(h[0], h[1]).withFiltersPerPattern().group(4, 1);
        double[] beside = new double[4];

        group.set(new int[] {5, 6, 0, 3}, new double[] {1, 0, 1, 1}, 4);
        assertThat(group.sinrPerWatt(0)).isCloseTo(own.directGain(0), withinPercentage(1e-6));
        assertThat(group.sinrPerWatt(2)).isCloseTo(own.directGain(1), withinPercentage(1e-6));
        assertThat(group.sinrPerWatt(3)).isCloseTo(own.directGain(2), withinPercentage(1e-6));

        group.set(new int[] {5, 0}, new double[] {1, 2}, 2);
        assertThat(group.consider(3)).isCloseTo(own.directGain(2), withinPercentage(1e-6));
        group.preview(1, beside);
        assertThat(beside[1]).isCloseTo(2 * own.directGain(1), withinPercentage(1e-6));
    }

    @Test
    void zeroForcingLosesOnlyTheSendersThatItCannotTellApart() {
        double[][] re = {{1, 0, 0}, {0, 2, 0}, {3, 0, 0}, {0, 0, 0}};
        Channel channel = Receiver.ZERO_FORCING.of(re, new double[4][3]).withFiltersPerPattern();

        assertThat(channel.sinrs(new double[] {1, 1, 1, 1}, 1)).containsExactly(0, 4, 0, 0);
        assertThat(channel.sinrs(new double[] {0, 1, 1, 1}, 1)).containsExactly(0, 4, 9, 0);
    }
}
