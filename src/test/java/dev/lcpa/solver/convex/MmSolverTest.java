package dev.lcpa.solver.convex;

import static dev.lcpa.solver.SmallCells.crowded;
import static dev.lcpa.solver.SmallCells.run;
import static dev.lcpa.solver.SmallCells.withoutInterference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.TestCells;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverContract;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MmSolverTest extends SolverContract {

    private final Solver mm = new MmSolver();

    @Override
    protected Solver solver() {
        return mm;
    }

    @Override
    protected Treatment sampleBounds() {
        return Treatment.KEEPS;
    }

    @Property(tries = 30, seed = "1")
    void theErrorNeverRisesAndTheBoundsHold(@ForAll long seed) {
        Cell cell = TestCells.bounded(TestCells.urban(seed, 8, 16, 3, 1), seed);
        Allocation allocation = mm.allocate(cell, SolverOptions.DEFAULTS.withTrace(), ample());
        List<Double> trace = allocation.solution().trace();
        assertThat(trace).hasSize(allocation.solution().iterations()).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(trace.get(trace.size() - 1)).isCloseTo(allocation.worstError(), withinPercentage(1e-7));
        assertThat(allocation.evaluation().breaches()).isEmpty();
        assertThat(allocation.solution().warnings()).isEmpty();
        assertThat(allocation.solution().status()).isEqualTo(Status.CONVERGED);
    }

    @Property(tries = 40, seed = "2")
    void findsTheOptimumOfAConvexCellAtAnySnr(@ForAll long seed, @ForAll @IntRange(min = -140, max = -20) int lossDb) {
        Cell cell = TestCells.bounded(withoutInterference(crowded(seed, 4, 4, lossDb)), seed);
        assertThat(allocate(cell).evaluation().worstLogError())
                .isCloseTo(run(new AnalyticalSolver(), cell).evaluation().worstLogError(), within(1e-6));
    }

    @Test
    void tenRoundsAreTheStartOfTheFullRun() {
        Cell cell = TestCells.urban(1, 20, 32, 4, 3);
        Allocation full = mm.allocate(cell, SolverOptions.DEFAULTS.withTrace(), ample());
        Allocation ten = mm.allocate(cell, SolverOptions.DEFAULTS.withTrace().withMaxIterations(10), ample());
        assertThat(ten.solution().status()).isEqualTo(Status.STOPPED);
        assertThat(ten.solution().trace()).isEqualTo(full.solution().trace().subList(0, 10));
        assertThat(full.worstError()).isLessThan(ten.worstError());
    }

    @Test
    void aUserWithEqualSampleBoundsSendsExactlyThatMany() {
        Cell cell = TestCells.withUser(TestCells.paper(1, 4, 20, 20), 2, user -> user.withSampleBounds(500, 500));
        Cell looser = TestCells.withUser(cell, 2, user -> user.withSampleBounds(500, 501));
        Allocation allocation = allocate(cell);
        assertThat(allocation.evaluation().userSamples(2)).isCloseTo(500, within(1e-6));
        assertThat(allocation.worstError()).isCloseTo(allocate(looser).worstError(), withinPercentage(1e-3));
    }

    @Test
    void aTaskThatCannotImproveDoesNotHideTheOthers() {
        Cell cell = TestCells.withCurve(TestCells.paper(1, 4, 20, 20), 0, Curve.of(0.4, 0));
        assertThat(allocate(cell).evaluation().powerWatts(0)).isLessThan(1e-9);
    }

    @Test
    void refusesMoreUsersThanItsMatricesCanHold() {
        Cell cell = TestCells.orthogonal(1, MmSolver.MOST_SENDERS + 1, 2, 0);
        assertThatThrownBy(() -> allocate(cell))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("'mirror-prox'");
    }
}
