package dev.lcpa.pdcch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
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

        assertThat(new Dci(payload, 37, 0).payloadText()).isEqualTo("000110" + "0".repeat(31));
    }

    @Property(tries = 200, seed = "1")
    void theCrcIsTheRemainderOfLongDivisionAfterLeadingOnes(
            @ForAll long bits, @ForAll @IntRange(min = 1, max = 0xFFEF) int rnti) {
        Dci dci = new Dci(bits >>> 25, 39, Crc24.masked(bits >>> 25, 39, rnti));
        BigInteger rest = new BigInteger("1".repeat(24) + dci.payloadText() + "0".repeat(24), 2);
        while (rest.bitLength() > 24) {
            rest = rest.xor(BigInteger.valueOf(0x1B2B117).shiftLeft(rest.bitLength() - 25));
        }

        assertThat(dci.crcText()).hasSize(24);
        assertThat(Integer.parseInt(dci.crcText(), 2)).isEqualTo(rest.intValue() ^ rnti);
        assertThat(dci.passesCrc(rnti)).isTrue();
        assertThat(dci.passesCrc(rnti + 1)).isFalse();
    }
}
