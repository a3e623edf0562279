package dev.lcpa.pdcch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DciTest {

    @ParameterizedTest
    @CsvSource({"1, 28", "24, 37", "48, 39", "96, 41", "275, 44"})
    void aPayloadHasTheSizeOfFormatOneZero(int resourceBlocks, int bits) {
        assertThat(new DciFormat(resourceBlocks, false).payloadBits()).isEqualTo(bits);
    }

    @Test
    void aBlockStartsAtItsIndexWithTheClosedLoopBitFirst() {
        long payload = new DciFormat(24, true).block(4, 1, 2);
        assertThat(Dci.encode(payload, 37, 1).payloadText()).isEqualTo("000110" + "0".repeat(31));
    }

    @Property(tries = 200, seed = "1")
    void theCrcIsTheRemainderOfLongDivisionAfterLeadingOnes(
            @ForAll long bits, @ForAll @IntRange(min = 1, max = 0xFFEF) int rnti) {
        Dci dci = Dci.encode(bits >>> 25, 39, rnti);
        BigInteger rest = new BigInteger("1".repeat(24) + dci.payloadText() + "0".repeat(24), 2);
        while (rest.bitLength() > 24) {
            rest = rest.xor(BigInteger.valueOf(0x1B2B117).shiftLeft(rest.bitLength() - 25));
        }
        assertThat(dci.crcText()).hasSize(24);
        assertThat(Integer.parseInt(dci.crcText(), 2)).isEqualTo(rest.intValue() ^ rnti);
    }

    @Property(tries = 200, seed = "2")
    void onlyTheIntactMessageForItsRntiAndLoopMovesADevice(
            @ForAll @IntRange(min = 1, max = 275) int resourceBlocks,
            @ForAll boolean closedLoopBit,
            @ForAll @IntRange(min = 1, max = 15) int index,
            @ForAll @IntRange(max = 3) int field,
            @ForAll @IntRange(min = 1, max = 0xFFEE) int rnti) {
        DciFormat format = new DciFormat(resourceBlocks, closedLoopBit);
        Receiver device = new Receiver(
                Plans.device(0), new TpcAddress(rnti, index), new FeedbackOptions(TpcMode.ACCUMULATED, format, 1, 1));
        Dci dci = Dci.encode(format.block(index, 0, field), format.payloadBits(), rnti);

        assertThat(IntStream.range(0, dci.totalBits())).noneMatch(bit -> device.hear(dci.flipped(bit)));
        assertThat(device.hear(Dci.encode(dci.payload(), dci.payloadBits(), rnti + 1)))
                .isFalse();
        if (closedLoopBit) {
            assertThat(device.hear(Dci.encode(format.block(index, 1, 3), format.payloadBits(), rnti)))
                    .isTrue();
        }
        assertThat(device.powerDbm()).isZero();
        assertThat(device.hear(dci)).isTrue();
        assertThat(device.powerDbm()).isEqualTo(new int[] {-1, 0, 1, 3}[field]);
    }
}
