package dev.lcpa.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FitTest {

    /** The paper's Section VII-C. */
    private static final List<Measurement> CNN = points(100, 0.30, 150, 0.20, 200, 0.14, 300, 0.12);

    private static final List<Measurement> SVM = points(30, 0.51, 50, 0.28, 100, 0.22, 200, 0.05);

    static List<Measurement> points(double... sizesAndErrors) {
        return IntStream.range(0, sizesAndErrors.length / 2)
                .mapToObj(i -> new Measurement(sizesAndErrors[2 * i], sizesAndErrors[2 * i + 1]))
                .toList();
    }

    static List<Measurement> on(Curve curve, double... sizes) {
        return Arrays.stream(sizes)
                .mapToObj(size -> new Measurement(size, curve.error(size)))
                .toList();
    }

    private static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    private static double squaredMiss(List<Measurement> points, Curve curve) {
        return points.stream()
                .mapToDouble(point ->
                        Math.pow(curve.c() + curve.a() * Math.pow(point.samples(), -curve.b()) - point.error(), 2))
                .sum();
    }

    /** Three to ten points at sizes from 1 to about 1e11, with errors that follow no law, a fifth of them zero. */
    private static List<Measurement> wildPoints(long seed) {
        Random random = new Random(seed);
        double ratio = 1 + Math.pow(10, random.nextDouble(-2, 0.6));
        double size = Math.pow(10, random.nextDouble(0, 4));
        List<Measurement> points = new ArrayList<>();
        for (int count = random.nextInt(3, 11); count > 0; count--) {
            points.add(new Measurement(size, random.nextInt(5) == 0 ? 0 : random.nextDouble()));
            size *= ratio;
        }
        return points;
    }

    @Test
    void powerAgreesWithSciPyOnThePapersPoints() {
        Curve cnn = Fit.of(CNN, FitModel.POWER, Metric.ERROR_RATE).curve();
        Curve svm = Fit.of(SVM, FitModel.POWER, Metric.ERROR_RATE).curve();
        assertThat(new double[] {cnn.a(), svm.a()}).containsExactly(new double[] {22.69, 11.84}, within(0.006));
        assertThat(new double[] {cnn.b(), svm.b(), cnn.c()})
                .containsExactly(new double[] {0.942, 0.929, 0}, within(6e-4));
    }

    @Property(tries = 150, seed = "1")
    void noCurveOnAFineGridBeatsTheLeastSquares(@ForAll long seed, @ForAll boolean withFloor) {
        List<Measurement> points = wildPoints(seed);
        Curve fitted = LeastSquares.fit(
                new MeasuredCurve(points, Metric.ERROR_RATE), withFloor ? FitModel.POWER_FLOOR : FitModel.POWER);
        double least = Double.POSITIVE_INFINITY;
        for (double b = 0; b <= LeastSquares.STEEPEST; b = 1.05 * b + 0.01) {
            for (double c = 0; c <= (withFloor ? 0.8 : 0); c += 0.05) {
                double along = 0;
                double norm = 0;
                for (Measurement point : points) {
                    along += Math.pow(point.samples(), -b) * (point.error() - c);
                    norm += Math.pow(point.samples(), -2 * b);
                }
                least = Math.min(least, squaredMiss(points, new Curve(Math.max(0, along / norm), b, c)));
            }
        }
        assertThat(squaredMiss(points, fitted)).isLessThanOrEqualTo(least + 1e-10);
    }

    @Property(tries = 300, seed = "2")
    void anyPointsInAnyOrderGetOneSoundAnswer(@ForAll long seed, @ForAll FitModel model) {
        List<Measurement> points = wildPoints(seed);
        points.add(new Measurement(points.get(1).samples(), 1));
        Assume.that(model.objectionTo(points, Metric.ERROR_RATE).isEmpty());
        Fit fit = Fit.of(points, model, Metric.ERROR_RATE);
        Collections.shuffle(points, new Random(seed));
        assertThat(Fit.of(points, model, Metric.ERROR_RATE).curve()).isEqualTo(fit.curve());
        assertThat(fit.safetyFactor()).isBetween(1.0, 2.0);
        assertThat(fit.rmse()).isBetween(0.0, 1.0);
        for (double size : new double[] {1, 500, 1e12}) {
            Prediction prediction = fit.predict(size);
            assertThat(new double[] {0, prediction.low(), prediction.error(), prediction.high(), 1})
                    .isSorted();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "POWER, 7.3, 0.69, 0",
        "POWER_FLOOR, 3, 0.6, 0.1",
        "EXTRAPOLATING, 3, 0.6, 0.1",
        "EXTRAPOLATING, 400, 1.7, 0.02",
        "EXTRAPOLATING, 0.96, 0.24, 0"
    })
    void exactPointsGiveTheirCurveBack(FitModel model, double a, double b, double c) {
        Curve truth = new Curve(a, b, c);
        Fit fit = Fit.of(on(truth, 50, 200, 400, 800), model, Metric.ERROR_RATE);
        assertThat(fit.predict(1e4).error()).isCloseTo(truth.error(1e4), within(1e-6));
        assertThat(fit.safetyFactor()).isCloseTo(1, within(1e-6));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void aSlowStartMisleadsTheDefaultLeast() {
        Curve tail = new Curve(6, 0.6, 0.05);
        List<Measurement> points = new ArrayList<>(points(16, 0.72, 32, 0.68));
        points.addAll(on(tail, 64, 128, 256, 512, 1024));
        Function<FitModel, Double> missOf = model ->
                Math.abs(Fit.of(points, model, Metric.ERROR_RATE).predict(5000).error() - tail.error(5000));
        assertThat(missOf.apply(FitModel.EXTRAPOLATING))
                .isLessThan(missOf.apply(FitModel.POWER))
                .isLessThan(missOf.apply(FitModel.POWER_FLOOR));
    }

    @Test
    void aKinkInFourPointsDoesNotBecomeAFloor() {
        // The paper goes on to measure 0.051 at 1,000 samples.
        Prediction prediction =
                Fit.of(CNN, FitModel.EXTRAPOLATING, Metric.ERROR_RATE).predict(1000);
        assertThat(0.051).isBetween(prediction.low(), prediction.high());
    }

    @ParameterizedTest
    @EnumSource
    void flatAndRisingCurvesAreAnsweredWithAWarning(FitModel model) {
        Fit flat = Fit.of(points(10, 0.3, 20, 0.3, 40, 0.3), model, Metric.ERROR_RATE);
        assertThat(flat.curve().b()).isZero();
        assertThat(flat.predict(1000).error()).isCloseTo(0.3, within(1e-12));
        assertThat(flat.samplesFor(0.2)).isEmpty();
        assertThat(codes(flat.warnings())).containsExactly("flat-curve");
        assertThat(flat.isFlat()).isTrue();
        assertThat(Fit.of(CNN, model, Metric.ERROR_RATE).isFlat()).isFalse();

        Fit rising = Fit.of(points(10, 0.1, 20, 0.5, 40, 0.9), model, Metric.ERROR_RATE);
        assertThat(rising.curve().improves()).isFalse();
        assertThat(codes(rising.warnings())).contains("rising-curve", "poor-fit");
    }

    @Test
    void tooFewSizesAreCountedAndTheDefaultFallsBack() {
        List<Measurement> two = points(100, 0.4, 100, 0.4, 400, 0.1);
        assertThatThrownBy(() -> Fit.of(two, FitModel.POWER_FLOOR, Metric.ERROR_RATE))
                .hasMessageContainingAll("at least 3 distinct", "has 2");
        Fit fallback = Fit.of(two, FitModel.EXTRAPOLATING, Metric.ERROR_RATE);
        assertThat(fallback.model()).isEqualTo(FitModel.POWER);
        assertThat(fallback.curve().b()).isCloseTo(1, within(1e-7));
        assertThat(fallback.warnings()).isEmpty();
    }

    @Test
    void theSafetyFactorJustLiftsTheCurveOverTheLargerSizes() {
        Fit fit = Fit.of(SVM, FitModel.POWER, Metric.ERROR_RATE);
        assertThat(fit.safetyFactor() * fit.curve().error(100)).isCloseTo(0.22, within(1e-12));
    }

    @Test
    void theSamplesForATargetAreTheFewestThatMeetIt() {
        Fit fit = Fit.of(CNN, FitModel.POWER, Metric.ERROR_RATE);
        long samples = fit.samplesFor(0.05).orElseThrow();
        assertThat(0.05).isBetween(fit.curve().error(samples), fit.curve().error(samples - 1));
    }

    @Test
    void doubtGrowsWithDistanceFromThePoints() {
        Fit fit = Fit.of(CNN, FitModel.EXTRAPOLATING, Metric.ERROR_RATE);
        double[] widths = DoubleStream.of(300, 1000, 10_000)
                .map(size -> fit.predict(size).high() - fit.predict(size).error())
                .toArray();
        assertThat(widths).isSorted().doesNotHaveDuplicates();
        assertThat(fit.warningsAt(9000)).isEmpty();
        assertThat(codes(fit.warningsAt(9001))).containsExactly("far-extrapolation");
    }

    @Test
    void singleRunsEarnNoFloorAndTheIntervalAllowsNone() {
        // The paper's SVM goes on to 0.048 at 300 samples.
        assertThat(Fit.of(
                                points(30, 0.477, 50, 0.251, 100, 0.201, 200, 0.144),
                                FitModel.EXTRAPOLATING,
                                Metric.ERROR_RATE)
                        .curve()
                        .c())
                .isLessThan(0.015);
        Fit fit =
                Fit.of(points(100, 0.21, 200, 0.136, 300, 0.11, 400, 0.104), FitModel.EXTRAPOLATING, Metric.ERROR_RATE);
        assertThat(fit.predict(4000).low()).isLessThan(2 / Math.sqrt(4000));
        assertThat(fit.floorWarningsAt(4000)).isEmpty();
    }

    @Test
    void aFloorThatManyPointsShowIsKeptAndWarnedOfWhereItDecides() {
        List<Measurement> points = on(new Curve(3, 0.6, 0.1), 50, 100, 200, 400, 800, 1600, 3200).stream()
                .map(point -> new Measurement(point.samples(), Math.rint(1000 * point.error()) / 1000))
                .toList();
        Fit fit = Fit.of(points, FitModel.EXTRAPOLATING, Metric.ERROR_RATE);
        assertThat(fit.curve().c()).isCloseTo(0.1, within(0.005));
        assertThat(codes(fit.floorWarningsAt(9000))).containsExactly("floor-decides");
        assertThat(fit.floorWarningsAt(3000)).isEmpty();
    }

    @Test
    void aCurveThatHasLevelledOffStillFollowsItsSmallSizes() {
        List<Measurement> points = points(
                200, 0.12, 400, 0.075, 800, 0.054, 1600, 0.044, 3200, 0.041, 6400, 0.04, 12_800, 0.0404, 25_600, 0.04);
        Fit fit = Fit.of(points, FitModel.EXTRAPOLATING, Metric.ERROR_RATE);
        for (Measurement point : points) {
            assertThat(fit.predict(point.samples()).error()).isCloseTo(point.error(), withinPercentage(5));
        }
        assertThat(fit.predict(250_000).error()).isCloseTo(0.04, withinPercentage(3));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.warningsBetween(200, 25_600)).isEmpty();
    }

    @Test
    void oneHighLastRunLeavesTheFall() {
        Fit fit = Fit.of(
                points(50, 0.5, 200, 0.38, 800, 0.3, 3200, 0.25, 12_800, 0.26),
                FitModel.EXTRAPOLATING,
                Metric.ERROR_RATE);
        assertThat(fit.predict(50).error()).isCloseTo(0.5, withinPercentage(5));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void aSlowStartIsWarnedOfOnlyWhereTheCurveIsUsed() {
        List<Measurement> points = new ArrayList<>(points(16, 0.4, 32, 0.4, 64, 0.39));
        points.addAll(on(new Curve(6, 0.6, 0.05), 128, 256, 512, 1024));
        Fit fit = Fit.of(points, FitModel.EXTRAPOLATING, Metric.ERROR_RATE);
        assertThat(fit.warningsBetween(0, 500)).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("misses-points");
            assertThat(warning.detail()).contains("at 16 samples, where 0.4 was measured");
        });
        assertThat(codes(fit.warningsBetween(20, 20))).containsExactly("misses-points");
        assertThat(fit.warningsBetween(128, 5000)).isEmpty();
    }

    @Property(tries = 200, seed = "3")
    void theFitOfALossDoesNotDependOnItsUnit(@ForAll long seed, @ForAll FitModel model) {
        Random random = new Random(seed);
        Curve truth = new Curve(random.nextDouble(1, 9), random.nextDouble(0.2, 0.9), random.nextDouble(0.3));
        double unit = Math.pow(10, random.nextDouble(-12, 12));
        List<Measurement> points = new ArrayList<>();
        List<Measurement> scaled = new ArrayList<>();
        for (int size = 50; size < 9000; size *= 2) {
            double loss = Math.exp(truth.logError(size) + 0.04 * random.nextGaussian());
            points.add(new Measurement(size, loss));
            scaled.add(new Measurement(size, unit * loss));
        }
        Function<Fit, double[]> figures = fit -> DoubleStream.of(10, 300, 50_000)
                .mapToObj(fit::predict)
                .flatMapToDouble(at -> DoubleStream.of(at.low(), at.error(), at.high(), fit.rmse()))
                .toArray();
        Fit one = Fit.of(points, model, Metric.LOSS);
        Fit other = Fit.of(scaled, model, Metric.LOSS);
        // Far below the measured sizes a steep fit is huge, and no absolute tolerance would do.
        assertThat(Arrays.stream(figures.apply(other))
                        .map(figure -> Math.log1p(figure / unit))
                        .toArray())
                .containsExactly(
                        Arrays.stream(figures.apply(one)).map(Math::log1p).toArray(), within(1e-4));
        assertThat(other.safetyFactor()).isCloseTo(one.safetyFactor(), within(1e-4));
        assertThat(codes(other.warnings())).isEqualTo(codes(one.warnings()));
        assertThat(codes(other.warningsBetween(1, 9000))).isEqualTo(codes(one.warningsBetween(1, 9000)));
    }

    @Test
    void onlyALossMayExceedOne() {
        List<Measurement> points = points(100, 32, 400, 17, 1600, 9.5, 6400, 5.75);
        assertThat(Fit.of(points, FitModel.EXTRAPOLATING, Metric.LOSS)
                        .predict(25)
                        .error())
                .isCloseTo(2 + 300 / Math.sqrt(25), within(1e-4));
        assertThatThrownBy(() -> Fit.of(points, FitModel.EXTRAPOLATING, Metric.ERROR_RATE))
                .hasMessageContaining("as a loss");
    }

    @Test
    void aFailedRunAndALateDescentAreWarnedOf() {
        Function<List<Measurement>, List<String>> codesOf = points ->
                codes(Fit.of(points, FitModel.EXTRAPOLATING, Metric.ERROR_RATE).warnings());
        assertThat(codesOf.apply(points(100, 0.3, 200, 0.9, 400, 0.16, 800, 0.12)))
                .contains("failed-run");
        assertThat(codesOf.apply(points(100, 0.3, 100, 0.9, 400, 0.16, 800, 0.12)))
                .contains("failed-run");
        assertThat(codesOf.apply(points(100, 0.9, 200, 0.3, 400, 0.16, 800, 0.12)))
                .doesNotContain("failed-run");
        assertThat(codesOf.apply(points(100, 0.5, 200, 0.48, 400, 0.47, 600, 0.46, 800, 0.42, 900, 0.39, 1000, 0.36)))
                .contains("late-descent");
    }
}
