package dev.lcpa.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class ChannelTest {

    /** Odd sizes that span several batches. */
    private static final int USERS = 37;

    private final double[][][] vectors = TestCells.rayleighVectors(new Random(1), USERS, 43, -110, -70);

    /** The complex Gram matrix A + iB, as the real matrix [A −B; B A]. */
    private RealMatrix gram() {
        RealMatrix h = MatrixUtils.createRealMatrix(2 * USERS, 2 * 43);
        h.setSubMatrix(vectors[0], 0, 0);
        h.setSubMatrix(vectors[0], USERS, 43);
        h.setSubMatrix(vectors[1], USERS, 0);
        h.setSubMatrix(
                MatrixUtils.createRealMatrix(vectors[1]).scalarMultiply(-1).getData(), 0, 43);
        return h.multiply(h.transpose());
    }

    @Test
    void maximalRatioFollowsThePaperInAnyOrderOfUse() {
        RealMatrix gram = gram();
        Channel channel = Channel.maximalRatio(vectors[0], vectors[1]);
        channel.causedBy(20, 1);
        assertThat(channel.prepare(IntStream.range(0, 30).toArray(), 30, () -> false))
                .isTrue();
        double[][] gains = TestCells.matrixOf(channel);
        for (int k = 0; k < USERS; k++) {
            for (int l = 0; l < USERS; l++) {
                double wanted = (Math.pow(gram.getEntry(k, l), 2) + Math.pow(gram.getEntry(USERS + k, l), 2))
                        / gram.getEntry(k, k);
                assertThat(gains[k][l]).isCloseTo(wanted, withinPercentage(1e-8));
                assertThat(channel.causedBy(l, 2)[k]).isCloseTo(k == l ? 0 : 2 * wanted, withinPercentage(1e-8));
            }
        }
    }

    @Test
    void preparingCanBeCutShort() {
        assertThat(Channel.maximalRatio(vectors[0], vectors[1]).prepare(new int[] {0}, 1, () -> true))
                .isFalse();
    }

    @Test
    void zeroForcingInvertsTheGramMatrix() {
        RealMatrix inverse = MatrixUtils.inverse(gram().scalarMultiply(1e9)).scalarMultiply(1e9);
        Channel channel = Receiver.ZERO_FORCING.of(vectors[0], vectors[1]);
        assertThat(channel.hasInterference()).isFalse();
        for (int k = 0; k < USERS; k++) {
            assertThat(channel.directGain(k)).isCloseTo(1 / inverse.getEntry(k, k), withinPercentage(1e-6));
        }
    }

    @Test
    void aZeroVectorIsAUserOutOfCoverageThatCostsTheOthersNothing() {
        Channel without = Receiver.ZERO_FORCING.of(
                Arrays.copyOfRange(vectors[0], 1, USERS), Arrays.copyOfRange(vectors[1], 1, USERS));
        Arrays.fill(vectors[0][0], 0);
        Arrays.fill(vectors[1][0], 0);
        Channel with = Receiver.ZERO_FORCING.of(vectors[0], vectors[1]);
        assertThat(with.directGain(0)).isZero();
        assertThat(with.directGain(5)).isCloseTo(without.directGain(4), withinPercentage(1e-8));
        assertThat(Channel.maximalRatio(vectors[0], vectors[1]).heardBy(0, 1)).containsOnly(0);
    }

    @Test
    void zeroForcingNamesAUserThatItCannotSeparate() {
        vectors[0][7] = vectors[0][2];
        vectors[1][7] = vectors[1][2];
        assertThatThrownBy(
                        () -> Receiver.ZERO_FORCING.of(vectors[0], vectors[1]).directGain(0))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("row 7");
    }

    @Test
    void aDiagonalMatrixHasNoInterference() {
        assertThat(Channel.ofGains(new double[][] {{1, 0}, {0, 2}}).hasInterference())
                .isFalse();
        assertThat(Channel.ofGains(new double[][] {{1, 0}, {1e-30, 2}}).hasInterference())
                .isTrue();
    }

    @Property(tries = 30, seed = "1")
    void zeroForcingNeverServesMoreUsersThanItHasDimensions(@ForAll long seed, @ForAll boolean spareAntenna) {
        double[][][] h = TestCells.rayleighVectors(new Random(seed), 65, spareAntenna ? 65 : 64, -110, -70);
        for (int user = 0; spareAntenna && user < 65; user++) {
            h[0][user][64] = h[0][user][0] + h[0][user][1];
            h[1][user][64] = h[1][user][0] + h[1][user][1];
        }
        Channel channel = Receiver.ZERO_FORCING.of(h[0], h[1]);

        NoAnswerException first = catchThrowableOfType(NoAnswerException.class, () -> channel.directGain(0));

        assertThat(first.code()).isEqualTo("inseparable-users");
        assertThatThrownBy(() -> channel.directGain(1)).isSameAs(first);
    }
}
