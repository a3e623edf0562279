package dev.lcpa.solver.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.GoalCells;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.NotApplicableException;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.AutoSolver;
import dev.lcpa.solver.registry.Solvers;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class FadingDescentTest {
    private static final McsTable TABLE = McsTable.exact(NrTable.QAM256, 2.5);

    private static Allocation run(String solver, Cell cell) {
        return Solvers.named(solver).allocate(cell, SolverOptions.DEFAULTS, Deadline.after(Duration.ofMinutes(1)));
    }

    private static Cell anyCell(long seed, boolean table) {
        SplittableRandom random = new SplittableRandom(seed + 3);
        Cell steady = NrCells.draw(seed, random.nextInt(1, 9), Receiver.MRC, table ? TABLE : RateModel.SHANNON);
        return NrCells.faded(steady, seed, 2 << random.nextInt(4), random.nextBoolean() ? Receiver.MMSE : Receiver.MRC);
    }

    private static double[] worstFirst(Evaluation evaluation) {
        return IntStream.range(0, evaluation.cell().taskCount())
                .mapToDouble(task -> -evaluation.weightedError(task))
                .sorted()
                .map(error -> -error)
                .toArray();
    }

    @Property(seed = "1")
    void noOtherSolverDoesClearlyBetterAndTheBoundHolds(@ForAll long seed, @ForAll boolean table) {
        Cell cell = anyCell(seed, table);
        Allocation auto = run("auto", cell);

        assertThat(auto.evaluation().breaches()).isEmpty();
        for (String name : List.of("equal", "sum-rate", "max-min-fair", "water-filling", "mm")) {
            Allocation other = run(name, cell);
            assertThat(auto.worstError())
                    .as(name)
                    .isLessThanOrEqualTo(other.worstError() * (name.equals("equal") ? 1.0005 : 1.03));
            assertThat(auto.lowerBound().orElseThrow()).isLessThanOrEqualTo(other.worstError() * (1 + 1e-9));
            assertThat(other.lowerBound().orElse(0)).isLessThanOrEqualTo(auto.worstError() * (1 + 1e-9));
        }
    }

    @Property(seed = "2")
    void floorsThatSomePowersMeetAreMet(@ForAll long seed, @ForAll boolean table) {
        assertThat(run("auto", NrCells.withMinSamples(anyCell(seed, table), seed))
                        .evaluation()
                        .breaches())
                .isEmpty();
    }

    /** Without interference the steady solver is exact, ties included. */
    @Property(seed = "3")
    void equalSnapshotsGiveTheErrorsOfTheSteadyChannel(@ForAll long seed, @ForAll boolean interferes) {
        Cell drawn = NrCells.draw(seed, 2 + Math.floorMod(seed, 7));
        Cell steady = interferes ? drawn : drawn.withChannel(drawn.channel().withoutInterference());
        double[] best = worstFirst(run("auto", steady).evaluation());
        double[] found = worstFirst(run(
                        "auto", steady.withChannel(Channel.ofSnapshots(List.of(steady.channel(), steady.channel()))))
                .evaluation());

        for (int rank = 0; rank < (interferes ? 1 : best.length); rank++) {
            assertThat(found[rank]).as("rank %s", rank).isLessThanOrEqualTo(best[rank] * (rank == 0 ? 1.0005 : 1.02));
        }
    }

    @Property(seed = "4")
    void aStoppedRunIsNoWorseThanItsWarmStart(@ForAll long seed, @ForAll boolean table) {
        Cell cell = anyCell(seed, table);
        Allocation start = run("auto", cell);
        AtomicLong ticks = new AtomicLong();
        Allocation cut = new AutoSolver()
                .allocate(
                        cell,
                        SolverOptions.DEFAULTS.withInitialPowersWatts(
                                start.evaluation().powersWatts()),
                        Deadline.after(Duration.ofNanos(Math.floorMod(seed, 30)), ticks::incrementAndGet));

        assertThat(cut.worstError()).isLessThanOrEqualTo(start.worstError() * 1.0005);
    }

    @Property(seed = "5")
    void aWarmStartNeverHurts(@ForAll long seed, @ForAll boolean table) {
        Cell cell = anyCell(seed, table);
        double share = cell.link().totalPowerWatts() / cell.userCount();
        SolverOptions warm = SolverOptions.DEFAULTS.withInitialPowersWatts(
                new SplittableRandom(seed).doubles(cell.userCount(), 0, share).toArray());

        assertThat(new AutoSolver()
                        .allocate(cell, warm, Deadline.after(Duration.ofMinutes(1)))
                        .worstError())
                .isLessThanOrEqualTo(run("auto", cell).worstError() * 1.001);
    }

    @Test
    void aRunWithNoTimeMeetsTheFloorsThatEqualLoudnessMeets() {
        Cell steady = TestCells.urban(1, 24, 4, 2, 0);
        Cell fading = NrCells.faded(steady.withLink(steady.link().withRateModel(TABLE)), 1, 32, Receiver.MRC);
        List<User> users = fading.users().stream()
                .map(user -> user.withSampleBounds(0.01, Double.POSITIVE_INFINITY))
                .toList();
        Cell cell = new Cell(fading.link(), users, fading.channel().withoutInterference(), fading.tasks());

        assertThat(Solvers.named("equal").allocate(cell).evaluation().breaches())
                .isNotEmpty();
        assertThat(new AutoSolver()
                        .allocate(cell, SolverOptions.DEFAULTS, Deadline.after(Duration.ZERO))
                        .evaluation()
                        .breaches())
                .isEmpty();
    }

    /** The first task needs a hundredth of a sample, which the smooth rate gives it far below the lowest threshold. */
    @Property(seed = "6")
    void anEasyTaskWithNoHistoryIsHeardAndTheOtherGetsTheRest(@ForAll long seed) {
        Cell steady = GoalCells.direct(Curve.of(0.01, 0.5), Curve.of(5, 0.5));
        SplittableRandom random = new SplittableRandom(seed);
        double mean = steady.channel().directGain(0);
        Cell cell = steady.withLink(steady.link().withRateModel(TABLE))
                .withChannel(Channel.ofSnapshots(Stream.generate(() -> {
                            double near = 10 * mean * random.nextExponential();
                            double far = mean * random.nextExponential();
                            return Channel.ofGains(new double[][] {{near, far / 2}, {near / 2, far}});
                        })
                        .limit(16)
                        .toList()));
        double budget = cell.link().totalPowerWatts();
        double least = IntStream.range(1, 40)
                .mapToDouble(decibels -> budget * Units.dbToRatio(-decibels))
                .map(watts -> Evaluation.of(cell, new double[] {watts, budget - watts})
                        .worstError())
                .min()
                .orElseThrow();

        assertThat(run("auto", cell).worstError()).isLessThanOrEqualTo(1.1 * least);
    }

    @Test
    void aRateIsTheMeanAndAnSinrTheMedian() {
        Cell cell = TestCells.orthogonal(1, 1, 1, 0);
        double unit = cell.link().noisePowerWatts() / 0.01;
        Evaluation scored = Evaluation.of(
                cell.withChannel(Channel.ofSnapshots(Stream.of(7.0, 0.0, 1.0)
                        .map(snr -> Channel.ofDirectGains(snr * unit))
                        .toList())),
                new double[] {0.01});

        assertThat(scored.rate(0)).isCloseTo(Math.log(16) / 3, within(1e-12));
        assertThat(scored.sinr(0)).isCloseTo(1, within(1e-12));
    }

    @Test
    void solversThatDoNotModelFadingSaySo() {
        Cell cell = NrCells.faded(NrCells.draw(1, 3), 1, 8, Receiver.MRC);

        assertThat(run("mm", cell).warnings())
                .anyMatch(warning -> warning.code().equals("radio-ignored")
                        && warning.detail().contains("the fading"));
        assertThatThrownBy(() -> run("global", cell)).isInstanceOf(NotApplicableException.class);
    }

    @Test
    void aFloorAboveTheMeanRateAloneIsRefused() {
        Cell cell = TestCells.withUser(
                NrCells.faded(NrCells.draw(1, 3), 1, 8, Receiver.MRC), 1, user -> user.withSampleBounds(1e9, 1e9));

        assertThatThrownBy(() -> run("auto", cell))
                .isInstanceOf(InfeasibleBoundsException.class)
                .hasMessageContaining("'ue-2'");
    }
}
