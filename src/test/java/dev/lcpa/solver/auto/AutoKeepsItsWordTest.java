package dev.lcpa.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.RadioFeature;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.baseline.EqualSolver;
import dev.lcpa.solver.baseline.SumRateSolver;
import dev.lcpa.solver.convex.GlobalSolver;
import dev.lcpa.solver.convex.MirrorProxSolver;
import dev.lcpa.solver.registry.AutoSolver;
import dev.lcpa.solver.registry.Solvers;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** The promises of docs/auto.md, on cells with the numbers and the coincidences of 5G NR. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class AutoKeepsItsWordTest {

    private static final AutoSolver AUTO = new AutoSolver();
    private static final Solver GLOBAL = new GlobalSolver(AUTO);

    enum Radio {
        PAPER(Receiver.MRC, RateModel.SHANNON),
        MMSE(Receiver.MMSE, RateModel.SHANNON),
        TABLE(Receiver.MRC, McsTable.exact(NrTable.QAM256, 2.5)),
        BOTH(Receiver.MMSE, McsTable.exact(NrTable.QAM64, 2.5));

        private final Receiver receiver;
        private final RateModel rates;

        Radio(Receiver receiver, RateModel rates) {
            this.receiver = receiver;
            this.rates = rates;
        }

        Cell draw(long seed, int users) {
            Cell cell = NrCells.draw(seed, users, receiver, rates);
            return seed % 3 == 0 ? NrCells.withMinSamples(cell, seed) : cell;
        }
    }

    private static double logError(Solver solver, Cell cell, SolverOptions options) {
        return solver.allocate(cell, options, SmallCells.plenty()).evaluation().worstLogError();
    }

    private static double logError(Cell cell) {
        return logError(AUTO, cell, SolverOptions.DEFAULTS);
    }

    private static Cell withTasks(Cell cell, List<User> users, List<Task> tasks) {
        return new Cell(cell.link(), users, cell.channel(), tasks);
    }

    @Property(tries = 150, seed = "1")
    void aSmallCellEndsAtItsProvedOptimum(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int users) {
        Cell cell = Radio.PAPER.draw(seed, users);

        assertThat(logError(cell))
                .isLessThan(logError(GLOBAL, cell, SolverOptions.DEFAULTS.withMaxIterations(3000)) + 1e-3);
    }

    /** The reference holds the worst task by its users' minSamples, and leaves the rest to branch and bound. */
    @Property(tries = 80, seed = "2")
    void whenMaxSamplesLimitsTheWorstTaskTheNextGetsAllThatItCan(@ForAll long seed, @ForAll Radio radio) {
        Cell drawn = NrCells.draw(seed, 4, radio.receiver, radio.rates);
        List<Task> tasks = List.of(
                new Task("stuck", TestCells.ids(0), Curve.of(0.9, 0.01), 1e4, 1, 1),
                new Task("next", TestCells.ids(1, 2), TestCells.CNN, 5e4, 300, 1),
                new Task("third", TestCells.ids(3), TestCells.SVM, 5e4, 300, 1));
        Cell cell = TestCells.withUser(withTasks(drawn, drawn.users(), tasks), 0, user -> user.withSampleBounds(0, 5));

        Evaluation found = SmallCells.run(AUTO, cell).evaluation();

        Assume.that(found.userSamples(0) > 5 - 1e-6);
        Cell held = TestCells.withCurve(
                TestCells.withUser(cell, 0, user -> user.withSampleBounds(5, 5)), 0, Curve.of(0, 0));
        double staged =
                logError(radio == Radio.MMSE ? AUTO : GLOBAL, held, SolverOptions.DEFAULTS.withMaxIterations(3000));
        assertThat(Math.log(Math.max(found.weightedError(1), found.weightedError(2))))
                .isLessThan(staged + 2e-3);
    }

    @Property(tries = 60, seed = "3")
    void ofSeveralIdenticalUsersOneSendsAlone(
            @ForAll @IntRange(min = 2, max = 12) int users,
            @ForAll @IntRange(min = -20, max = 40) int snrDb,
            @ForAll boolean mmse) {
        double[][] re = new double[users][];
        Arrays.fill(re, new double[] {
            Math.sqrt(Units.dbToRatio(snrDb) * TestCells.link(5).noisePowerWatts() / 0.02), 0
        });
        Channel channel = (mmse ? Receiver.MMSE : Receiver.MRC).of(re, new double[users][2]);
        Cell cell = TestCells.mixed(new Random(1), channel, 1, 0);
        double[] alone = new double[users];
        alone[0] = 0.02;

        assertThat(logError(cell)).isLessThan(Evaluation.of(cell, alone).worstLogError() + 1e-5);
    }

    @Property(tries = 25, seed = "4")
    void aChainOfWarmStartsKeepsUpWithColdSolves(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int users, @ForAll boolean table) {
        Cell cell = NrCells.draw(seed, users, Receiver.MRC, (table ? Radio.TABLE : Radio.PAPER).rates);
        Random random = new Random(seed);
        double[] watts = SmallCells.run(AUTO, cell).solution().powersWatts();

        for (int step = 0; step < 6; step++) {
            cell = NrCells.drifted(cell, random, 1);
            Allocation warm =
                    AUTO.allocate(cell, SolverOptions.DEFAULTS.withInitialPowersWatts(watts), SmallCells.plenty());
            assertThat(warm.evaluation().worstLogError()).isLessThan(logError(cell) + 1e-3);
            watts = warm.solution().powersWatts();
        }
    }

    @Property(tries = 80, seed = "11")
    void noFeasibleBaselineIsBetterWhateverEndsTheSearch(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 8) int users,
            @ForAll Radio radio,
            @ForAll @IntRange(max = 3) int iterations) {
        Cell cell = radio.draw(seed, users);
        OptionalDouble best = Stream.of("equal", "water-filling", "max-min-fair", "sum-rate")
                .map(name -> SmallCells.run(Solvers.named(name), cell).evaluation())
                .filter(baseline -> baseline.breaches().stream()
                        .noneMatch(breach -> breach.code().equals("min-samples-not-met")))
                .mapToDouble(Evaluation::worstLogError)
                .min();
        Assume.that(best.isPresent());
        SolverOptions options =
                iterations == 0 ? SolverOptions.DEFAULTS : SolverOptions.DEFAULTS.withMaxIterations(iterations);

        assertThat(AUTO.allocate(cell, options.strictly(), SmallCells.plenty())
                        .evaluation()
                        .worstLogError())
                .isLessThan(best.orElseThrow() + 1e-5);
    }

    @Property(tries = 200, seed = "5")
    void aCutRunBeatsItsStartAndEqualPowerAndOneMoreIterationNeverHurts(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 8) int users,
            @ForAll Radio radio,
            @ForAll boolean interference,
            @ForAll boolean warm) {
        Cell drawn = radio.draw(seed, users);
        Cell cell = interference ? drawn : SmallCells.withoutInterference(drawn);
        double[] start =
                SmallCells.run(warm ? AUTO : new EqualSolver(), cell).solution().powersWatts();
        SolverOptions options = warm ? SolverOptions.DEFAULTS.withInitialPowersWatts(start) : SolverOptions.DEFAULTS;
        Evaluation given = Evaluation.of(cell, start);
        boolean feasible =
                given.breaches().stream().noneMatch(breach -> breach.code().equals("min-samples-not-met"));
        double toBeat = feasible ? given.worstLogError() : Double.POSITIVE_INFINITY;

        double previous = toBeat;
        for (int iterations : new int[] {1, 2, 3, 4, 6, 9, 14}) {
            Allocation cut = AUTO.allocate(cell, options.withMaxIterations(iterations), SmallCells.plenty());
            assertThat(cut.evaluation().breaches()).isEmpty();
            assertThat(cut.evaluation().worstLogError())
                    .as("after %s", iterations)
                    .isLessThan(previous + 1e-5);
            previous = cut.evaluation().worstLogError();
        }
        Allocation hurried = AUTO.allocate(cell, options, SmallCells.afterReadings(40 + Math.floorMod(seed, 30)));
        assertThat(hurried.evaluation().breaches()).isEmpty();
        assertThat(hurried.evaluation().worstLogError()).isLessThan(toBeat + 1e-5);
    }

    @Property(tries = 40, seed = "6")
    void withMmseItIsNoWorseThanThePowersForMrc(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int users, @ForAll boolean table) {
        Cell cell = NrCells.draw(seed, users, Receiver.MMSE, (table ? Radio.TABLE : Radio.PAPER).rates);
        double[] forMrc = SmallCells.run(AUTO, RadioFeature.MMSE_RECEIVER.removedFrom(cell))
                .solution()
                .powersWatts();

        assertThat(logError(cell)).isLessThan(Evaluation.of(cell, forMrc).worstLogError() + 1e-5);
    }

    @Property(tries = 60, seed = "7")
    void minSamplesThatOnlyMmseCanMeetAreMetAndItsBudgetIsNamed(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int users) {
        Cell drawn = NrCells.draw(seed, users, Receiver.MMSE, RateModel.SHANNON);
        double[] watts = new Random(seed).doubles(users, 0.001, 0.02).toArray();
        Evaluation witness = Evaluation.of(drawn, watts);
        List<User> bound = IntStream.range(0, users)
                .mapToObj(user ->
                        drawn.users().get(user).withSampleBounds(witness.userSamples(user), Double.POSITIVE_INFINITY))
                .toList();
        Cell cell = withTasks(drawn, bound, drawn.tasks());

        assertThat(SmallCells.run(AUTO, cell).evaluation().breaches()).isEmpty();
        Cell poor = cell.withLink(cell.link().withTotalPowerWatts(1e-12));
        assertThat(catchThrowableOfType(InfeasibleBoundsException.class, () -> logError(poor))
                        .requiredPowerWatts()
                        .orElseThrow())
                .isLessThan(1.0001 * witness.totalPowerWatts());
    }

    @Property(tries = 40, seed = "8")
    void theBoundCountsUsersThatAreOutOfCoverage(
            @ForAll @IntRange(min = -160, max = -121) int snrDb,
            @ForAll @IntRange(min = 0, max = 2) int solver,
            @ForAll boolean company) {
        List<Task> tasks = List.of(
                new Task("faint", TestCells.ids(0), TestCells.CNN, 1, 100, 1),
                new Task("loud", TestCells.ids(1), TestCells.SVM, 1, 1e9, 1));
        Cell cell = new Cell(
                new Link(1e9, 1e7, 1, 1, 1),
                TestCells.users(2),
                Channel.ofDirectGains(Units.dbToRatio(snrDb), company ? 1 : 0),
                tasks);

        Allocation allocation =
                SmallCells.run(List.of(AUTO, GLOBAL, new MirrorProxSolver()).get(solver), cell);

        assertThat(allocation.lowerBound().orElseThrow())
                .isLessThanOrEqualTo(Evaluation.of(cell, new double[] {1, 0}).worstError() * (1 + 1e-9));
        assertThat(allocation.solution().status()).isNotEqualTo(Status.OPTIMAL);
    }

    @Property(tries = 40, seed = "9")
    void sumRateBeatsEverySetOfUsersAtFullPower(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int users) {
        Cell drawn = NrCells.draw(seed, users);
        Cell cell = drawn.withLink(drawn.link().withTotalPowerWatts(Link.NO_BUDGET));
        ToDoubleFunction<double[]> sum =
                watts -> Arrays.stream(cell.channel().sinrs(watts, cell.link().noisePowerWatts()))
                        .map(Math::log1p)
                        .sum();

        double found = sum.applyAsDouble(
                SmallCells.run(new SumRateSolver(), cell).solution().powersWatts());

        assertThat(IntStream.range(1, 1 << users)
                        .mapToObj(set -> IntStream.range(0, users)
                                .mapToDouble(user -> (set >> user & 1) * Units.dbmToWatts(23))
                                .toArray())
                        .mapToDouble(sum)
                        .max()
                        .orElseThrow())
                .isLessThan(found * 1.001);
    }
}
