package dev.lcpa.pdcch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected powers are those of ns-3's LTE uplink power control test. */
class SimulatedUeTest {

    private static final DciFormat PLAIN = new DciFormat(48, false);

    private static SimulatedUe device(double dbm, TpcMode mode, DciFormat format, int rnti, int index) {
        FeedbackOptions options = new FeedbackOptions(mode, format, 1, rnti, TpcTransport.GROUP, Set.of());
        return new SimulatedUe(
                new LoopPlan(
                        options,
                        List.of(Plans.device(dbm)),
                        List.of(new TpcAddress(rnti, index)),
                        List.of(new Course(true, 0, dbm, dbm)),
                        false),
                0);
    }

    @ParameterizedTest
    @CsvSource({"0, -1.0461", "1, 1.9539", "2, 3.9539", "3, 6.9539"})
    void anAbsoluteCommandReplacesTheCorrection(int field, double expectedDbm) {
        SimulatedUe loop = device(2.9539, TpcMode.ABSOLUTE, PLAIN, 1, 1);
        loop.apply(3);
        loop.apply(field);

        assertThat(loop.powerDbm()).isCloseTo(expectedDbm, within(1e-9));
    }

    @Test
    void anAccumulatedCorrectionFreezesAtEitherLimit() {
        double[][] fieldRepeatsAndDbm = {
            {0, 20, -37.0461},
            {0, 20, -40},
            {2, 1, -39.0461},
            {3, 10, -9.0461},
            {2, 15, 5.9539},
            {3, 1, 8.9539},
            {2, 10, 18.9539},
            {2, 20, 23},
            {0, 1, 22.9539},
            {0, 20, 2.9539},
            {2, 5, 7.9539}
        };
        SimulatedUe loop = device(-17.0461, TpcMode.ACCUMULATED, PLAIN, 1, 1);
        for (double[] step : fieldRepeatsAndDbm) {
            for (int i = 0; i < step[1]; i++) {
                loop.apply((int) step[0]);
            }
            assertThat(loop.powerDbm()).isCloseTo(step[2], within(1e-9));
        }
    }

    @Property(tries = 200, seed = "2")
    void onlyTheIntactMessageForItsRntiAndLoopMovesADevice(
            @ForAll @IntRange(min = 1, max = 275) int resourceBlocks,
            @ForAll boolean closedLoopBit,
            @ForAll @IntRange(min = 1, max = 15) int index,
            @ForAll @IntRange(max = 3) int field,
            @ForAll @IntRange(min = 1, max = 0xFFEE) int rnti) {
        DciFormat format = new DciFormat(resourceBlocks, closedLoopBit);
        int bits = format.payloadBits();
        SimulatedUe device = device(0, TpcMode.ACCUMULATED, format, rnti, index);
        Dci sent = Dci.of(format.block(index, 0, field), bits, rnti);

        assertThat(IntStream.range(0, bits + Crc24.BITS)).noneMatch(bit -> device.hear(sent.flipped(bit)));
        assertThat(device.hear(Dci.of(sent.payload(), bits, rnti + 1))).isFalse();
        Statistics.label("closed-loop bit")
                .collect(closedLoopBit)
                .coverage(cases -> cases.check(true).percentage(share -> share > 30));
        if (closedLoopBit) {
            assertThat(device.hear(Dci.of(format.block(index, 1, 3), bits, rnti)))
                    .isTrue();
        }
        assertThat(device.powerDbm()).isZero();
        assertThat(device.hear(sent)).isTrue();
        assertThat(device.powerDbm()).isEqualTo(new int[] {-1, 0, 1, 3}[field]);
    }
}
