package dev.lcpa.solver.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.TestCells;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.FeasibleSet;
import dev.lcpa.solver.search.Objective;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PricedNewtonTest {

    private static PricedNewton.State descend(Cell posted, double[] caps, double tolerance) {
        ScaledCell cell = new ScaledCell(posted);
        Progress progress = new Progress(cell, SolverOptions.DEFAULTS, SmallCells.plenty());
        Objective objective = Objective.of(cell, new FeasibleSet(cell, progress.deadline()));
        PricedNewton descent = new PricedNewton(objective, progress, progress::completed);
        Multipliers none = new Multipliers(new double[objective.tasks().length], new double[0], 0);
        return descent.run(
                descent.startNear(caps, none, objective.leastLogError(), caps),
                caps,
                tolerance,
                Double.POSITIVE_INFINITY);
    }

    @Property(tries = 50, seed = "1")
    void endsWhereTheTasksAreLevelAndKeepsAMutedUserSilent(@ForAll long seed) {
        Cell cell = TestCells.paper(seed, 4, 20, 20);

        PricedNewton.State end = descend(cell, new double[] {1, 0, 1, 1}, 1e-9);

        Evaluation scored = Evaluation.of(cell, new ScaledCell(cell).powersWatts(end.point().shares));
        assertThat(end.ending()).isEqualTo(PricedNewton.Ending.CONVERGED);
        assertThat(scored.powerWatts(1)).isZero();
        assertThat(scored.worstLogError()).isCloseTo(end.point().logError, within(1e-9));
        assertThat(scored.weightedError(0)).isCloseTo(scored.weightedError(1), withinPercentage(1e-4));
    }

    @Test
    void aToleranceThatRoundingCannotMeetIsNotCalledConvergence() {
        assertThat(descend(TestCells.paper(1, 4, 20, 20), new double[] {1, 1, 1, 1}, 0)
                        .ending())
                .isNotEqualTo(PricedNewton.Ending.CONVERGED);
    }
}
