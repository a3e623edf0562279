package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.planning.Goal;
import dev.lcpa.planning.Plan;
import dev.lcpa.planning.Resource;
import dev.lcpa.planning.SchedulePlanner;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.Uplink;
import dev.lcpa.solver.GoalCells;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.SolverOptions;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class ScheduleGoalsTest {

    private static final Cell FLOORED = GoalCells.direct(new Curve(2, 0.9, 0.3), Curve.of(5, 0.6));
    private static final SolverOptions EASY = SolverOptions.DEFAULTS.withSlack(0.02);

    private static Frame anyFrame(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Frame(random.nextInt(1, 4), random.nextInt(3) == 0 ? 200 : 0, Sharing.TIME, Frame.ANY_NUMBER)
                .withSharing(random.nextBoolean() ? Sharing.TIME : Sharing.BAND);
    }

    private static Cell anyCell(long seed) {
        Cell cell = GoalCells.anyRadio(seed);
        return cell.withLink(cell.link().withResourceBlocks(12));
    }

    @Property(seed = "1")
    void aSlackIsKeptInEveryFrame(@ForAll long seed) {
        Cell cell = GoalCells.withFirstTaskNearItsFloor(anyCell(seed));
        Optional<Schedule> strict = Schedules.auto(cell, anyFrame(seed));
        Assume.that(strict.isPresent());
        Schedule eased =
                Schedules.audited(cell, Scheduler.AUTO.schedule(cell, anyFrame(seed), EASY, SmallCells.plenty()));

        GoalCells.assertEases(strict.orElseThrow().summary(), eased.summary(), 0.02);
    }

    @ParameterizedTest
    @EnumSource(Sharing.class)
    void theDefaultSlackFreesTheAirTimeOfATaskAtItsFloor(Sharing sharing) {
        Frame frame = new Frame(1, 100, Sharing.TIME, Frame.ANY_NUMBER).withSharing(sharing);
        Evaluation strict = Scheduler.AUTO
                .schedule(FLOORED, frame, SolverOptions.DEFAULTS.withSlack(0), SmallCells.plenty())
                .summary()
                .evaluation();
        Evaluation eased = Scheduler.AUTO.schedule(FLOORED, frame).summary().evaluation();

        assertThat(strict.resourceShare(0)).isGreaterThan(0.9);
        assertThat(eased.resourceShare(0)).isLessThan(0.1);
    }

    @Test
    void aGuessAtQuotasSpendsASlack() {
        QuotaPlanner planner = new QuotaPlanner(Uplink.ofBlocks(FLOORED.link().resourceBlocks()), 0.0, true);
        Quotas strict = Quotas.of(FLOORED, Slice.byTask(FLOORED), planner, SmallCells.plenty());

        assertThat(strict.quotas().get(0).percent()).isGreaterThan(80);
        assertThat(Quotas.of(FLOORED).quotas().get(0).percent()).isLessThan(10);
    }

    @Property(seed = "2", tries = 15)
    void aPlanMeetsEveryTargetAndLessTimeWouldNot(@ForAll long seed) {
        Frame frame = Frame.ofLayers(1).withSharing(anyFrame(seed).sharing());
        Optional<Schedule> whole = Schedules.auto(anyCell(seed), frame);
        Assume.that(whole.isPresent());
        Evaluation reached = whole.orElseThrow().summary().evaluation();
        Cell cell =
                GoalCells.withTasks(anyCell(seed), (task, m) -> task.withTargetError(1.1 * reached.weightedError(m)));
        Plan plan = new SchedulePlanner(Scheduler.AUTO, frame, SolverOptions.DEFAULTS)
                .plan(cell, Goal.ofEveryTarget(Resource.DURATION), SmallCells.plenty());

        assertThat(plan.schedule().summary().evaluation().worstRatio()).isLessThanOrEqualTo(1);
        Assume.that(plan.needsTransmission());
        Schedules.audited(plan.allocation().evaluation().cell(), plan.schedule());
        assertThat(
                        Schedules.auto(
                                cell.withLink(cell.link().withDurationSeconds(0.97 * plan.durationSeconds())), frame)
                                .stream())
                .allMatch(sooner -> sooner.summary().evaluation().worstRatio() > 1);
    }
}
