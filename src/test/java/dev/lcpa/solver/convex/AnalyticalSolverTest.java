package dev.lcpa.solver.convex;

import static dev.lcpa.solver.SmallCells.crowded;
import static dev.lcpa.solver.SmallCells.withoutInterference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Figures;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverContract;
import dev.lcpa.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyticalSolverTest extends SolverContract {

    private final Solver analytical = new AnalyticalSolver();

    @Override
    protected Solver solver() {
        return analytical;
    }

    @Override
    protected Treatment sampleBounds() {
        return Treatment.REFUSES;
    }

    @Override
    protected Cell cell(long seed) {
        return TestCells.urban(seed, 5, 8, 5, 0);
    }

    /** At 1 ms the log error is above 1, outside the paper's bracket. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 20, 3600})
    void tasksWithPowerShareOneLogErrorAndUseTheWholeBudget(double seconds) {
        Cell drawn = withoutInterference(crowded(3, 6, 6, -90));
        Cell cell = drawn.withLink(drawn.link().withDurationSeconds(seconds));
        Allocation allocation = allocate(cell);
        Evaluation result = allocation.evaluation();
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.totalPowerWatts()).isCloseTo(0.02, within(1e-14));
        for (int task = 0; task < cell.taskCount(); task++) {
            if (result.powerWatts(cell.members(task)[0]) > 0) {
                assertThat(cell.tasks().get(task).logWeightedError(result.taskSamples(task)))
                        .isCloseTo(result.worstLogError(), within(1e-9));
            }
        }
    }

    @Test
    void whatACappedUserCannotTakeGoesToTheNextTask() {
        Cell cell = TestCells.paper(Channel.ofDirectGains(2e-9, 2e-9), 5);
        Allocation allocation = allocate(TestCells.withUser(cell, 0, user -> user.withMaxPowerWatts(0.005)));
        assertThat(allocation.solution().powersWatts()).containsExactly(new double[] {0.005, 0.015}, within(1e-12));
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void warnsOfInterferenceWithTheErrorItExpectedAndTheErrorItGets() {
        Cell cell = TestCells.paper(1, 2, 10, 5);
        Allocation allocation = allocate(cell);
        double expected = allocate(withoutInterference(cell)).worstError();
        assertThat(allocation.solution().status()).isEqualTo(Status.CONVERGED);
        assertThat(allocation.worstError()).isGreaterThan(expected);
        assertThat(allocation.warnings())
                .extracting(Warning::code)
                .containsExactly("interference-ignored", "below-lowest-mcs");
        assertThat(allocation.warnings()).first().satisfies(warning -> {
            assertThat(warning.detail()).contains(Figures.brief(expected), Figures.brief(allocation.worstError()));
        });
    }

    @Test
    void refusesATaskWithSeveralUsers() {
        assertThatThrownBy(() -> allocate(TestCells.paper(1, 4, 20, 20)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContainingAll("task 'svm' has 3", "'auto'");
    }

    @Test
    void refusesMinSamplesThatInterferenceWouldBreak() {
        Cell cell = TestCells.withUser(TestCells.paper(1, 2, 10, 5), 1, user -> user.withSampleBounds(900, 2000));
        assertThatThrownBy(() -> allocate(cell))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("minSamples of 'ue-2'");
        assertThat(allocate(withoutInterference(cell)).evaluation().userSamples(1))
                .isCloseTo(900, within(1e-6));
    }
}
