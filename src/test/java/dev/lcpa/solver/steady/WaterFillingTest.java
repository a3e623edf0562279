package dev.lcpa.solver.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.TestCells;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Objective;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WaterFillingTest {

    private static Incumbent incumbentOf(ScaledCell cell) {
        return new Incumbent(cell, new Progress(cell, SolverOptions.DEFAULTS, SmallCells.plenty()));
    }

    private static WaterFilling of(ScaledCell cell) {
        Incumbent incumbent = incumbentOf(cell);
        return new WaterFilling(Objective.of(cell, incumbent.feasible()), incumbent.progress());
    }

    @Property(tries = 100, seed = "1")
    void eachShareFillsUpToTheSumOfItsTasksWaterLevels(@ForAll long seed, @ForAll @IntRange(max = 3) int shared) {
        ScaledCell cell = new ScaledCell(TestCells.orthogonal(seed, 20, 4, shared));
        WaterFilling filling = of(cell);

        BoundedShares found = filling.solveExactly(incumbentOf(cell));

        double[] water = new double[cell.userCount()];
        for (int m = 0; m < cell.tasks().length; m++) {
            for (int user : cell.tasks()[m].members()) {
                water[user] += filling.taskMultipliers()[m] / filling.budgetMultiplier();
            }
        }
        for (int user = 0; user < water.length; user++) {
            assertThat(found.shares()[user]).isCloseTo(Math.max(0, water[user] - 1 / cell.gain()[user]), within(1e-7));
        }
        assertThat(Kernels.sum(found.shares())).isCloseTo(1, within(1e-8));
        assertThat(found.bound()).isCloseTo(cell.logError(found.shares()), within(1e-7));
    }

    @Property(tries = 100, seed = "2")
    void aRoughSolveStillGivesABound(@ForAll long seed) {
        ScaledCell cell = new ScaledCell(TestCells.bounded(TestCells.orthogonal(seed, 20, 4, 2), seed));
        WaterFilling rough = of(cell);

        rough.solveRoughly(0.3);

        assertThat(rough.bound())
                .isLessThanOrEqualTo(
                        cell.logError(of(cell).solveExactly(incumbentOf(cell)).shares()) + 1e-9);
    }
}
