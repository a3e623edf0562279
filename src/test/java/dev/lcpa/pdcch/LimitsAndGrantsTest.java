package dev.lcpa.pdcch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LimitsAndGrantsTest {
    private static final Cell PAIR = TestCells.orthogonal(1, 2, 2, 0);

    private static FeedbackOptions options(TpcMode mode, TpcTransport transport, int maxSlots) {
        return new FeedbackOptions(mode, new DciFormat(48, false), maxSlots, 40_960, transport, Set.of());
    }

    private static Simulation play(FeedbackPlan plan, int slots, double miss, double falseCommand, int reanchor) {
        return Simulation.of(
                plan, new SimulationSettings(slots, false, 1e-3, 1, miss, 2, reanchor, falseCommand), () -> false);
    }

    private static FeedbackPlan pair(FeedbackOptions options, double secondWatts) {
        return FeedbackPlan.of(
                Evaluation.of(PAIR, new double[] {0.01, secondWatts}),
                List.of(Plans.device(8), Plans.device(2)),
                options,
                () -> false);
    }

    @Property(seed = "1", tries = 300)
    void aCellWithinTheBudgetStaysWithinItWhereverItsDevicesStand(
            @ForAll long seed, @ForAll TpcTransport transport, @ForAll boolean table) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Cell drawn = TestCells.orthogonal(seed, 4, 2, 0);
        List<Device> devices = new ArrayList<>();
        double startWatts = 0;
        for (int user = 0; user < 4; user++) {
            double min = random.nextDouble(-15, -5);
            double max = random.nextDouble(5, 12);
            double beyond = random.nextInt(3) == 0 ? 0 : random.nextDouble(12);
            double current = new double[] {max + beyond, min - beyond, random.nextDouble(min, max)}[random.nextInt(3)];
            devices.add(Plans.device(current, min, max));
            startWatts += Units.dbmToWatts(Math.max(min, Math.min(max, current)));
        }
        Link link = drawn.link().withTotalPowerWatts(startWatts * random.nextDouble(1, 1.1));
        Cell cell = drawn.withLink(table ? link.withRateModel(McsTable.exact(NrTable.QAM64, 2.5)) : link);
        int maxSlots = random.nextBoolean() ? 200 : random.nextInt(1, 20);
        FeedbackPlan plan = FeedbackPlan.of(
                Evaluation.of(cell, Plans.powers(random, cell, 1)),
                devices,
                options(TpcMode.ACCUMULATED, transport, maxSlots),
                () -> false);
        Simulation run = play(plan, 80, 0, 0, 0);

        assertThat(run.slotsOverBudget()).isZero();
        assertThat(run.slotsToSettle()).isPresent();
        assertThat(plan.commands().slots()).isLessThanOrEqualTo(maxSlots);
        assertThat(Plans.codes(plan.warnings())).doesNotContain("feedback-starts-over-budget");
    }

    @ParameterizedTest
    @EnumSource
    void grantsMoveOnlyTheDevicesThatGetThem(TpcMode mode) {
        FeedbackPlan plan = pair(options(mode, TpcTransport.GRANT, 200), 0);
        Simulation run = play(plan, 20, 0, 0, 5);

        assertThat(plan.commands().messages()).isEmpty();
        assertThat(plan.commands().fieldsOf(1)).isEmpty();
        assertThat(run.powersDbmOf(0)).endsWith(plan.courses().get(0).reachedPowerDbm());
        assertThat(run.powersDbmOf(1)).containsOnly(2);
        assertThat(run.controlBits()).isEqualTo(2 * 20);
    }

    @Test
    void aMissedGrantLosesItsSlotsDataAndAnAbsoluteCommandMendsItself() {
        FeedbackPlan plan = pair(options(TpcMode.ABSOLUTE, TpcTransport.GRANT, 1), 0.005);
        Simulation run = play(plan, 2000, 0.3, 0, 0);

        assertThat(run.slotsToSettle()).isPresent();
        assertThat(run.obtained().userSamples(0) / plan.reached().userSamples(0))
                .isCloseTo(0.7, within(0.02));
    }

    @Test
    void falseCommandsRatchetPowerUpUntilTheBaseStationMeasures() {
        FeedbackPlan plan = pair(options(TpcMode.ACCUMULATED, TpcTransport.GROUP, 200), 0.005);
        Simulation drifting = play(plan, 5000, 0, 0.01, 0);

        assertThat(drifting.falseCommands()).isBetween(70L, 130L);
        assertThat(drifting.powersDbmOf(0)[4999]).isGreaterThan(20);
        assertThat(Arrays.stream(play(plan, 5000, 0, 0.01, 10).powersDbmOf(0))
                        .average()
                        .orElseThrow())
                .isCloseTo(plan.courses().get(0).reachedPowerDbm(), within(0.3));
    }

    @Test
    void aNewP0LeavesAnAbsoluteCommandInForce() {
        Device device = new Device(5.8, 1.8, -40, 23, 0, null, 0);

        assertThat(Plans.alone(device, Plans.ABSOLUTE)
                        .reconfigurationOf(0)
                        .orElseThrow()
                        .p0OffsetDb())
                .isEqualTo(7);
        assertThat(Plans.alone(device, FeedbackOptions.DEFAULTS)
                        .reconfigurationOf(0)
                        .orElseThrow()
                        .p0OffsetDb())
                .isEqualTo(11);
    }

    @ParameterizedTest
    @CsvSource({"1, -31.5", "33, 0.5", "54, 21.5", "55, 23", "62, 37"})
    void aHeadroomCodeStandsForTheMiddleOfItsRange(int code, double db) {
        assertThat(new HeadroomReport(code, 53).currentPowerDbm(10)).isEqualTo(23 - db + 10);
    }
}
