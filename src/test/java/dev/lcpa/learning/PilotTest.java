package dev.lcpa.learning;

import static dev.lcpa.learning.FitTest.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The few noisy points that a task starts with. */
class PilotTest {

    private static List<Measurement> parsed(String sizesAndErrors) {
        return points(Arrays.stream(sizesAndErrors.split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    private static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "10 0 20 0 40 0, 0.0454",
        "10 1e-9 20 1e-9 40 1e-9, 0.0454",
        "10 0.3 20 0.1 30 0 40 0, 0.0454",
        "10 0.2 20 0 40 0.05, 0.025",
        "1000 0.02 2000 0.004 4000 0, 0.000499"
    })
    void anErrorOfZeroPromisesNoLessThanTheSamplesCanShow(String points, double least) {
        for (FitModel model : FitModel.values()) {
            Fit fit = Fit.of(parsed(points), model, Metric.ERROR_RATE);
            assertThat(fit.predict(1e12).error()).isBetween(least * 0.999, 0.1);
            assertThat(fit.samplesFor(least / 2)).isEmpty();
            assertThat(codes(fit.warnings())).contains("zero-error");
        }
    }

    @Test
    void aLossOfZeroEverywhereHasNoScale() {
        assertThatThrownBy(() -> Fit.of(points(10, 0, 20, 0), FitModel.POWER, Metric.LOSS))
                .hasMessageContaining("above zero");
    }

    @ParameterizedTest
    @ValueSource(strings = {"100 0.15 120 0.1", "100 0.15 110 0.11 120 0.1", "100 0.15 105 0.14 110 0.12 120 0.1"})
    void closeSizesGetASlopeThatRealCurvesHave(String points) {
        for (FitModel model : List.of(FitModel.EXTRAPOLATING, FitModel.POWER)) {
            Fit fit = Fit.of(parsed(points), model, Metric.ERROR_RATE);
            assertThat(fit.curve().b()).isBetween(0.3, 0.75);
            assertThat(fit.predict(110).error()).isCloseTo(0.122, withinPercentage(10));
        }
    }

    @Test
    void onlyANamedModelFollowsASteepFallOverADoubling() {
        List<Measurement> steep = points(100, 0.4, 200, 0.05);
        assertThat(Fit.of(steep, FitModel.EXTRAPOLATING, Metric.ERROR_RATE)
                        .curve()
                        .b())
                .isBetween(1.0, 1.1);
        assertThat(Fit.of(steep, FitModel.POWER, Metric.ERROR_RATE).curve().b()).isCloseTo(3, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "ERROR_RATE, 100 0.2 100 0.21 200 0.14 200 0.15 400 0.1 400 0.11, 400 0.9",
        "ERROR_RATE, 100 0.2 100 0.21 200 0.14 200 0.15 400 0.1 400 0.11, 100 0.9",
        "ERROR_RATE, 100 0.2 100 0.21 200 0.14 200 0.15 400 0.1, 400 0.5",
        "ERROR_RATE, 100 0.2 100 0.21 200 0.14 200 0.15 400 0.1, 400 0.88 400 0.9",
        "ERROR_RATE, 100 0.3 400 0.16 800 0.12, 200 0.9",
        "ERROR_RATE, 100 0.3 200 0.22 400 0.16, 800 0.9",
        "LOSS, 100 20 100 21 200 14 200 15 400 10 400 11, 400 1e9",
        "LOSS, 100 20 200 14 400 10, 100 1e9",
        "LOSS, 200 14 400 10 800 8, 100 1e9"
    })
    void aDivergedRunIsLeftOutAndNamed(Metric metric, String healthy, String diverged) {
        for (FitModel model : FitModel.values()) {
            Fit fit = Fit.of(parsed(healthy + " " + diverged), model, metric);
            assertThat(fit.curve())
                    .isEqualTo(Fit.of(parsed(healthy), model, metric).curve());
            assertThat(fit.warnings()).first().satisfies(warning -> {
                assertThat(warning.code()).isEqualTo("failed-run");
                assertThat(warning.detail()).contains("at %s samples".formatted(diverged.split(" ")[0]));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100 0.9 200 0.3 400 0.16 800 0.12",
                "100 0.5 200 0.1 400 0.3",
                "100 0.05 100 0.4 200 0.3 200 0.32 400 0.2 400 0.22",
                "100 0.2 100 0.2 200 0.6 200 0.62 400 0.1 400 0.1"
            })
    void aSlowStartALuckyRunOrAPeakInEveryRunIsNoFailure(String points) {
        assertThat(codes(Fit.of(parsed(points), FitModel.EXTRAPOLATING, Metric.ERROR_RATE)
                        .warnings()))
                .doesNotContain("failed-run");
    }

    @Test
    void theScatterOfASmallValidationSetDrawsNoWarning() {
        Random random = new Random(1);
        List<String> warnings = new ArrayList<>();
        for (int pilot = 0; pilot < 50; pilot++) {
            List<Measurement> points = new ArrayList<>();
            for (int run = 0; run < 40; run++) {
                double size = 15 * (1 + run % 4);
                long wrong = IntStream.range(0, 30)
                        .filter(sample -> random.nextDouble() < 1 / Math.sqrt(size))
                        .count();
                points.add(new Measurement(size, wrong / 30.0));
            }
            warnings.addAll(codes(
                    Fit.of(points, FitModel.EXTRAPOLATING, Metric.ERROR_RATE).warnings()));
        }
        assertThat(warnings).doesNotContain("poor-fit", "failed-run", "rising-curve");
    }

    @Test
    void meansThatNoCurveFollowsAreAPoorFit() {
        List<Measurement> step = parsed("100 0.5 100 0.51 200 0.5 200 0.51 400 0.1 400 0.11 800 0.1 800 0.11");
        assertThat(codes(Fit.of(step, FitModel.POWER, Metric.ERROR_RATE).warnings()))
                .contains("poor-fit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"100 0.7 400 0.9", "100 0.95 200 0.96 400 0.97", "10 0.4 100 0.8 1000 0.95"})
    void accuraciesAreRefusedUnlessTheyAreALoss(String points) {
        assertThatThrownBy(() -> Fit.of(parsed(points), FitModel.EXTRAPOLATING, Metric.ERROR_RATE))
                .hasMessageContaining("as accuracies do");
        assertThat(Fit.of(parsed(points), FitModel.EXTRAPOLATING, Metric.LOSS).isFlat())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 0.88 20 0.9",
                "10 0.89 20 0.91 40 0.9",
                "100 0.3 200 0.32 300 0.335 400 0.312",
                "100 0.3 200 0.32 300 0.335 400 0.299"
            })
    void pointsThatNeverBeatTheFirstStayFlat(String points) {
        Fit fit = Fit.of(parsed(points), FitModel.EXTRAPOLATING, Metric.ERROR_RATE);
        assertThat(fit.isFlat()).isTrue();
        assertThat(fit.predict(4000).error()).isCloseTo(parsed(points).get(0).error(), withinPercentage(7));
    }

    @ParameterizedTest
    @EnumSource
    void aLossFarBelowTheSmallestSizeIsHeldNearTheMeasuredOnes(FitModel model) {
        Fit fit = Fit.of(points(100, 80, 110, 59, 400, 61, 800, 60), model, Metric.LOSS);
        assertThat(fit.predict(1).error()).isBetween(60.0, 160.0);
        assertThat(fit.predict(20).high()).isLessThan(250);
        assertThat(fit.curve().b()).isLessThanOrEqualTo(4);
    }

    @Test
    void aHeldPredictionIsWarnedOfAndItsIntervalAllowsNoRise() {
        Fit fit = Fit.of(parsed("14 150 28 80 56 62 112 60 224 59"), FitModel.EXTRAPOLATING, Metric.LOSS);
        assertThat(fit.predict(3).error()).isEqualTo(2 * fit.predict(14).error());
        assertThat(fit.predict(3).low()).isLessThan(150);
        assertThat(codes(fit.warningsAt(3))).containsExactly("far-extrapolation");
        assertThat(fit.warningsAt(12)).isEmpty();
    }
}
