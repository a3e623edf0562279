package dev.lcpa.solver.baseline;

import static dev.lcpa.solver.SmallCells.crowded;
import static dev.lcpa.solver.SmallCells.feasibleGrid;
import static dev.lcpa.solver.SmallCells.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.Status;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BaselinesTest {

    private static final List<Solver> ALL =
            List.of(new SumRateSolver(), new MaxMinFairSolver(), new WaterFillingSolver(), new EqualSolver());

    /** Noise over gain is 2, 6 and 30 mW, and the budget is 20 mW. */
    private static final Cell DIRECT = direct(2e-3, 6e-3, 30e-3);

    @Test
    void waterFillingLevelsPowerPlusNoiseOverGain() {
        assertPowers(new WaterFillingSolver(), DIRECT, 12e-3, 8e-3, 0);
        assertPowers(new WaterFillingSolver(), capped(DIRECT, 0, 5e-3), 5e-3, 15e-3, 0);
        assertPowers(new SumRateSolver(), DIRECT, 12e-3, 8e-3, 0);
    }

    @Test
    void waterFillingSpendsTheBudgetExactlyWhereTheWaterLevelDwarfsIt() {
        assertPowers(new WaterFillingSolver(), capped(direct(1e9, 2e9, 3e9), 0, 5e-3), 5e-3, 15e-3, 0);
    }

    @Test
    void equalSharesOutWhatACappedOrUncoveredUserLeaves() {
        assertPowers(new EqualSolver(), capped(DIRECT, 1, 2e-3), 9e-3, 2e-3, 9e-3);
        assertPowers(new EqualSolver(), direct(1, Double.POSITIVE_INFINITY, 1), 10e-3, 0, 10e-3);
    }

    @Test
    void withoutInterferenceFairPowersGoWithNoiseOverGain() {
        assertPowers(new MaxMinFairSolver(), direct(1, 3, 6), 2e-3, 6e-3, 12e-3);
        assertPowers(new MaxMinFairSolver(), capped(direct(1, 3, 6), 2, 4e-3), 4e-3, 12e-3, 4e-3);
    }

    /** Equal SINRs with the budget or a cap used up are the optimum: no user can then gain unless another loses. */
    @Property(tries = 100, seed = "1")
    void fairSinrsAreEqualAndALimitBinds(@ForAll long seed, @ForAll @IntRange(min = -150, max = -20) int lossDb) {
        assertBalanced(capped(crowded(seed, 7, 2, lossDb), 0, 3e-3));
    }

    @Test
    void fairSinrsAreEqualWhereTwoGroupsHardlyHearEachOther() {
        double[][] gains = {{1, 0.5, 0, 0}, {0.5, 1, 0, 0}, {0, 0, 1, 0.499}, {0, 0, 0.499, 1}};
        Cell cell = TestCells.paper(Channel.ofGains(gains), 5);
        assertBalanced(cell.withLink(cell.link().withTotalPowerWatts(1e-5)));
    }

    @Property(tries = 60, seed = "2")
    void noPointOfAGridHasALargerSumOfRates(@ForAll long seed, @ForAll @IntRange(min = -120, max = -50) int lossDb) {
        Cell cell = capped(crowded(seed, 3, 2, lossDb), 0, 8e-3);
        double best =
                feasibleGrid(cell).mapToDouble(BaselinesTest::sumRate).max().orElseThrow();
        assertThat(sumRate(run(new SumRateSolver(), cell).evaluation())).isGreaterThan(best * (1 - 1e-6));
    }

    @Property(tries = 20, seed = "3")
    void sumRateBeatsTheOtherBaselinesAtItsOwnGame(@ForAll long seed) {
        Cell cell = TestCells.urban(seed, 12, 8, 3, 1);
        List<Double> sums = ALL.stream()
                .map(solver -> sumRate(run(solver, cell).evaluation()))
                .toList();
        assertThat(sums.subList(1, sums.size())).allMatch(sum -> sum < sums.get(0));
    }

    @Test
    void eachWarnsOfEverySampleBoundThatItBreaks() {
        Cell tooMany = TestCells.withUser(DIRECT, 2, user -> user.withSampleBounds(1e9, 1e9));
        Cell cell = TestCells.withUser(tooMany, 0, user -> user.withSampleBounds(0, 1));
        for (Solver solver : ALL) {
            assertThat(run(solver, cell).warnings())
                    .extracting(Warning::code)
                    .containsExactly("max-samples-exceeded", "min-samples-not-met");
        }
    }

    private static void assertBalanced(Cell cell) {
        Allocation allocation = run(new MaxMinFairSolver(), cell);
        Evaluation fair = allocation.evaluation();
        double load = fair.totalPowerWatts() / cell.link().totalPowerWatts();
        for (int user = 0; user < cell.userCount(); user++) {
            assertThat(fair.sinr(user)).isCloseTo(fair.sinr(0), withinPercentage(1e-4));
            load = Math.max(load, fair.powerWatts(user) / cell.users().get(user).maxPowerWatts());
        }
        assertThat(load).isCloseTo(1, within(1e-9));
        assertThat(allocation.solution().status()).isEqualTo(Status.CONVERGED);
    }

    private static void assertPowers(Solver solver, Cell cell, double... watts) {
        assertThat(run(solver, cell).solution().powersWatts()).containsExactly(watts, within(1e-12));
    }

    private static double sumRate(Evaluation evaluation) {
        return IntStream.range(0, evaluation.cell().userCount())
                .mapToDouble(evaluation::rate)
                .sum();
    }

    private static Cell direct(double... noiseOverGainWatts) {
        double noise = TestCells.link(5).noisePowerWatts();
        return TestCells.paper(
                Channel.ofDirectGains(Arrays.stream(noiseOverGainWatts)
                        .map(watts -> noise / watts)
                        .toArray()),
                5);
    }

    private static Cell capped(Cell cell, int user, double watts) {
        return TestCells.withUser(cell, user, old -> old.withMaxPowerWatts(watts));
    }
}
