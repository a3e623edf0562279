package dev.lcpa.solver.registry;

import static dev.lcpa.cell.TestCells.CNN;
import static dev.lcpa.cell.TestCells.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverContract;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoSolverTest extends SolverContract {

    @Override
    protected Solver solver() {
        return new AutoSolver();
    }

    @Override
    protected Treatment sampleBounds() {
        return Treatment.KEEPS;
    }

    private static Cell twins() {
        Channel same = Channel.ofGains(new double[][] {{1e-7, 1e-7}, {1e-7, 1e-7}});
        return new Cell(
                TestCells.link(5), TestCells.users(2), same, List.of(new Task("only", ids(0, 1), CNN, 6276, 0, 1)));
    }

    @Test
    void collectsThePapersImagesInTwentySeconds() {
        double mean = LongStream.range(0, 200)
                .mapToDouble(seed ->
                        allocate(TestCells.paper(seed, 4, 20, 20)).evaluation().taskSamples(0))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(2817, withinPercentage(3));
    }

    @Test
    void paysForNoSearchOnCellsWithEnoughAntennas() {
        for (long seed = 0; seed < 10; seed++) {
            assertThat(allocate(TestCells.paper(seed, 4, 20, 20)).solution().iterations())
                    .isLessThan(20);
            assertThat(allocate(TestCells.paper(seed, 100, 100, 5)).solution().iterations())
                    .isLessThan(20);
        }
    }

    @Test
    void leavesTheSaddleOfTwoIdenticalChannelsFromAnyStart() {
        SolverOptions atTheSaddle = SolverOptions.DEFAULTS.withInitialPowersWatts(new double[] {0.01, 0.01});
        for (SolverOptions options : List.of(SolverOptions.DEFAULTS, atTheSaddle)) {
            double[] powers = solver().solve(twins(), options, ample()).powersWatts();
            assertThat(Math.max(powers[0], powers[1])).isCloseTo(0.02, withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void givesTheNextWorstTaskWhatAFlatCurveCannotUse(boolean interference) {
        Cell paper = TestCells.paper(1, 4, 20, 20);
        Cell cell = interference ? paper : paper.withChannel(paper.channel().withoutInterference());
        Cell svmAlone =
                new Cell(cell.link(), cell.users(), cell.channel(), cell.tasks().subList(1, 2));
        Allocation allocation = allocate(TestCells.withCurve(cell, 0, Curve.of(0.4, 0)));
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().weightedError(1))
                .isCloseTo(allocate(svmAlone).worstError(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void givesTheNextWorstTaskWhatASaturatedOneCannotUse(int users) {
        Cell cell = TestCells.withUser(TestCells.paper(2, users, 20, 20), 0, user -> user.withSampleBounds(0, 50));
        Cell pinned = TestCells.withUser(cell, 0, user -> user.withSampleBounds(50, 50));
        Allocation allocation = allocate(cell);
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().wholeSamples(0)).isEqualTo(350);
        assertThat(allocation.evaluation().error(1))
                .isCloseTo(
                        allocate(TestCells.withCurve(pinned, 0, Curve.of(0, 0)))
                                .evaluation()
                                .error(1),
                        withinPercentage(1e-3));
    }

    @Test
    void aCappedWorstUserSilencesOnlyThoseThatItHears() {
        double[][] gains = {{1e-9, 1e-10, 0}, {0, 1e-9, 0}, {0, 0, 1e-9}};
        List<Task> tasks = List.of(
                new Task("capped", ids(0), CNN, 6276, 100, 1),
                new Task("heard", ids(1), CNN, 6276, 5000, 1),
                new Task("apart", ids(2), CNN, 6276, 5000, 1));
        Cell cell = new Cell(TestCells.link(5), TestCells.users(3), Channel.ofGains(gains), tasks);
        Evaluation evaluation = allocate(TestCells.withUser(cell, 0, user -> user.withMaxPowerWatts(0.001)))
                .evaluation();
        assertThat(evaluation.powerWatts(0)).isCloseTo(0.001, withinPercentage(1e-6));
        assertThat(evaluation.powerWatts(1)).isZero();
        assertThat(evaluation.powerWatts(2)).isCloseTo(0.019, withinPercentage(1e-6));
    }

    @Test
    void namesTheBudgetThatWouldMeetTheBounds() {
        Cell cell = TestCells.withUser(TestCells.paper(3, 4, 20, 20), 0, user -> user.withSampleBounds(4000, 1e9));
        InfeasibleBoundsException refusal = catchThrowableOfType(InfeasibleBoundsException.class, () -> allocate(cell));
        double required = refusal.requiredPowerWatts().orElseThrow();
        assertThat(refusal.userIds()).containsExactly("ue-1");
        assertThat(required)
                .isCloseTo(
                        Math.expm1(cell.minRate(0))
                                * cell.link().noisePowerWatts()
                                / cell.channel().directGain(0),
                        withinPercentage(1e-9));
        Evaluation atThatBudget = allocate(cell.withLink(cell.link().withTotalPowerWatts(required)))
                .evaluation();
        assertThat(atThatBudget.wholeSamples(0)).isEqualTo(4300);
    }

    @Test
    void namesNoBudgetWhenInterferenceOrACapForbidsTheBounds() {
        Cell one = TestCells.withUser(twins(), 0, user -> user.withSampleBounds(1000, 1e9));
        Cell jammed = TestCells.withUser(one, 1, user -> user.withSampleBounds(1000, 1e9));
        Cell capped = TestCells.withUser(one, 0, user -> user.withMaxPowerWatts(1e-6));
        InfeasibleBoundsException both = catchThrowableOfType(InfeasibleBoundsException.class, () -> allocate(jammed));
        InfeasibleBoundsException cap = catchThrowableOfType(InfeasibleBoundsException.class, () -> allocate(capped));
        assertThat(both.evidence()).containsEntry("users", ids(0, 1)).doesNotContainKey("requiredPowerWatts");
        assertThat(cap.evidence()).containsEntry("users", ids(0)).doesNotContainKey("requiredPowerWatts");
        assertThat(cap).hasMessageContaining("cap");
    }

    @Test
    void aWarmStartFromTheLastAnswerSavesMostIterations() {
        Cell cell = TestCells.urban(1, 100, 64, 4, 0);
        Random random = new Random(1);
        double[][] moved = TestCells.matrixOf(cell.channel());
        for (double[] row : moved) {
            Arrays.setAll(row, l -> row[l] * (1 + 0.01 * random.nextGaussian()));
        }
        Cell next = cell.withChannel(Channel.ofGains(moved));
        Allocation cold = allocate(next);
        SolverOptions options = SolverOptions.DEFAULTS.withInitialPowersWatts(
                allocate(cell).solution().powersWatts());
        Allocation warm = solver().allocate(next, options, ample());
        assertThat(warm.worstError()).isCloseTo(cold.worstError(), withinPercentage(1e-3));
        assertThat(warm.solution().iterations())
                .isLessThanOrEqualTo(cold.solution().iterations() / 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-3, 1e27})
    void aUselessWarmStartCostsNoQuality(double watts) {
        Cell cell = TestCells.bounded(TestCells.urban(2, 16, 8, 3, 1), 2);
        double[] powers = new double[16];
        Arrays.fill(powers, watts);
        Allocation warm = solver().allocate(cell, SolverOptions.DEFAULTS.withInitialPowersWatts(powers), ample());
        assertThat(warm.evaluation().breaches()).isEmpty();
        assertThat(warm.worstError()).isCloseTo(allocate(cell).worstError(), withinPercentage(0.1));
    }

    @Test
    void keepsTheBoundsAndTheWarmStartWheneverTimeRunsOut() {
        Cell cell = TestCells.bounded(TestCells.urban(3, 12, 16, 3, 1), 3);
        Allocation unhurried = allocate(cell);
        SolverOptions warm = SolverOptions.DEFAULTS.withInitialPowersWatts(
                unhurried.solution().powersWatts());
        for (int readings = 0; readings < 200; readings += 3) {
            assertThat(solver().allocate(cell, SolverOptions.DEFAULTS, afterReadings(readings))
                            .evaluation()
                            .breaches())
                    .isEmpty();
            assertThat(solver().allocate(cell, warm, afterReadings(readings)).worstError())
                    .isLessThanOrEqualTo(unhurried.worstError() * (1 + 1e-9));
        }
    }

    @Test
    void servesEveryTaskWhenTimeRunsOutBeforeTheGainsOfAntennaVectorsAreKnown() {
        double[][][] vectors = TestCells.rayleighVectors(new Random(1), 200, 64, -105, -75);
        Cell cell = TestCells.mixed(new Random(1), Channel.maximalRatio(vectors[0], vectors[1]), 4, 0);
        Allocation hurried = solver().allocate(cell, SolverOptions.DEFAULTS, afterReadings(0));
        assertThat(hurried.solution().status()).isEqualTo(Status.STOPPED);
        assertThat(Arrays.stream(hurried.solution().powersWatts()).filter(watts -> watts > 0))
                .hasSize(32);
        assertThat(hurried.worstError()).isLessThan(2 * allocate(cell).worstError());
    }

    @Test
    void theTraceFallsToTheAnswer() {
        Allocation allocation =
                solver().allocate(TestCells.urban(4, 16, 8, 3, 0), SolverOptions.DEFAULTS.withTrace(), ample());
        List<Double> trace = allocation.solution().trace();
        assertThat(trace).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(trace.get(trace.size() - 1)).isCloseTo(allocation.worstError(), withinPercentage(1e-4));
    }

    @Test
    void aTaskWithNoHistoryGetsSomethingHoweverLittleItNeeds() {
        List<Task> tasks = List.of(
                new Task("hard", ids(0), Curve.of(5, 0.05), 6276, 0, 1),
                new Task("easy", ids(1), Curve.of(0.4, 0.05), 324, 0, 1));
        Allocation allocation =
                allocate(new Cell(TestCells.link(3600), TestCells.users(2), Channel.ofDirectGains(1e-9, 1e-9), tasks));
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().taskSamples(1)).isPositive();
    }

    @Test
    void looksPastAnOptimumThatAFloorAndACapPinInPlace() {
        double[][] gains = {{1.51e-5, 3.23e-6}, {3.99e-6, 1.23e-5}};
        Cell cell = twins().withChannel(Channel.ofGains(gains));
        cell = TestCells.withUser(
                cell, 0, user -> user.withMaxPowerWatts(0.0044).withSampleBounds(250, 1e9));
        cell = TestCells.withUser(cell, 1, user -> user.withSampleBounds(0.04, 1e9));
        assertThat(allocate(cell).evaluation().userSamples(1)).isCloseTo(0.04, withinPercentage(1e-3));
    }

    @Test
    void spendsTheBudgetEvenWhereAnErrorFloorHidesTheGain() {
        Cell cell = TestCells.withCurve(TestCells.paper(1, 2, 20, 1e6), 0, new Curve(1e-6, 2, 0.1));
        assertThat(allocate(cell).evaluation().totalPowerWatts()).isCloseTo(0.02, withinPercentage(1e-3));
    }

    @Test
    void provesALargeCellWithSharedUsersAndNoInterference() {
        Allocation allocation = allocate(TestCells.bounded(TestCells.orthogonal(1, 5000, 64, 40), 1));
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().breaches()).isEmpty();
    }
}
