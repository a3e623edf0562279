package dev.lcpa.bench;

import dev.lcpa.cell.Channel;
import dev.lcpa.cell.TestCells;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@code auto} from its last answer, after every gain has moved by a normal 1%. Compare with {@link AutoBenchmark}. */
public class WarmStartBenchmark extends SeededCells {

    private final Solver auto = new AutoSolver();
    private final SolverOptions[] starts = new SolverOptions[DRAWS];

    @Param({"paper-100", "paper-400", "urban-100", "urban-400", "crowded-40"})
    public String family;

    @Setup
    public void prepare() {
        draw(family);
        Random random = new Random(1);
        for (int i = 0; i < DRAWS; i++) {
            starts[i] = SolverOptions.DEFAULTS.withInitialPowersWatts(
                    auto.allocate(cells[i]).solution().powersWatts());
            double[][] gains = TestCells.matrixOf(cells[i].channel());
            for (double[] row : gains) {
                Arrays.setAll(row, l -> row[l] * (1 + 0.01 * random.nextGaussian()));
            }
            cells[i] = cells[i].withChannel(Channel.ofGains(gains));
        }
    }

    @Benchmark
    public Solution warm() {
        int turn = next();
        return auto.solve(cells[turn], starts[turn], unhurried());
    }
}
