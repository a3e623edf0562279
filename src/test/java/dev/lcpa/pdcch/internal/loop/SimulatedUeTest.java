package dev.lcpa.pdcch.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.pdcch.internal.dci.BlockLayout;
import dev.lcpa.pdcch.internal.dci.Crc24;
import dev.lcpa.pdcch.internal.dci.TpcTable;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected powers are those of ns-3's LTE uplink power control test. */
class SimulatedUeTest {

    private static SimulatedUe device(double dbm, TpcTable table, BlockLayout layout, int rnti, int index) {
        Ue ue = new Ue(dbm, dbm, new PowerLimits(-40, 23), rnti, index, 0, true, 0, dbm);
        return new SimulatedUe(new LoopPlan(table, layout, List.of(ue), false, false), 0);
    }

    private static GroupMessage message(long payload, BlockLayout layout, int rnti) {
        return new GroupMessage(0, rnti, payload, Crc24.masked(payload, layout.payloadBits(), rnti));
    }

    @ParameterizedTest
    @CsvSource({"0, -1.0461", "1, 1.9539", "2, 3.9539", "3, 6.9539"})
    void anAbsoluteCommandReplacesTheCorrection(int field, double expectedDbm) {
        SimulatedUe loop = device(2.9539, TpcTable.ABSOLUTE, new BlockLayout(39, 2), 1, 1);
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
        SimulatedUe loop = device(-17.0461, TpcTable.ACCUMULATED, new BlockLayout(39, 2), 1, 1);
        for (double[] step : fieldRepeatsAndDbm) {
            for (int i = 0; i < step[1]; i++) {
                loop.apply((int) step[0]);
            }
            assertThat(loop.powerDbm()).isCloseTo(step[2], within(1e-9));
        }
    }

    @Property(tries = 200, seed = "2")
    void onlyTheIntactMessageForItsRntiAndLoopMovesADevice(
            @ForAll @IntRange(min = 28, max = 44) int bits,
            @ForAll boolean closedLoopBit,
            @ForAll @IntRange(min = 1, max = 15) int index,
            @ForAll @IntRange(max = 3) int field,
            @ForAll @IntRange(min = 1, max = 0xFFEE) int rnti) {
        BlockLayout layout = new BlockLayout(bits, closedLoopBit ? 3 : 2);
        SimulatedUe device = device(0, TpcTable.ACCUMULATED, layout, rnti, index);
        GroupMessage sent = message(layout.block(index, 0, field), layout, rnti);

        assertThat(IntStream.range(0, bits + Crc24.BITS)).noneMatch(bit -> device.hear(sent.flipped(bit, bits)));
        assertThat(device.hear(message(sent.payload(), layout, rnti + 1))).isFalse();
        if (closedLoopBit) {
            assertThat(device.hear(message(layout.block(index, 1, 3), layout, rnti)))
                    .isTrue();
        }
        assertThat(device.powerDbm()).isZero();
        assertThat(device.hear(sent)).isTrue();
        assertThat(device.powerDbm()).isEqualTo(new int[] {-1, 0, 1, 3}[field]);
    }
}
