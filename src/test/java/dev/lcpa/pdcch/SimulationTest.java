package dev.lcpa.pdcch;

import static dev.lcpa.pdcch.FeedbackOptions.DEFAULTS;
import static dev.lcpa.pdcch.Plans.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {

    private static FeedbackPlan plan(long seed, FeedbackOptions options) {
        return Plans.random(TestCells.urban(seed, 10, 32, 3, 0), seed, 1, options);
    }

    private static Simulation play(FeedbackPlan plan, long seed, double loss, int delay, int reanchor) {
        return Simulation.of(
                plan, new SimulationSettings(1000, true, 1e-3, seed, loss, delay, reanchor, 0), () -> false);
    }

    private static void assertEndsAtTheReachedPowers(FeedbackPlan plan, Simulation run) {
        double[] last = run.powersDbm().get(run.powersDbm().size() - 1);
        assertThat(IntStream.range(0, last.length)
                        .filter(user -> plan.courses().get(user).scheduled()))
                .isNotEmpty()
                .allSatisfy(user -> assertThat(last[user])
                        .isEqualTo(plan.courses().get(user).reachedPowerDbm()));
        assertThat(run.slotsToSettle()).isPresent();
    }

    @Property(tries = 40, seed = "1")
    void withNoLossThePlanIsPlayedAsWrittenAndNothingIsSentTwice(
            @ForAll long seed,
            @ForAll TpcMode mode,
            @ForAll boolean closedLoopBit,
            @ForAll @IntRange(max = 6) int delay,
            @ForAll @IntRange(max = 4) int reanchor) {
        FeedbackPlan plan = plan(seed, Plans.options(mode, closedLoopBit, 100));
        Simulation run = play(plan, seed, 0, delay, reanchor);
        assertEndsAtTheReachedPowers(plan, run);
        assertThat(run.slotsToSettle()).hasValue(plan.commands().slots() + delay);
        assertThat(run.controlBits())
                .isEqualTo((39 + 24L) * plan.commands().messages().size());
        assertThat(run.slotsOverBudget()).isZero();
    }

    @Property(tries = 40, seed = "2")
    void withLossReanchoringStillSettles(
            @ForAll long seed,
            @ForAll TpcMode mode,
            @ForAll @IntRange(max = 6) int delay,
            @ForAll @IntRange(min = 1, max = 20) int reanchor) {
        FeedbackPlan plan = plan(seed, Plans.options(mode, false, 100));
        assertEndsAtTheReachedPowers(plan, play(plan, seed, 0.1, delay, reanchor));
    }

    @ParameterizedTest
    @ValueSource(doubles = {22.5, -52.5})
    void aDeviceOutsideItsLimitsSettlesThoughItsPowerHidesTheMisses(double currentDbm) {
        FeedbackPlan plan = Plans.alone(Plans.device(currentDbm, -40, 10), DEFAULTS);
        assertEndsAtTheReachedPowers(plan, play(plan, 1, 0.5, 2, 3));
        assertThat(play(plan, 1, 0, 2, 1).messages())
                .isEqualTo(plan.commands().messages().size());
    }

    @Test
    void withoutReanchoringAMissIsForGoodAndTheSeedDecidesWhich() {
        FeedbackPlan plan = plan(1, DEFAULTS);
        Simulation run = play(plan, 1, 0.2, 0, 0);
        assertThat(run.slotsToSettle()).isEmpty();
        assertThat(run.missedMessages()).isPositive();
        assertThat(codes(run.warnings())).containsExactly("not-settled");
        assertThat(play(plan, 1, 0.2, 0, 0).powersDbm().toArray())
                .isEqualTo(run.powersDbm().toArray());
        assertThat(play(plan, 2, 0.2, 0, 0).powersDbm().toArray())
                .isNotEqualTo(run.powersDbm().toArray());
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.25, 0.25", "0.8, 0.8, 0.2"})
    void samplesAddUpOverTheSlotsAndTheRestOfTheDuration(double slotShare, double firstShare, double secondShare) {
        FeedbackPlan plan = Plans.alone(Plans.device(4), DEFAULTS);
        Cell cell = plan.ideal().cell();
        double slotSeconds = slotShare * cell.link().durationSeconds();
        Simulation run = Simulation.of(plan, new SimulationSettings(3, false, slotSeconds, 0, 0, 0, 0, 0), () -> false);
        DoubleFunction<Double> samplesAt =
                dbm -> Evaluation.of(cell, new double[] {Units.dbmToWatts(dbm)}).taskSamples(0);
        assertThat(run.powersDbmOf(0)).containsExactly(7, 10, 13);
        assertThat(run.obtained().taskSamples(0))
                .isCloseTo(
                        firstShare * samplesAt.apply(7)
                                + secondShare * samplesAt.apply(10)
                                + (1 - firstShare - secondShare) * samplesAt.apply(13),
                        withinPercentage(1e-9));
    }

    @Test
    void theTimeLimitEndsItWithWhatWasPlayed() {
        AtomicInteger reads = new AtomicInteger();
        Simulation run = Simulation.of(
                plan(1, DEFAULTS),
                new SimulationSettings(500, false, 1e-3, 0, 0, 0, 0, 0),
                () -> reads.incrementAndGet() > 2);
        assertThat(run.powersDbm()).hasSize(3);
        assertThat(codes(run.warnings())).contains("simulation-stopped");
    }
}
