package dev.lcpa.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundaryTest {
    private static Boundary of(DoubleUnaryOperator margin) {
        return new Boundary(margin, () -> false);
    }

    @Test
    void anAccuracyFinerThanTheDoublesEndsAtThem() {
        double found = of(level -> level >= -138.25 ? 1 : -1).between(0, -1000, 1e-15);

        assertThat(found).isGreaterThanOrEqualTo(-138.25).isCloseTo(-138.25, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0, -1e-308", "1e-300, -1e-300", "Infinity, -Infinity", "1e308, -1e308", "1, NaN"})
    void onlyTheSignOfAMarginHasToBeOfUse(double passing, double failing) {
        double found = of(level -> level >= 0.3 ? passing : failing).between(1, 0, 1e-9);

        assertThat(found).isBetween(0.3, 0.3 + 1e-8);
    }

    @Test
    void anEndMayBeInfinite() {
        assertThat(of(level -> level - 2).between(5, Double.NEGATIVE_INFINITY, 1e-9))
                .isBetween(2.0, 2 + 1e-8);
    }

    @Test
    void theEndsMayBeNeighbours() {
        assertThat(of(level -> level - 1).between(1, Math.nextDown(1.0), 1e-20)).isEqualTo(1);
    }
}
