package dev.lcpa.learning;

import static dev.lcpa.learning.UncertaintySampling.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.learning.UncertaintySampling.Assessment;
import dev.lcpa.learning.UncertaintySampling.Bounds;
import dev.lcpa.learning.UncertaintySampling.Statistic;
import dev.lcpa.learning.UncertaintySampling.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncertaintySamplingTest {

    @Test
    void thePapersExampleHolds() {
        assertThat(DEFAULTS.assess(List.of(new double[] {0.98, 0.274}, new double[] {0.999, 1})))
                .containsExactly(
                        new Assessment(0.274, Verdict.UNCERTAIN, new Bounds(100, 10_000), 1),
                        new Assessment(0.999, Verdict.CONFIDENT, new Bounds(0, 10), 0.001));
    }

    @ParameterizedTest
    @CsvSource({"MINIMUM, 0.2, UNCERTAIN", "MEAN, 0.775, NEUTRAL", "MEDIAN, 0.95, CONFIDENT"})
    void theStatisticDecides(Statistic statistic, double score, Verdict verdict) {
        UncertaintySampling sampling =
                new UncertaintySampling(statistic, 0.5, 0.9, DEFAULTS.uncertain(), DEFAULTS.confident());
        Assessment assessment =
                sampling.assess(List.of(new double[] {1, 0.2, 0.96, 0.94})).get(0);
        assertThat(assessment.score()).isCloseTo(score, within(1e-12));
        assertThat(assessment.verdict()).isEqualTo(verdict);
        assertThat(assessment.historyShare()).isOne();
    }

    @Test
    void aScoreOnAThresholdGetsNoBoundsAndKeepsItsHistory() {
        assertThat(DEFAULTS.assess(List.of(new double[] {0.5}, new double[] {0.9})))
                .extracting(Assessment::bounds)
                .containsOnly(new Bounds(0, Double.POSITIVE_INFINITY));
        assertThat(DEFAULTS.assess(List.of(new double[] {0.7}, new double[] {0.95})))
                .extracting(Assessment::historyShare)
                .containsExactly(1.0, 0.001);
    }
}
