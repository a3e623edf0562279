package dev.lcpa.solver.mcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.registry.AutoSolver;
import dev.lcpa.solver.registry.Solvers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class McsDescentTest {

    private static Allocation auto(Cell cell) {
        return SmallCells.run(new AutoSolver(), cell);
    }

    private static McsTable anyTable(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return random.nextBoolean()
                ? TestCells.unevenTable(random)
                : McsTable.exact(NrTable.values()[random.nextInt(3)], 2.5);
    }

    private static double[] worstFirst(Evaluation evaluation) {
        return IntStream.range(0, evaluation.cell().taskCount())
                .mapToDouble(
                        task -> -evaluation.cell().tasks().get(task).logWeightedError(evaluation.taskSamples(task)))
                .sorted()
                .map(value -> -value)
                .toArray();
    }

    /** Raises each power to what its target needs until none moves, which shares nothing with the solver. */
    private static double[] leastPowers(Cell cell, double[] targets, double[] from) {
        double[] watts = from.clone();
        double noise = cell.link().noisePowerWatts();
        for (int sweep = 0; sweep < 3000; sweep++) {
            Arrays.setAll(
                    watts,
                    user -> watts[user] > 0
                            ? watts[user]
                            : targets[user] * noise / cell.channel().directGain(user));
            double[] sinrs = cell.channel().sinrs(watts, noise);
            if (Arrays.stream(watts).sum() > cell.link().totalPowerWatts()
                    || IntStream.range(0, watts.length)
                            .anyMatch(
                                    user -> watts[user] > cell.users().get(user).maxPowerWatts())) {
                break;
            }
            if (IntStream.range(0, watts.length).allMatch(user -> sinrs[user] >= targets[user] * (1 - 1e-7))) {
                return watts;
            }
            Arrays.setAll(watts, user -> targets[user] > 0 ? watts[user] * targets[user] / sinrs[user] : 0);
        }
        return null;
    }

    /** Offers every choice of steps that fits, from this user on. */
    private static void enumerate(
            Cell cell, McsTable table, double[] targets, double[] watts, int user, Consumer<Evaluation> sink) {
        if (user == targets.length) {
            sink.accept(Evaluation.of(cell, watts));
            return;
        }
        for (int step = table.stepFor(cell.minRate(user)); step <= table.topStep() && watts != null; step++) {
            targets[user] = table.threshold(step) * (1 + 2e-7);
            watts = leastPowers(cell, targets, watts);
            if (watts != null) {
                enumerate(cell, table, targets, watts, user + 1, sink);
            }
        }
        targets[user] = 0;
    }

    @Property(tries = 60, seed = "1")
    void matchesBruteForceOnTheWorstTaskAndTheNext(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int users,
            @ForAll boolean mmse,
            @ForAll boolean bounded) {
        McsTable table = users > 2 ? TestCells.unevenTable(new Random(seed)) : anyTable(seed);
        Cell drawn = NrCells.draw(seed, users, mmse ? Receiver.MMSE : Receiver.MRC, table);
        Cell cell = bounded ? NrCells.withMinSamples(drawn, seed) : drawn;

        Allocation allocation = auto(cell);

        double[] found = worstFirst(allocation.evaluation());
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().breaches()).isEmpty();
        AtomicInteger choices = new AtomicInteger();
        enumerate(cell, table, new double[users], new double[users], 0, other -> {
            double[] errors = worstFirst(other);
            choices.incrementAndGet();
            assertThat(found[0]).isLessThanOrEqualTo(errors[0] + 1e-8);
            if (found.length > 1 && found[0] > errors[0] - 1e-12) {
                assertThat(found[1]).isLessThanOrEqualTo(errors[1] + 1e-8);
            }
        });
        assertThat(choices).hasPositiveValue();
    }

    @Property(tries = 60, seed = "2")
    void keepsEveryConstraintAndSpendsNoPowerOnASilentUser(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 12) int users, @ForAll boolean mmse) {
        McsTable table = anyTable(seed);
        Cell cell = NrCells.withMinSamples(NrCells.draw(seed, users, mmse ? Receiver.MMSE : Receiver.MRC, table), seed);

        Evaluation found = auto(cell).evaluation();

        assertThat(found.breaches()).isEmpty();
        for (int user = 0; user < users; user++) {
            assertThat(found.mcs(user).isPresent()).isEqualTo(found.powerWatts(user) > 0);
            assertThat(table.rate(found.sinr(user) * (1 - 2e-10))).isEqualTo(found.rate(user));
        }
    }

    @Property(tries = 40, seed = "3")
    void provesOneUserATaskAtAnySize(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 40) int users, @ForAll boolean interference) {
        Cell cell =
                interference ? TestCells.urban(seed, users, 64, users, 0) : TestCells.orthogonal(seed, users, users, 0);

        assertThat(auto(cell.withLink(cell.link().withRateModel(anyTable(seed))))
                        .solution()
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Property(tries = 10, seed = "4")
    void beatsRoundingThePapersAnswerAndEveryBaseline(@ForAll long seed, @ForAll boolean large) {
        Cell paper = large ? TestCells.paper(seed, 60, 60, 5) : TestCells.paper(seed, 4, 20, 20);
        Cell cell = paper.withLink(paper.link().withRateModel(McsTable.exact(NrTable.QAM64, 2.5)));

        double error = auto(cell).worstError();

        assertThat(error)
                .isLessThan(0.95
                        * Evaluation.of(cell, auto(paper).solution().powersWatts())
                                .worstError());
        assertThat(Stream.of("sum-rate", "max-min-fair", "equal"))
                .allMatch(name ->
                        error < SmallCells.run(Solvers.named(name), cell).worstError());
    }

    @Test
    void aCapThatMeetsAThresholdExactlyIsUsed() {
        McsTable table = McsTable.exact(List.of(new McsTable.Entry(0, 0, 1), new McsTable.Entry(1, 10, 3)));
        Link link = new Link(1e6, 1, 1, Units.dbmToWatts(-100), Link.NO_BUDGET, table);
        Cell cell = new Cell(
                link,
                List.of(User.of("ue-1").withMaxPowerWatts(Units.dbmToWatts(20))),
                Channel.ofDirectGains(Units.dbToRatio(-110)),
                List.of(new Task("only", TestCells.ids(0), TestCells.CNN, 6276, 0, 1)));

        assertThat(auto(cell).evaluation().mcs(0)).hasValue(1);
    }

    @Property(tries = 30, seed = "5")
    void theBaselinesWinTheirOwnGamesOnTheTable(@ForAll long seed, @ForAll boolean mmse) {
        McsTable table = TestCells.unevenTable(new Random(seed));
        Cell drawn = NrCells.draw(seed, 3, mmse ? Receiver.MMSE : Receiver.MRC, table);
        Cell cell = new Cell(
                drawn.link(),
                drawn.users().stream()
                        .map(user -> user.withSampleBounds(0, Double.POSITIVE_INFINITY))
                        .toList(),
                drawn.channel(),
                drawn.tasks());
        DoubleSummaryStatistics fair =
                ratesOf(SmallCells.run(Solvers.named("max-min-fair"), cell).evaluation());
        DoubleSummaryStatistics greedy =
                ratesOf(SmallCells.run(Solvers.named("sum-rate"), cell).evaluation());

        enumerate(cell, table, new double[3], new double[3], 0, other -> {
            assertThat(fair.getMin()).isGreaterThanOrEqualTo(ratesOf(other).getMin());
            assertThat(greedy.getSum()).isGreaterThanOrEqualTo(ratesOf(other).getSum() - 1e-9);
        });
    }

    /** It is the worst only once the search has brought the others under it. */
    @Property(tries = 30, seed = "11")
    void aTaskWithNoUsersMayBecomeTheWorstDuringTheSearch(@ForAll long seed) {
        Cell cell = NrCells.draw(seed, 12, Receiver.MRC, McsTable.exact(NrTable.QAM256, 2.5));
        Evaluation without = auto(cell).evaluation();
        double error = 1.001 * Math.exp(without.worstLogError());
        List<Task> tasks = new ArrayList<>(cell.tasks());
        tasks.add(new Task("left", List.of(), Curve.of(error, 0.5), 1000, 1, 1));

        Allocation found = new AutoSolver()
                .allocate(
                        cell.withTasks(tasks),
                        SolverOptions.DEFAULTS.withInitialPowersWatts(without.powersWatts()),
                        SmallCells.plenty());

        assertThat(found.evaluation().worstLogError()).isCloseTo(Math.log(error), within(1e-9));
    }

    private static DoubleSummaryStatistics ratesOf(Evaluation evaluation) {
        return IntStream.range(0, evaluation.cell().userCount())
                .mapToDouble(evaluation::rate)
                .summaryStatistics();
    }

    @Test
    void provesThatSomeTaskWithNoHistoryGoesWithout() {
        Cell cell = TestCells.urban(8, 33, 64, 33, 0);
        McsTable table = McsTable.exact(
                List.of(new McsTable.Entry(0, 6, 1), new McsTable.Entry(1, 9, 2), new McsTable.Entry(2, 12, 3)));
        List<Task> untrained = cell.tasks().stream()
                .map(task -> new Task(task.id(), task.userIds(), task.curve(), task.sampleBits(), 0, 1))
                .toList();

        Allocation allocation =
                auto(new Cell(cell.link().withRateModel(table), cell.users(), cell.channel(), untrained));

        assertThat(allocation.worstError()).isEqualTo(1);
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
    }

    @Example
    void whereSomeTaskMustGoWithoutSamplesItIsTheOneThatSuffersLeast() {
        matchesBruteForceOnTheWorstTaskAndTheNext(-11, 3, false, false);
        matchesBruteForceOnTheWorstTaskAndTheNext(2817860647L, 4, false, true);
    }

    @Example
    void usersThatOnlyLoudFiltersSeparateStillClearTheirThresholds() {
        matchesBruteForceOnTheWorstTaskAndTheNext(6068984, 3, true, false);
    }

    /** The errors are the least that 80 restarts found. */
    @ParameterizedTest
    @CsvSource({"19, 0.0397", "606, 0.1204", "1253, 0.1426"})
    void allOtherTasksStepDownForOneMoreSenderOfTheWorst(long seed, double bestKnown) {
        Cell cell = NrCells.draw(seed, 12, Receiver.MRC, McsTable.exact(NrTable.QAM256, 2.5));

        assertThat(auto(cell).worstError()).isLessThan(1.01 * bestKnown);
    }

    @Property(tries = 60, seed = "11")
    void matchesBruteForceWithAnEstimateError(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int users, @ForAll Receiver receiver) {
        McsTable table = TestCells.unevenTable(new Random(seed));
        Cell cell = NrCells.withMinSamples(
                NrCells.estimated(
                        NrCells.draw(seed, users, receiver == Receiver.MMSE ? receiver : Receiver.MRC, table),
                        seed,
                        1,
                        receiver),
                seed);
        Allocation allocation = auto(cell);
        List<Double> others = new ArrayList<>();
        enumerate(cell, table, new double[users], new double[users], 0, other -> others.add(other.worstLogError()));

        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().breaches()).isEmpty();
        assertThat(allocation.evaluation().worstLogError()).isLessThanOrEqualTo(Collections.min(others) + 1e-8);
    }
}
