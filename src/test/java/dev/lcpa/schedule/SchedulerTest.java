package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SchedulerTest {
    private static final Frame ONE_LAYER = Frame.ofLayers(1);

    /** Alone, the users have rates of 1, 2 and 4 nats. For equal errors, task a needs four times the nats of b. */
    private static final Cell CELL = Schedules.twoTasks(Math.expm1(1), Math.expm1(2), Math.expm1(4));

    private static Cell withRates(Cell cell, int user, double min, double max) {
        double perNat = cell.userSamplesPerNat(user);
        return TestCells.withUser(cell, user, old -> old.withSampleBounds(min * perNat, max * perNat));
    }

    private static void assertShares(Scheduler scheduler, Cell cell, double... shares) {
        assertThat(Schedules.run(scheduler, cell, ONE_LAYER).userShares()).containsExactly(shares, within(1e-7));
    }

    @Test
    void withOneLayerEachTaskUsesItsFastestUser() {
        assertShares(Scheduler.AUTO, CELL, 16.0 / 17, 0, 1.0 / 17);
    }

    @Test
    void aUserThatRunsOutHandsOverToTheNextFastest() {
        // s = 4·(0.1 + 2·t), and s + t + 0.025 = 1.
        double t = 0.575 / 9;
        assertShares(Scheduler.AUTO, withRates(CELL, 2, 0, 0.1), 0.975 - t, t, 0.025);
    }

    @Test
    void aFloorTakesItsTimeFirst() {
        assertShares(Scheduler.AUTO, withRates(CELL, 1, 1, 9), 0.5, 0.5, 0);
    }

    @Test
    void aFloorMayTakeAllOfTheTime() {
        assertShares(Scheduler.AUTO, withRates(CELL, 1, 2, 9), 0, 1, 0);
    }

    @Test
    void timeThatCannotHelpTheWorstTaskGoesToTheNext() {
        assertShares(Scheduler.AUTO, withRates(CELL, 0, 0, 0.1), 0.1, 0, 0.9);
    }

    @Test
    void timeThatNobodyCanUseStaysIdle() {
        assertShares(
                Scheduler.AUTO, withRates(withRates(withRates(CELL, 0, 0, 0.1), 1, 0, 0.2), 2, 0, 0.4), 0.1, 0.1, 0.1);
    }

    @ParameterizedTest
    @EnumSource(names = {"ROUND_ROBIN", "PROPORTIONAL_FAIR"})
    void withOneLayerTheBaselinesShareEquallyAmongUsersThatHaveSamples(Scheduler scheduler) {
        assertShares(scheduler, CELL, 1.0 / 3, 1.0 / 3, 1.0 / 3);
        assertShares(scheduler, withRates(CELL, 2, 0, 0.4), 0.45, 0.45, 0.1);
    }

    @Test
    void floorsThatDoNotFitInTurnMayFitTogether() {
        Cell cell = withRates(withRates(CELL, 1, 1.2, 9), 2, 2.4, 9);
        InfeasibleBoundsException refusal =
                catchThrowableOfType(InfeasibleBoundsException.class, () -> Scheduler.AUTO.schedule(cell, ONE_LAYER));

        assertThat(refusal.userIds()).containsExactly("ue-2", "ue-3");
        assertThat(refusal.requiredDurationSeconds().orElseThrow()).isBetween(12.0, 12.001);
        assertThat(Schedules.auto(cell, 2, 0)).isPresent();
    }

    @Test
    void fewSlotsKeepTheFloorsOrSayWhyNot() {
        Cell cell = withRates(withRates(CELL, 1, 1e-3, 9), 2, 1e-3, 9);

        assertThat(Schedules.run(Scheduler.AUTO, cell, new Frame(1, 3, Sharing.TIME, Frame.ANY_NUMBER))
                        .userShares())
                .containsOnly(1.0 / 3);
        assertThat(Schedules.run(Scheduler.AUTO, cell, new Frame(3, 1, Sharing.TIME, Frame.ANY_NUMBER))
                        .userShares())
                .containsOnly(1);
        assertThatThrownBy(() -> Scheduler.AUTO.schedule(cell, new Frame(1, 1, Sharing.TIME, Frame.ANY_NUMBER)))
                .hasMessageContaining("Raise slots");
    }

    @ParameterizedTest
    @EnumSource
    void aTaskLeftWithNoSlotIsWarnedOf(Scheduler scheduler) {
        assertThat(Schedules.run(scheduler, CELL, new Frame(1, 1, Sharing.TIME, Frame.ANY_NUMBER))
                        .summary()
                        .warnings())
                .extracting(Warning::code)
                .contains("too-few-slots");
        assertThat(Schedules.run(scheduler, CELL, new Frame(1, 30, Sharing.TIME, Frame.ANY_NUMBER))
                        .summary()
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aCellInWhichNobodyCanSendHasNoTurns(Scheduler scheduler) {
        Cell silent = Schedules.twoTasks(0, 0);

        assertThat(Schedules.run(scheduler, silent, Frame.ofLayers(2)).turns()).isEmpty();
        assertThat(Schedules.run(scheduler, silent, new Frame(2, 4, Sharing.TIME, Frame.ANY_NUMBER))
                        .userShares())
                .containsOnly(0);
    }

    @Test
    void warningsAreOfThePowersInThePatternsAndNotOfTheirMeans() {
        Cell loud = CELL.withLink(CELL.link().withTotalPowerWatts(0.3));

        assertThat(Scheduler.ROUND_ROBIN.schedule(loud, ONE_LAYER).summary().warnings())
                .extracting(Warning::code)
                .containsExactly("above-highest-mcs", "above-device-power");
    }

    @Test
    void anIterationLimitStopsItWithTheBestSoFar() {
        Cell cell = TestCells.urban(1, 20, 8, 3, 0);
        Schedule cut = Scheduler.AUTO.schedule(
                cell,
                Frame.ofLayers(4),
                SolverOptions.DEFAULTS.withMaxIterations(3).withTrace(),
                Deadline.after(Duration.ofMinutes(1)));

        assertThat(cut.summary().solution().status()).isEqualTo(Status.STOPPED);
        assertThat(cut.summary().solution().trace()).hasSize(3);
        assertThat(cut.worstError())
                .isLessThan(Schedules.run(Scheduler.AUTO, cell, ONE_LAYER).worstError());
    }

    @Test
    void thousandsOfEqualRatesDoNotMakeItCycle() {
        Cell drawn = TestCells.orthogonal(1, 3000, 48, 100);
        Cell cell = drawn.withLink(drawn.link().withRateModel(Schedules.QAM256));

        assertThat(Schedules.run(Scheduler.AUTO, cell, ONE_LAYER)
                        .summary()
                        .solution()
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }
}
