package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.Receiver;
import dev.lcpa.planning.Goal;
import dev.lcpa.planning.Plan;
import dev.lcpa.planning.Resource;
import dev.lcpa.planning.SchedulePlanner;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.SolverOptions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Whatever ends its search, {@code auto} is no worse than a baseline that keeps the sample bounds. */
@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
class NeverBelowABaselineTest {

    /** What counts as optimal. */
    private static final double TOLERANCE = 1e-4;

    private static Cell cell(long seed) {
        return BandCells.any(seed, 7, 11);
    }

    private static Frame frame(long seed) {
        SplittableRandom random = new SplittableRandom(seed + 1);
        return new Frame(
                random.nextInt(1, 4),
                List.of(0, 0, 1, 2, 7).get(random.nextInt(5)),
                random.nextBoolean() ? Sharing.BAND : Sharing.TIME,
                random.nextBoolean() ? random.nextInt(2, 5) : Frame.ANY_NUMBER);
    }

    /** Discards the case if no baseline meets the floors. */
    private static double bestOf(Cell cell, Frame frame, Scheduler... baselines) {
        OptionalDouble best = Arrays.stream(baselines)
                .map(baseline -> Schedules.run(baseline, cell, frame))
                .filter(schedule -> schedule.summary().evaluation().breaches().isEmpty())
                .mapToDouble(Schedules::logError)
                .min();
        Assume.that(best.isPresent());
        return best.orElseThrow();
    }

    @Property(seed = "1")
    void inAnyFrameAndAfterAnyIterations(@ForAll long seed, @ForAll @IntRange(max = 3) int iterations) {
        Cell cell = cell(seed);
        double best = bestOf(cell, frame(seed), Scheduler.ROUND_ROBIN, Scheduler.PROPORTIONAL_FAIR);
        SolverOptions options = SolverOptions.DEFAULTS.strictly();

        Schedule auto = Scheduler.AUTO.schedule(
                cell,
                frame(seed),
                iterations == 0 ? options : options.withMaxIterations(iterations),
                SmallCells.plenty());

        assertThat(Schedules.logError(Schedules.audited(cell, auto))).isLessThanOrEqualTo(best + TOLERANCE);
    }

    @Property(seed = "2")
    void withNoTimeAtAll(@ForAll long seed) {
        Cell cell = cell(seed);
        Frame frame = frame(seed);
        double best = bestOf(
                cell, new Frame(1, frame.slots(), frame.sharing(), frame.maxUsersPerSlot()), Scheduler.ROUND_ROBIN);

        Schedule auto =
                Scheduler.AUTO.schedule(cell, frame, SolverOptions.DEFAULTS.strictly(), Deadline.after(Duration.ZERO));

        assertThat(Schedules.logError(Schedules.audited(cell, auto))).isLessThanOrEqualTo(best + TOLERANCE);
    }

    @Property(seed = "3", tries = 25)
    void inAPlanForTheLeastTime(@ForAll long seed) {
        Cell cell = NrCells.draw(seed, 6, Receiver.MMSE, Schedules.QAM256);
        cell = cell.withLink(cell.link().withResourceBlocks(11));
        Frame frame = frame(seed);
        double target = 1.05 * Math.exp(bestOf(cell, frame, Scheduler.ROUND_ROBIN));
        Assume.that(target < 1);
        Goal goal = new Goal(target, Resource.DURATION);
        Plan turns = new SchedulePlanner(Scheduler.ROUND_ROBIN, frame, SolverOptions.DEFAULTS)
                .plan(cell, goal, SmallCells.plenty());
        Assume.that(turns.allocation().evaluation().breaches().isEmpty());

        Plan auto = new SchedulePlanner(Scheduler.AUTO, frame, SolverOptions.DEFAULTS)
                .plan(cell, goal, SmallCells.plenty());

        assertThat(auto.durationSeconds()).isLessThanOrEqualTo(1.002 * turns.durationSeconds());
    }
}
