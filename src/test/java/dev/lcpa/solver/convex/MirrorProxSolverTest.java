package dev.lcpa.solver.convex;

import static dev.lcpa.solver.SmallCells.crowded;
import static dev.lcpa.solver.SmallCells.run;
import static dev.lcpa.solver.SmallCells.withoutInterference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverContract;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MirrorProxSolverTest extends SolverContract {

    private final Solver mirrorProx = new MirrorProxSolver();

    @Override
    protected Solver solver() {
        return mirrorProx;
    }

    @Override
    protected Treatment sampleBounds() {
        return Treatment.REFUSES;
    }

    @Property(tries = 100, seed = "1")
    void closesTheGapAroundTheOptimumAtAnySnr(
            @ForAll long seed, @ForAll @IntRange(min = -160, max = 0) int lossDb, @ForAll boolean bounded) {
        Cell free = withoutInterference(crowded(seed, 9, 3, lossDb));
        Cell cell = bounded ? TestCells.bounded(free, seed) : free;
        Allocation allocation = allocate(cell);
        double optimum = run(new MmSolver(), cell).worstError();
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().breaches()).isEmpty();
        assertThat(allocation.worstError()).isCloseTo(optimum, withinPercentage(2e-4));
        assertThat(allocation.solution().lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum * (1 + 1e-12));
    }

    @Test
    void recoversFromAFirstStepTooSmallToMoveAnything() {
        // A task far below the worst, with no history, makes Proposition 3's constant astronomical.
        Cell cell = withoutInterference(crowded(5, 6, 3, -30));
        for (int task = 0; task < cell.taskCount(); task++) {
            Cell steep = TestCells.withCurve(cell, task, Curve.of(0.1, 0.05));
            assertThat(allocate(steep).solution().status()).isEqualTo(Status.OPTIMAL);
        }
    }

    @Test
    void aWarmStartWithSilentUsersStillReachesTheOptimum() {
        Cell cell = TestCells.orthogonal(1, 4, 2, 0);
        SolverOptions options = SolverOptions.DEFAULTS.withInitialPowersWatts(new double[] {1, 0, 0, 0});
        assertThat(mirrorProx.allocate(cell, options, ample()).worstError())
                .isCloseTo(allocate(cell).worstError(), withinPercentage(2e-4));
    }

    @Test
    void itsBoundHoldsWhenCutShort() {
        Cell cell = TestCells.orthogonal(2, 30, 5, 3);
        double optimum = allocate(cell).worstError();
        for (int steps = 1; steps < 40; steps += 6) {
            Allocation cut = mirrorProx.allocate(cell, SolverOptions.DEFAULTS.withMaxIterations(steps), ample());
            assertThat(cut.solution().status()).isEqualTo(Status.STOPPED);
            assertThat(optimum).isBetween(cut.lowerBound().orElseThrow(), cut.worstError());
        }
    }

    @Test
    void provesNothingUnderInterference() {
        Allocation allocation = allocate(TestCells.urban(1, 20, 32, 4, 0));
        assertThat(allocation.solution().status()).isEqualTo(Status.CONVERGED);
        assertThat(allocation.warnings()).extracting(Warning::code).contains("interference-ignored");
    }
}
