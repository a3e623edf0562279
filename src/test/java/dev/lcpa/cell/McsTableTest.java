package dev.lcpa.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McsTableTest {

    /** The spectral efficiencies that TS 38.214 prints beside the first, a middle and the last entry of each table. */
    @ParameterizedTest
    @CsvSource({
        "QAM64, 29, 0.2344, 17, 2.5664, 5.5547",
        "QAM256, 28, 0.2344, 20, 5.3320, 7.4063",
        "QAM64_LOW_SE, 29, 0.0586, 15, 1.3281, 4.5234",
        "QAM64_TRANSFORM_PRECODING, 28, 0.2344, 17, 2.7305, 5.5547"
    })
    void theStandardTablesHoldTheStandardsRates(
            NrTable name, int size, double first, int index, double middle, double last) {
        List<McsTable.Entry> entries = McsTable.exact(name, 0).entries();

        assertThat(entries).hasSize(size);
        assertThat(Stream.of(0, index, size - 1)
                        .mapToDouble(i -> entries.get(i).bitsPerHertz())
                        .toArray())
                .containsExactly(new double[] {first, middle, last}, within(1e-4));
    }

    @Test
    void anEntryStartsTheGapAboveShannonsLimit() {
        McsTable table = McsTable.exact(NrTable.QAM256, 3);

        for (McsTable.Entry entry : table.entries()) {
            double sinr = (Math.pow(2, entry.bitsPerHertz()) - 1) * Units.dbToRatio(3);
            assertThat(table.indexAt(sinr)).hasValue(entry.index());
            assertThat(table.indexAt(sinr * 0.9999).orElse(-1)).isEqualTo(entry.index() - 1);
            assertThat(table.rate(sinr)).isCloseTo(entry.bitsPerHertz() * Math.log(2), within(1e-12));
            assertThat(table.leastSinr(table.rate(sinr))).isCloseTo(sinr, withinPercentage(1e-9));
        }
        assertThat(table.rate(0)).isZero();
        assertThat(table.leastSinr(0)).isZero();
        assertThat(table.leastSinr(6)).isInfinite();
    }

    @Test
    void ownEntriesComeInAnyOrderAndOneThatNeverPaysIsNeverUsed() {
        McsTable.Entry fast = new McsTable.Entry(7, 10, 2);
        McsTable table = McsTable.exact(List.of(new McsTable.Entry(9, 20, 1), fast, new McsTable.Entry(3, 0, 0.5)));

        assertThat(DoubleStream.of(0.5, 1, 10, 1000)
                        .mapToObj(sinr -> table.indexAt(sinr).orElse(-1)))
                .containsExactly(-1, 3, 7, 7);
        assertThatIllegalArgumentException().isThrownBy(() -> McsTable.exact(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> McsTable.exact(List.of(fast, fast)));
    }
}
