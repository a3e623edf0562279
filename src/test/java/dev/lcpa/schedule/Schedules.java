package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Pattern;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.SolverOptions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;

/** Seeded cells for the schedulers, and what must hold for any schedule. */
final class Schedules {
    static final McsTable QAM256 = McsTable.exact(NrTable.QAM256, 2.5);

    private Schedules() {}

    /** Any receiver and rate model, some with fading and some with floors. */
    static Cell anyCell(long seed, int mostUsers) {
        SplittableRandom random = new SplittableRandom(seed + 7);
        RateModel rates = List.of(RateModel.SHANNON, QAM256, TestCells.unevenTable(new Random(seed)))
                .get(random.nextInt(3));
        Cell cell = NrCells.draw(
                seed, random.nextInt(1, mostUsers + 1), random.nextBoolean() ? Receiver.MRC : Receiver.MMSE, rates);
        cell = random.nextInt(6) == 0 ? NrCells.faded(cell, seed, 3, Receiver.MMSE) : cell;
        return random.nextInt(3) == 0 ? NrCells.withMinSamples(cell, seed) : cell;
    }

    static Schedule run(Scheduler scheduler, Cell cell, Frame frame) {
        return audited(
                cell, scheduler.schedule(cell, frame, SolverOptions.DEFAULTS, Deadline.after(Duration.ofMinutes(1))));
    }

    /** Empty if the floors do not fit. */
    static Optional<Schedule> auto(Cell cell, int layers, int slots) {
        return auto(cell, new Frame(layers, slots, Sharing.TIME, Frame.ANY_NUMBER));
    }

    static Optional<Schedule> auto(Cell cell, Frame frame) {
        try {
            return Optional.of(run(Scheduler.AUTO, cell, frame));
        } catch (InfeasibleBoundsException infeasible) {
            return Optional.empty();
        }
    }

    /** In a property, it discards the case if the floors do not fit. */
    static Schedule assumeFeasible(Cell cell, Frame frame) {
        Optional<Schedule> found = auto(cell, frame);
        Assume.that(found.isPresent());
        return found.orElseThrow();
    }

    static double logError(Schedule schedule) {
        return schedule.summary().evaluation().worstLogError();
    }

    /** What these powers give on a share of the band, scored as an allocation with that share of the noise. */
    static double[] grantRates(Cell cell, double[] watts, double bandShare) {
        Link narrow = cell.link().withNoisePowerWatts(bandShare * cell.link().noisePowerWatts());
        Evaluation alone = Evaluation.of(cell.withLink(narrow), watts);
        return IntStream.range(0, watts.length)
                .mapToDouble(user -> bandShare * alone.rate(user))
                .toArray();
    }

    static void auditLimits(Cell cell, Frame frame, Pattern pattern) {
        assertThat(pattern.users()).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(frame.maxUsersPerSlot());
        assertThat(Arrays.stream(pattern.powersWatts()).sum())
                .isLessThanOrEqualTo(cell.link().totalPowerWatts() * (1 + 1e-9));
        assertThat(pattern.grants().stream().mapToInt(Pattern::width).sum())
                .isEqualTo(pattern.width())
                .isLessThanOrEqualTo(cell.link().resourceBlocks());
        assertThat(pattern.grants()).allMatch(grant -> grant.size() <= frame.maxLayers());
        for (int member = 0; member < pattern.size(); member++) {
            assertThat(pattern.powerWatts(member))
                    .isLessThanOrEqualTo(cell.users().get(pattern.user(member)).maxPowerWatts());
        }
    }

    /** Scores each grant as an allocation of its own, and checks every limit and figure. */
    static Schedule audited(Cell cell, Schedule schedule) {
        double[] rates = new double[cell.userCount()];
        for (Schedule.Turn turn : schedule.turns()) {
            assertThat(turn.share()).isPositive();
            auditLimits(cell, schedule.frame(), turn.pattern());
            for (Pattern grant : turn.pattern().grants()) {
                double[] watts = new double[rates.length];
                IntStream.range(0, grant.size()).forEach(i -> watts[grant.user(i)] = grant.powerWatts(i));
                double bandShare = schedule.frame().sharing() == Sharing.TIME
                        ? 1
                        : (double) grant.width() / cell.link().resourceBlocks();
                double[] own = grantRates(cell, watts, bandShare);
                Arrays.setAll(rates, user -> rates[user] + turn.share() * own[user]);
            }
        }
        assertThat(schedule.turns()).hasSizeLessThanOrEqualTo(cell.userCount() + cell.taskCount() + 1);
        assertThat(schedule.turns().stream().mapToDouble(Schedule.Turn::share).sum())
                .isLessThanOrEqualTo(1 + 1e-12);
        assertThat(schedule.slots()).hasSize(schedule.frame().slots()).isSorted();
        assertThat(logError(schedule)).isCloseTo(Delivery.of(cell, rates).worstLogError(), within(1e-6));
        if (schedule.summary().solver().equals("auto")) {
            assertThat(schedule.summary().evaluation().breaches()).isEmpty();
            assertThat(schedule.summary().worstRatioBound()).isPresent();
        }
        return schedule;
    }

    /** Direct gains at these SNRs with the whole budget; the first user feeds one task, and the others a second. */
    static Cell twoTasks(double... snrs) {
        double[] gains = Arrays.stream(snrs)
                .map(snr -> snr * Units.dbmToWatts(-87) / 0.02)
                .toArray();
        return new Cell(
                TestCells.link(10),
                TestCells.users(snrs.length),
                Channel.ofDirectGains(gains),
                List.of(
                        new Task("a", TestCells.ids(0), Curve.of(4, 0.5), 1000, 0, 1),
                        new Task(
                                "b",
                                TestCells.ids(IntStream.range(1, snrs.length).toArray()),
                                Curve.of(2, 0.5),
                                1000,
                                0,
                                1)));
    }
}
