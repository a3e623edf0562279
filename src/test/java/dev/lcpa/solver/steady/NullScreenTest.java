package dev.lcpa.solver.steady;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.FeasibleSet;
import dev.lcpa.solver.search.Move;
import dev.lcpa.solver.search.Objective;
import dev.lcpa.solver.search.Switch;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NullScreenTest {

    /** The true rates come from the channel, whose filters follow each switch. */
    @Property(tries = 10, seed = "1")
    void theSwitchesThatItProposesPayAtThePricesOfALocalOptimum(@ForAll long seed) {
        int proposed = 0;
        for (int draw = 0; draw < 5; draw++) {
            Random random = new Random(seed + draw);
            double[][][] h = TestCells.rayleighVectors(random, 64, 16, -105, -75);
            ScaledCell cell = new ScaledCell(TestCells.mixed(random, Receiver.MMSE.of(h[0], h[1]), 4, 0));
            Progress progress = new Progress(cell, SolverOptions.DEFAULTS, SmallCells.plenty());
            Objective objective = Objective.of(cell, new FeasibleSet(cell, progress.deadline()));
            SteadyStage stage = new SteadyStage(objective, 1e-6, progress, logError -> {});
            PricedNewton.State optimum = stage.descend(stage.coldStart());
            InterferencePrices prices = new PricedNewton(objective, progress, logError -> {})
                    .pricesAt(optimum.point(), optimum.multipliers());
            double[] shares = optimum.point().shares;

            for (Switch change : NullScreen.promising(optimum.point(), prices)) {
                assertThat(surplus(
                                cell, prices, Move.of(shares, List.of(change)).shares()))
                        .isGreaterThan(surplus(cell, prices, shares) - 1e-9);
                proposed++;
            }
        }
        assertThat(proposed).isPositive();
    }

    private static double surplus(ScaledCell cell, InterferencePrices prices, double[] shares) {
        return Kernels.dot(prices.weight, cell.rates(shares), shares.length) - prices.budget * Kernels.sum(shares);
    }
}
