package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 30, shrinking = ShrinkingMode.OFF)
class ZeroForcingScheduleTest {
    /** Its users often outnumber its antennas, and some are twins. */
    private static Cell cellOf(long seed, Receiver receiver, boolean table) {
        Cell cell = NrCells.draw(seed, 6, receiver, table ? Schedules.QAM256 : RateModel.SHANNON);
        return cell.withLink(cell.link().withResourceBlocks(24));
    }

    private static Schedule run(Scheduler scheduler, Cell cell, Frame frame) {
        return Schedules.audited(cell.withFiltersPerPattern(), scheduler.schedule(cell, frame));
    }

    @Property(seed = "1")
    void withOneLayerThereIsNobodyToCancel(
            @ForAll long seed, @ForAll boolean table, @ForAll Scheduler scheduler, @ForAll Sharing sharing) {
        Frame frame = new Frame(1, 0, sharing, 6);
        Schedule matched = scheduler.schedule(cellOf(seed, Receiver.MMSE, table), frame);

        assertThat(Schedules.logError(run(scheduler, cellOf(seed, Receiver.ZERO_FORCING, table), frame)))
                .isCloseTo(Schedules.logError(matched), within(1e-6));
    }

    @Property(seed = "2")
    void moreLayersDoNoHarmAndNeverBeatMmse(
            @ForAll long seed, @ForAll boolean table, @ForAll @IntRange(min = 2, max = 4) int layers) {
        Cell cell = cellOf(seed, Receiver.ZERO_FORCING, table);
        Frame frame = new Frame(layers, 0, Sharing.TIME, Frame.ANY_NUMBER);
        Schedule layered = run(Scheduler.AUTO, cell, frame);
        Schedule mmse = Scheduler.AUTO.schedule(cellOf(seed, Receiver.MMSE, table), frame);

        assertThat(layered.worstError())
                .isLessThanOrEqualTo(run(Scheduler.AUTO, cell, new Frame(1, 0, Sharing.TIME, Frame.ANY_NUMBER))
                                .worstError()
                        * (1 + 1e-6))
                .isGreaterThanOrEqualTo(mmse.summary().lowerBound().orElseThrow() * (1 - 1e-6));
        assertThat(layered.scoredIn(cell).worstLogError()).isCloseTo(Schedules.logError(layered), within(1e-9));
    }

    @Property(seed = "3")
    void aLayerForEachUserIsNoWorseThanFixedPowers(@ForAll long seed) {
        double[][][] h = TestCells.rayleighVectors(new Random(seed), 4, 6, -100, -80);
        Cell cell = TestCells.paper(Receiver.ZERO_FORCING.of(h[0], h[1]), 5);
        Schedule schedule = run(Scheduler.AUTO, cell, new Frame(4, 0, Sharing.TIME, Frame.ANY_NUMBER));
        double fixed = new AutoSolver().allocate(cell).worstError();

        assertThat(schedule.worstError()).isLessThanOrEqualTo(fixed * (1 + 1e-6));
        assertThat(new AutoSolver()
                        .allocate(schedule.summary().evaluation().cell())
                        .worstError())
                .isEqualTo(fixed);
    }
}
