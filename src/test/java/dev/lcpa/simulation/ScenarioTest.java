package dev.lcpa.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Units;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {

    private static final Scenario PAPER = Preset.find("cnn-svm-4").orElseThrow().scenario();

    @Test
    void aDirectGainIsASumOfOneExponentialForEachAntenna() {
        double[] gains = IntStream.range(0, 2000)
                .mapToDouble(draw -> PAPER.draw(1, draw).channel().directGain(2) / 1e-10)
                .toArray();

        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new GammaDistribution(20, 1), gains))
                .isGreaterThan(0.01);
    }

    @Test
    void usersFadeIndependentlySoEachHearsAnotherAtTheMeanGainOfOneAntenna() {
        double mean = IntStream.range(0, 2000)
                .mapToDouble(draw -> PAPER.draw(1, draw).channel().heardBy(0, 1)[1])
                .average()
                .orElseThrow();

        assertThat(mean).isCloseTo(1e-10, withinPercentage(7));
    }

    @Test
    void pathLossesFillTheirRange() {
        Channel channel = new Scenario(
                        PAPER.link(),
                        1000,
                        new PathLoss(80, 110),
                        PAPER.workloads(),
                        Receiver.MRC,
                        Double.POSITIVE_INFINITY,
                        1)
                .withUserCount(200)
                .draw(3, 0)
                .channel();

        DoubleSummaryStatistics losses = IntStream.range(0, 200)
                .mapToDouble(user -> -Units.ratioToDb(channel.directGain(user) / 1000))
                .summaryStatistics();

        assertThat(losses.getMin()).isBetween(79.5, 81.5);
        assertThat(losses.getMax()).isBetween(108.5, 110.5);
    }

    @Test
    void moreUsersOrAntennasExtendADraw() {
        for (int draw = 0; draw < 20; draw++) {
            double gain = PAPER.draw(5, draw).channel().directGain(3);

            assertThat(PAPER.withUserCount(9).draw(5, draw).channel().directGain(3))
                    .isEqualTo(gain);
            assertThat(PAPER.withAntennas(21).draw(5, draw).channel().directGain(3))
                    .isGreaterThan(gain);
        }
    }

    @Test
    void seedsShareNoDraws() {
        assertThat(List.of(PAPER.draw(1, 1), PAPER.draw(2, 0), PAPER.draw(1, 0), PAPER.draw(1 + (1L << 32), 0)))
                .extracting(cell -> cell.channel().directGain(0))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 8, 2, 6", "1, 4, 50, 10, 40", "1, 99, 2, 1, 1", "99, 1, 3, 2, 1"})
    void usersAreSharedInProportionAndNoTaskGoesWithout(int first, int second, int users, int toFirst, int toSecond) {
        List<Workload> workloads = List.of(
                PAPER.workloads().get(0).withUserCount(first),
                PAPER.workloads().get(1).withUserCount(second));

        Scenario resized = new Scenario(
                        PAPER.link(), 4, PAPER.pathLoss(), workloads, Receiver.MRC, Double.POSITIVE_INFINITY, 1)
                .withUserCount(users);

        assertThat(resized.workloads()).extracting(Workload::userCount).containsExactly(toFirst, toSecond);
    }
}
