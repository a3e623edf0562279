package dev.lcpa.schedule;

import static dev.lcpa.schedule.BandCells.BAND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.ReportedCells;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** One layer on a shared band, with more users that have sample bounds than a master has rows for. */
@PropertyDefaults(tries = 6, shrinking = ShrinkingMode.OFF)
class ManyBoundedUsersTest {

    private static final int BLOCKS = 51;

    @Property(seed = "1", tries = 12)
    void anyNumberInASlotIsProvedInFewPatterns(@ForAll long seed, @ForAll ReportedCells.Bounds bounds) {
        Schedule schedule = solved(ReportedCells.bounded(seed, 900, BLOCKS, bounds), BAND);

        assertThat(schedule.summary().solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(schedule.turns()).hasSizeLessThan(450).allMatch(turn -> turn.share() > 0.99e-6);
    }

    @Property(seed = "2")
    void aLimitOnUsersIsProved(@ForAll long seed, @ForAll ReportedCells.Bounds bounds, @ForAll boolean many) {
        Cell cell = ReportedCells.bounded(seed, many ? 600 : 60, BLOCKS, bounds);

        Schedule schedule = solved(cell, BAND.withMaxUsersPerSlot(8));

        assertThat(schedule.worstError())
                .isLessThanOrEqualTo(schedule.summary().lowerBound().orElseThrow() * (many ? 1.001 : 1.0001));
    }

    /** A master with a row for each user finds the true optimum, which the bound from widths alone must not pass. */
    @Property(seed = "3")
    void theBoundHoldsAgainstASolveToTheEnd(@ForAll long seed, @ForAll ReportedCells.Bounds bounds) {
        Cell cell = ReportedCells.bounded(seed, 40, 24, bounds);
        Frame frame = BAND.withMaxUsersPerSlot(4);

        Schedule exact =
                Scheduler.AUTO.schedule(cell, frame, SolverOptions.DEFAULTS.withTolerance(1e-8), SmallCells.plenty());
        Schedule quick = solved(cell, frame);

        assertThat(quick.summary().lowerBound().orElseThrow()).isLessThanOrEqualTo(exact.worstError() * (1 + 1e-9));
        assertThat(quick.worstError()).isLessThanOrEqualTo(exact.worstError() * 1.0001);
    }

    @Test
    void oneUserASlotNeedsNoRows() {
        Schedule schedule =
                solved(ReportedCells.bounded(1, 700, BLOCKS, ReportedCells.Bounds.MOST), BAND.withMaxUsersPerSlot(1));

        assertThat(schedule.summary().solution().status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void underABudgetItBeatsTurnsOnTheWholeBand() {
        Cell drawn = ReportedCells.bounded(1, 600, BLOCKS, ReportedCells.Bounds.BOTH);
        Cell cell = drawn.withLink(drawn.link().withTotalPowerWatts(1));

        assertThat(solved(cell, BAND).worstError())
                .isLessThan(0.95 * solved(cell, BAND.withSharing(Sharing.TIME)).worstError());
    }

    @Property(seed = "4", tries = 4)
    void theDurationInARefusalWouldDo(@ForAll long seed, @ForAll boolean limited) {
        Cell drawn = ReportedCells.bounded(seed, 100, BLOCKS, ReportedCells.Bounds.LEAST);
        Cell cell = drawn.withLink(drawn.link().withDurationSeconds(3));
        Frame frame = limited ? BAND.withMaxUsersPerSlot(8) : BAND;

        double seconds = catchThrowableOfType(InfeasibleBoundsException.class, () -> solved(cell, frame))
                .requiredDurationSeconds()
                .orElseThrow();

        solved(cell.withLink(cell.link().withDurationSeconds(seconds)), frame);
        assertThatThrownBy(() -> solved(cell.withLink(cell.link().withDurationSeconds(0.97 * seconds)), frame))
                .isInstanceOf(InfeasibleBoundsException.class);
    }

    private static Schedule solved(Cell cell, Frame frame) {
        Schedule schedule = Scheduler.AUTO.schedule(cell, frame, SolverOptions.DEFAULTS, SmallCells.plenty());
        schedule.turns().forEach(turn -> Schedules.auditLimits(cell, frame, turn.pattern()));
        assertThat(schedule.turns()).hasSizeLessThanOrEqualTo(cell.userCount() + cell.taskCount() + 1);
        assertThat(schedule.turns().stream().mapToDouble(Schedule.Turn::share).sum())
                .isLessThanOrEqualTo(1 + 1e-12);
        assertThat(schedule.scoredIn(cell).breaches()).isEmpty();
        return schedule;
    }
}
