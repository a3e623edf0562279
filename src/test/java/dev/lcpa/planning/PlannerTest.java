package dev.lcpa.planning;

import static dev.lcpa.solver.SmallCells.plenty;
import static dev.lcpa.solver.SmallCells.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.baseline.EqualSolver;
import dev.lcpa.solver.baseline.MaxMinFairSolver;
import dev.lcpa.solver.baseline.SumRateSolver;
import dev.lcpa.solver.baseline.WaterFillingSolver;
import dev.lcpa.solver.convex.AnalyticalSolver;
import dev.lcpa.solver.convex.GlobalSolver;
import dev.lcpa.solver.convex.MirrorProxSolver;
import dev.lcpa.solver.convex.MmSolver;
import dev.lcpa.solver.registry.AutoSolver;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {

    private static final Cell CELL = TestCells.paper(1, 4, 20, 20);
    private static final MmSolver MM = new MmSolver();

    private static Plan plan(Solver solver, Cell cell, double target, Resource resource) {
        return new Planner(solver, SolverOptions.DEFAULTS).plan(cell, new Goal(target, resource), plenty());
    }

    @Property(tries = 60, seed = "1")
    void meetsTheTargetAndATenthOfAPercentLessWouldNot(
            @ForAll long seed, @ForAll Resource resource, @ForAll @IntRange(min = 0, max = 6) int solverIndex) {
        Solver solver = List.of(
                        MM,
                        new GlobalSolver(MM),
                        new AnalyticalSolver(),
                        new MirrorProxSolver(),
                        new SumRateSolver(),
                        new MaxMinFairSolver(),
                        new EqualSolver())
                .get(solverIndex);
        Cell cell = TestCells.paper(seed, 2, 20, 20);
        double target = 1.5 * run(solver, cell).worstError();
        Assume.that(target < Evaluation.of(cell, new double[2]).worstError());
        Plan plan = plan(solver, cell, target, resource);
        Link link = cell.link().withDurationSeconds(plan.durationSeconds()).withTotalPowerWatts(plan.totalPowerWatts());

        assertThat(plan.status()).isEqualTo(Status.CONVERGED);
        assertThat(plan.solves()).isLessThanOrEqualTo(solver.capabilities().monotonic() ? 12 : 24);
        assertThat(resource.set(link, resource.of(cell.link()))).isEqualTo(cell.link());
        assertThat(run(solver, cell.withLink(link)).worstError())
                .isEqualTo(plan.allocation().worstError())
                .isLessThanOrEqualTo(target);
        assertThat(run(solver, cell.withLink(resource.set(link, 0.999 * resource.of(link))))
                        .worstError())
                .isGreaterThan(target);
    }

    @Test
    void oneUserNeedsTheTimeThatItsRateAndCurveGive() {
        Task task = new Task("cnn", TestCells.ids(0), TestCells.CNN, 6276, 300, 1);
        Cell cell = new Cell(TestCells.link(1e9), TestCells.users(1), Channel.ofDirectGains(2e-9), List.of(task));
        double bitsPerSecond = Evaluation.of(cell, new double[] {0.02}).rateBitsPerSecond(0);
        double seconds = (TestCells.CNN.samplesFor(0.045) - 300) * 6276 / bitsPerSecond;
        assertThat(plan(new EqualSolver(), cell, 0.045, Resource.DURATION).durationSeconds())
                .isBetween(seconds, 1.001 * seconds);
    }

    @ParameterizedTest
    @EnumSource(Resource.class)
    void aTargetThatHistoryMeetsNeedsNoTransmission(Resource resource) {
        Plan plan = plan(MM, CELL, 0.2, resource);
        assertThat(plan.needsTransmission()).isFalse();
        assertThat(plan.durationSeconds()).isEqualTo(resource == Resource.DURATION ? 0 : 20);
        assertThat(plan.totalPowerWatts()).isEqualTo(resource == Resource.POWER ? 0 : 0.02);
        assertThat(plan.allocation().solution().powersWatts()).containsOnly(0);
        assertThat(plan.warnings()).extracting(Warning::code).containsExactly("no-transmission-needed");
    }

    @Test
    void minSamplesAreDeliveredEvenWhereHistoryMeetsTheTarget() {
        Cell cell = TestCells.withUser(CELL, 0, user -> user.withSampleBounds(500, Double.POSITIVE_INFINITY));
        double sinr = Math.expm1(cell.minRate(0));
        double watts = sinr * cell.link().noisePowerWatts() / cell.channel().directGain(0);
        Plan plan = plan(MM, cell, 0.2, Resource.POWER);
        assertThat(plan.totalPowerWatts()).isBetween(watts, 1.001 * watts);
        assertThat(plan.allocation().evaluation().breaches()).isEmpty();
        assertThat(plan.warnings()).extracting(Warning::code).containsExactly("min-samples-decide");
    }

    @Test
    void aTargetOutOfReachSaysWhatCanBeReached() {
        assertThatThrownBy(() -> plan(MM, CELL, 0.001, Resource.DURATION))
                .isInstanceOfSatisfying(
                        TargetOutOfReachException.class,
                        refusal -> assertThat(refusal.bestError())
                                .isEqualTo(run(MM, CELL).worstError()));
    }

    @Test
    void aSearchCutShortStillMeetsTheTargetAndSaysThatLessMayDo() {
        AtomicLong seconds = new AtomicLong();
        Solver slow = new Solver() {
            @Override
            public SolverInfo info() {
                return MM.info();
            }

            @Override
            public Solution solve(Cell cell, SolverOptions options, Deadline deadline) {
                seconds.incrementAndGet();
                return MM.solve(cell, options, plenty());
            }
        };
        Deadline deadline = Deadline.after(Duration.ofSeconds(3), () -> seconds.get() * 1_000_000_000);
        Plan plan = new Planner(slow, SolverOptions.DEFAULTS).plan(CELL, new Goal(0.06, Resource.DURATION), deadline);
        assertThat(plan.solves()).isEqualTo(3);
        assertThat(plan.status()).isEqualTo(Status.STOPPED);
        assertThat(plan.allocation().worstError()).isLessThanOrEqualTo(0.06);
        assertThat(plan.warnings()).extracting(Warning::code).containsExactly("plan-cut-short");
    }

    @Test
    void learningCentricAllocationSavesThirtyPercentOfTheAirTimeOnThePapersCells() {
        for (Solver baseline : List.of(new SumRateSolver(), new MaxMinFairSolver())) {
            assertThat(totalSeconds(MM)).isLessThan(0.7 * totalSeconds(baseline));
        }
    }

    private static double totalSeconds(Solver solver) {
        return IntStream.range(0, 10)
                .mapToDouble(seed -> plan(solver, TestCells.paper(seed, 4, 20, 1000), 0.045, Resource.DURATION)
                        .durationSeconds())
                .sum();
    }

    /** Equal powers, but only for budgets within a window; elsewhere it wastes nearly all. */
    private record Moody(double fromWatts, double toWatts) implements Solver {

        @Override
        public SolverInfo info() {
            return MM.info();
        }

        @Override
        public Solution solve(Cell cell, SolverOptions options, Deadline deadline) {
            double watts = cell.link().totalPowerWatts();
            Link used = cell.link().withTotalPowerWatts(watts >= fromWatts && watts <= toWatts ? watts : 1e-9);
            return new EqualSolver().solve(cell.withLink(used), options, deadline);
        }
    }

    @Test
    void aSolverThatMorePowerHurtsIsScannedAndWarnedOf() {
        double target = run(new EqualSolver(), CELL.withLink(CELL.link().withTotalPowerWatts(0.002)))
                .worstError();

        Plan plan = plan(new Moody(0.001, 0.004), CELL, target, Resource.POWER);

        assertThat(plan.totalPowerWatts()).isCloseTo(0.002, withinPercentage(0.1));
        assertThat(plan.warnings()).extracting(Warning::code).containsExactly("not-monotonic");
        assertThatThrownBy(() -> plan(new Moody(0.0005, 0.001), CELL, target, Resource.POWER))
                .isInstanceOf(TargetOutOfReachException.class)
                .hasMessageContaining("not monotonic");
    }

    @Property(tries = 15, seed = "2")
    void aBaselinesPlanIsNoLargerThanAnyBudgetOfAGridThatMeetsItsTarget(@ForAll long seed) {
        Cell cell = NrCells.draw(seed, 5);
        Solver baseline = new SumRateSolver();
        double watts = cell.link().totalPowerWatts() / 16;
        double target = 1.001
                * run(baseline, cell.withLink(cell.link().withTotalPowerWatts(watts)))
                        .worstError();

        Assume.that(target < 1);

        assertThat(plan(baseline, cell, target, Resource.POWER).totalPowerWatts())
                .isLessThanOrEqualTo(1.5 * watts);
    }

    @ParameterizedTest
    @EnumSource(Resource.class)
    void aPlanOnARealLinkWithNoBudgetStartsFromTheCaps(Resource resource) {
        Cell drawn = NrCells.draw(3, 4, Receiver.MMSE, McsTable.exact(NrTable.QAM256, 2.5));
        Cell cell = drawn.withLink(drawn.link().withTotalPowerWatts(Link.NO_BUDGET));
        double target = 1.3 * run(new AutoSolver(), cell).worstError();

        Plan plan = plan(new AutoSolver(), cell, target, resource);

        assertThat(cell.link().totalPowerWatts()).isCloseTo(4 * Units.dbmToWatts(23), withinPercentage(1e-9));
        assertThat(plan.allocation().evaluation().cell().link().rateModel())
                .isEqualTo(cell.link().rateModel());
        assertThat(plan.allocation().worstError()).isLessThanOrEqualTo(target);
        assertThat(plan.totalPowerWatts() * plan.durationSeconds())
                .isLessThan(0.9 * cell.link().totalPowerWatts() * cell.link().durationSeconds());
    }

    @Test
    void powersThatMetTheTargetAreCarriedToATrialThatMissesThem() {
        Solver auto = new AutoSolver();
        Solver needsAStart = withCapabilitiesOf(
                auto,
                (cell, options) ->
                        options.initialPowersWatts() != null || cell.link().equals(CELL.link())
                                ? auto
                                : new EqualSolver());
        double target = 1.2 * run(auto, CELL).worstError();

        assertThat(plan(needsAStart, CELL, target, Resource.DURATION).durationSeconds())
                .isCloseTo(plan(auto, CELL, target, Resource.DURATION).durationSeconds(), withinPercentage(0.2));
    }

    /** This solver finds good powers only once the search has closed in on a false edge. */
    @Test
    void aMissIsTriedAgainOnceBetterPowersAreKnown() {
        Solver auto = new AutoSolver();
        double target = 1.2 * run(auto, CELL).worstError();
        double least = plan(auto, CELL, target, Resource.DURATION).durationSeconds();
        double edge = 1.1 * least;
        double[] lastMissAndHit = {0, Double.POSITIVE_INFINITY};
        Solver lateToLearn = withCapabilitiesOf(auto, (cell, options) -> {
            double seconds = cell.link().durationSeconds();
            boolean hasLearnt = lastMissAndHit[1] < 1.0005 * lastMissAndHit[0];
            if (!hasLearnt && (seconds >= edge || options.initialPowersWatts() != null)) {
                lastMissAndHit[seconds >= edge ? 1 : 0] = seconds;
            }
            return hasLearnt || seconds >= edge ? auto : new WaterFillingSolver();
        });

        assertThat(plan(lateToLearn, CELL, target, Resource.DURATION).durationSeconds())
                .isCloseTo(least, withinPercentage(0.2));
    }

    private static Solver withCapabilitiesOf(Solver model, BiFunction<Cell, SolverOptions, Solver> choice) {
        return new Solver() {
            @Override
            public SolverInfo info() {
                return model.info();
            }

            @Override
            public Capabilities capabilities() {
                return model.capabilities();
            }

            @Override
            public Solution solve(Cell cell, SolverOptions options, Deadline deadline) {
                return choice.apply(cell, options).solve(cell, options, deadline);
            }
        };
    }
}
