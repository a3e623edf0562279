package dev.lcpa.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class QuadraticProgramTest {

    private static final double TOLERANCE = 1e-11;

    /** The programme is convex, so these conditions prove its answer. */
    @Property(tries = 300, seed = "1")
    void meetsTheConditionsOfKarushKuhnAndTucker(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 30) int size,
            @ForAll @IntRange(min = 1, max = 40) int rowCount) {
        Random random = new Random(seed);
        double[] low = random.doubles(size, -1, 0).toArray();
        double[] high = random.doubles(size, 0, 1).toArray();
        double[] compliance = random.doubles(size, -2, 2).map(Math::exp).toArray();
        double[] centre = random.doubles(size, -2, 2).toArray();
        double[] slack = random.doubles(rowCount).toArray();
        double[][] rows = new double[rowCount][];
        QuadraticProgram program = new QuadraticProgram(size, rowCount, () -> false);
        program.reset(size, low, high);
        for (int j = 0; j < rowCount; j++) {
            rows[j] = random.doubles(size, -1, 1).toArray();
            program.addRow(rows[j], slack[j], TOLERANCE, 0);
        }
        program.setCompliance(compliance);
        IntStream.range(0, size).forEach(i -> program.setCentre(i, centre[i]));

        assertThat(program.solve()).isTrue();

        double[] step = IntStream.range(0, size).mapToDouble(program::step).toArray();
        double[] pull = new double[size];
        for (int j = 0; j < rowCount; j++) {
            double left = slack[j] + Kernels.dot(rows[j], step, size);
            assertThat(left).isGreaterThan(-1e-9);
            assertThat(program.multiplier(j)).isNotNegative();
            assertThat(program.multiplier(j) * left).isCloseTo(0, within(1e-8));
            Kernels.axpy(program.multiplier(j), rows[j], pull, size);
        }
        for (int i = 0; i < size; i++) {
            assertThat(step[i])
                    .isCloseTo(Math.max(low[i], Math.min(high[i], centre[i] + compliance[i] * pull[i])), within(1e-8));
        }
    }
}
