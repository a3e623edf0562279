package dev.lcpa.pdcch;

import static dev.lcpa.pdcch.FeedbackOptions.DEFAULTS;
import static dev.lcpa.pdcch.Plans.alone;
import static dev.lcpa.pdcch.Plans.codes;
import static dev.lcpa.pdcch.Plans.device;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {

    private static final int[] STEP_DB = {-1, 0, 1, 3};

    /** Reads the messages as text, and returns the scheduled users' total power after each slot. */
    private static double[] replay(FeedbackPlan plan) {
        Commands commands = plan.commands();
        double[] totals = new double[commands.slots()];
        for (int user = 0; user < plan.courses().size(); user++) {
            TpcAddress address = plan.addressOf(user);
            int end = address.index() - 1 + plan.options().format().blockBits();
            int[] heard = new int[totals.length];
            Arrays.fill(heard, 1);
            for (Message message : commands.messages()) {
                if (message.rnti() == address.rnti()) {
                    heard[message.slot()] =
                            Integer.parseInt(message.dci().payloadText().substring(end - 2, end), 2);
                }
            }
            Course course = plan.courses().get(user);
            double dbm = plan.devices().get(user).currentPowerDbm();
            for (int slot = 0; slot < totals.length; slot++) {
                dbm += STEP_DB[heard[slot]];
                totals[slot] += course.scheduled() ? Units.dbmToWatts(dbm) : 0;
            }
            assertThat(dbm).isCloseTo(course.reachedPowerDbm(), within(1e-9));
            if (course.scheduled()) {
                assertThat(commands.fieldsOf(user)).isEqualTo(heard);
            }
        }
        return totals;
    }

    @Property(tries = 60, seed = "1")
    void aCellThatStartsWithinTheBudgetStaysWithinItInEverySlot(
            @ForAll long seed, @ForAll boolean closedLoopBit, @ForAll @IntRange(min = 1, max = 30) int maxSlots) {
        FeedbackPlan plan = Plans.random(
                TestCells.urban(seed, 10, 32, 3, 1),
                seed,
                1,
                Plans.options(TpcMode.ACCUMULATED, closedLoopBit, maxSlots));
        double[] totals = replay(plan);
        Assume.that(totals.length > 0);
        assertThat(Arrays.stream(totals)).allMatch(total -> total <= 0.02 * (1 + 1e-9));
        int slowest = plan.courses().stream()
                .mapToInt(course -> Ramp.slotsFor(course.offsetDb()))
                .max()
                .orElseThrow();
        assertThat(totals.length).isEqualTo(slowest).isLessThanOrEqualTo(maxSlots);
    }

    @Test
    void aCellThatStartsOverTheBudgetIsWarnedAndNeverGetsWorse() {
        FeedbackPlan plan = Plans.random(TestCells.urban(3, 10, 32, 3, 0), 3, 8, DEFAULTS);
        double[] totals = replay(plan);
        assertThat(Arrays.stream(totals)).allMatch(total -> total < 8 * 0.02);
        assertThat(totals[totals.length - 1]).isLessThanOrEqualTo(0.02);
        assertThat(codes(plan.warnings())).contains("feedback-starts-over-budget");
    }

    @Test
    void anAllocationOfNoPowerNeedsNoMessage() {
        Evaluation silent = Evaluation.of(TestCells.urban(1, 2, 4, 1, 0), new double[2]);
        FeedbackPlan plan = FeedbackPlan.of(silent, List.of(device(0), device(6)), DEFAULTS, () -> false);
        assertThat(plan.courses()).noneMatch(Course::scheduled);
        assertThat(plan.commands().messages()).isEmpty();
    }

    @Test
    void theBlockOfAUserWithNoPowerSaysStayPut() {
        Evaluation ideal = Evaluation.of(TestCells.orthogonal(1, 2, 1, 0), new double[] {0, 0.02});
        FeedbackPlan plan = FeedbackPlan.of(ideal, List.of(device(0), device(6)), DEFAULTS, () -> false);
        assertThat(plan.courses().get(0).scheduled()).isFalse();
        assertThat(plan.commands().fieldsOf(0)).isEmpty();
        assertThat(plan.commands().messages())
                .extracting(message -> message.dci().payloadText())
                .containsExactly("0110" + "0".repeat(35), "0111" + "0".repeat(35), "0111" + "0".repeat(35));
    }

    @ParameterizedTest
    @CsvSource({"-7, 2, -1, 14", "8, 2, 12, 1", "8, 3, 13, 0", "11, 1, 12, 1", "13, 1, 13, 0"})
    void aSlotLimitGivesTheBestWithinItAndWhatIsLeft(double current, int slots, double reached, double left) {
        Course course = alone(device(current), Plans.options(TpcMode.ACCUMULATED, false, slots))
                .courses()
                .get(0);
        assertThat(course.reachedPowerDbm()).isEqualTo(reached);
        assertThat(course.remainingDb()).isEqualTo(left);
    }

    @Test
    void aDeviceThatIsTooLoudForTheSlotsGetsNoGrantButComesDown() {
        FeedbackPlan plan = alone(device(20), Plans.options(TpcMode.ACCUMULATED, false, 2));
        assertThat(plan.courses()).containsExactly(new Course(false, -2, 18, 13.0));
        assertThat(plan.commands().fieldsOf(0)).containsExactly(0, 0);
    }

    @ParameterizedTest
    @CsvSource({"0, 23, 3, 4", "10, 23, 2, 11", "13.5, 23, 1, 12.5", "16, 23, 0, 12", "10, 12.5, 3, 12.5"})
    void absoluteModeSendsTheBestOfFourOffsetsOnce(double openLoop, double cap, int field, double reached) {
        FeedbackPlan plan = alone(new Device(-3, openLoop, -40, cap, 0, null, 0), Plans.ABSOLUTE);
        assertThat(plan.commands().fieldsOf(0)).containsExactly(field);
        assertThat(plan.courses().get(0).reachedPowerDbm()).isEqualTo(reached);
    }

    @Test
    void aFarTargetComesWithTheP0OffsetThatItsRangeAllows() {
        assertThat(alone(device(10), DEFAULTS).reconfigurationOf(0)).isEmpty();
        assertThat(alone(device(3), Plans.ABSOLUTE).reconfigurationOf(0)).contains(new Reconfiguration(10, 13));
        assertThat(alone(new Device(3, 0.5, -40, 23, 0, null, 0), DEFAULTS).reconfigurationOf(0))
                .contains(new Reconfiguration(12, 12.5));
        assertThat(alone(new Device(-9, -9, -40, 23, 10, null, 0), DEFAULTS).reconfigurationOf(0))
                .contains(new Reconfiguration(5, -4));
    }

    @ParameterizedTest
    @CsvSource({"12.5, -40, 10, 9.5", "-47.5, -40, 23, 12.5", "12, 5.2, 5.6, 5.2"})
    void aDeviceThatStartsOutsideItsLimitsIsBroughtInside(double current, double min, double max, double reached) {
        FeedbackPlan plan = alone(device(current, min, max), DEFAULTS);
        SimulatedUe loop = new SimulatedUe(plan.loop(), 0);
        Arrays.stream(plan.commands().fieldsOf(0)).forEach(loop::apply);
        assertThat(loop.powerDbm())
                .isEqualTo(reached)
                .isEqualTo(plan.courses().get(0).reachedPowerDbm());
        assertThat(codes(plan.warnings())).contains("feedback-starts-outside-limits");
    }

    @ParameterizedTest
    @CsvSource({"14, 23", "-40, -50"})
    void aDeviceWithNoPowerThatFitsIsNotScheduled(double min, double max) {
        FeedbackPlan plan = alone(device(15, min, max), DEFAULTS);
        assertThat(plan.reached().totalPowerWatts()).isZero();
        assertThat(codes(plan.warnings())).contains("feedback-not-scheduled");
    }
}
