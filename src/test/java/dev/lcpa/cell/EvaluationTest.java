package dev.lcpa.cell;

import static dev.lcpa.cell.TestCells.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluationTest {

    /** At 3 W and 2 W the SINRs are 3 and 1, so the users carry 2 and 1 bit/s/Hz. */
    private static final double[] POWERS = {3, 2};

    private static final Cell CELL = new Cell(
            new Link(100, 10, 0.5, 1, 5),
            TestCells.users(2),
            Channel.ofGains(new double[][] {{2, 0.5}, {1, 2}}),
            List.of(
                    new Task("both", ids(0, 1), new Curve(2, 0.5, 0.1), 300, 11, 1.5),
                    new Task("second", ids(1), Curve.of(8, 1), 100, 0, 1)));

    @Test
    void followsThePapersEquations() {
        Evaluation evaluation = Evaluation.of(CELL, POWERS);
        assertThat(evaluation.sinr(0)).isEqualTo(3);
        assertThat(evaluation.rateBitsPerSecond(0)).isCloseTo(200, within(1e-9));
        assertThat(evaluation.userSamples(1)).isCloseTo(500.0 / 300, within(1e-9));
        assertThat(evaluation.taskSamples(0)).isCloseTo(16, within(1e-9));
        assertThat(evaluation.wholeSamples(0)).isEqualTo(15);
        assertThat(evaluation.wholeSamples(1)).isEqualTo(5);
        assertThat(evaluation.error(0)).isCloseTo(0.6, within(1e-9));
        assertThat(evaluation.weightedError(0)).isCloseTo(0.9, within(1e-9));
    }

    @Test
    void capsTheErrorAtOneAndSaysSo() {
        Evaluation evaluation = Evaluation.of(CELL, POWERS);
        assertThat(evaluation.worstError()).isEqualTo(1);
        assertThat(evaluation.worstLogError()).isCloseTo(Math.log(1.6), within(1e-9));
        assertThat(evaluation.warnings())
                .filteredOn(warning -> warning.code().equals("curve-above-one"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.detail()).contains("'second'"));
        assertThat(Evaluation.of(CELL, new double[2]).worstLogError()).isFinite();
    }

    @Test
    void aUserStopsAtItsMaxSamplesAndEachBreachIsNamed() {
        Cell cell = TestCells.withUser(CELL, 0, user -> new User(user.id(), 2, 0, 1));
        cell = TestCells.withUser(cell, 1, user -> user.withSampleBounds(2, 9));
        Evaluation evaluation = Evaluation.of(cell.withLink(cell.link().withTotalPowerWatts(4)), POWERS);
        assertThat(evaluation.userSamples(0)).isCloseTo(1, within(1e-9));
        assertThat(evaluation.breaches())
                .extracting(Warning::code)
                .containsExactly(
                        "budget-exceeded", "power-cap-exceeded", "max-samples-exceeded", "min-samples-not-met");
    }

    @Test
    void aCellBuiltInJavaIsCheckedToo() {
        List<Task> stranger = List.of(new Task("t", List.of("nobody"), TestCells.CNN, 1, 0, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Cell(CELL.link(), CELL.users(), CELL.channel(), stranger))
                .withMessageContaining("nobody");
        assertThatIllegalArgumentException().isThrownBy(() -> CELL.withChannel(Channel.ofDirectGains(1)));
        assertThatIllegalArgumentException().isThrownBy(() -> Channel.ofDirectGains(Double.NaN));
    }

    @Test
    void eachStepOfScoringStandsAlone() {
        double[] sinrs = CELL.channel().sinrs(POWERS, 1);
        Delivery delivery = Delivery.of(
                CELL, Arrays.stream(sinrs).map(RateModel.SHANNON::rate).toArray());

        assertThat(sinrs).containsExactly(3, 1);
        assertThat(RateModel.SHANNON.leastSinr(Math.log(4))).isCloseTo(3, within(1e-12));
        assertThat(delivery.taskSamples(0)).isCloseTo(16, within(1e-9));
        assertThat(Evaluation.of(CELL, POWERS).withMeanRates(new double[2]).taskSamples(0))
                .isEqualTo(11);
    }
}
