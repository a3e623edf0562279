package dev.lcpa.bench;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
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

/**
 * {@code auto} on a real link. A run is {@code link/family-users}, where the link is {@code table}, {@code mmse} or
 * {@code both}. With MMSE the cell keeps its family's tasks, and its Gram matrix is part of the time.
 */
public class RadioBenchmark extends SeededCells {

    private final Solver auto = new AutoSolver();
    private final double[][][][] vectors = new double[DRAWS][][][];

    @Param({
        "table/paper-4",
        "table/crowded-16",
        "table/paper-100",
        "table/urban-100",
        "table/urban-1024",
        "table/spread-100000",
        "mmse/crowded-16",
        "mmse/urban-100",
        "mmse/urban-256",
        "both/crowded-16",
        "both/urban-100",
        "both/urban-256"
    })
    public String run;

    @Setup
    public void prepare() {
        String[] parts = run.split("/");
        draw(parts[1]);
        if (!parts[0].equals("mmse")) {
            McsTable table = McsTable.exact(
                    parts[1].startsWith("paper") ? NrTable.QAM64 : NrTable.QAM256, McsTable.DEFAULT_GAP_DB);
            Arrays.setAll(cells, i -> cells[i].withLink(cells[i].link().withRateModel(table)));
        }
        if (!parts[0].equals("table")) {
            int users = cells[0].userCount();
            int antennas = users <= 16 ? 8 : users <= 100 ? 64 : users;
            Arrays.setAll(vectors, seed -> TestCells.rayleighVectors(new Random(seed), users, antennas, -105, -75));
        }
    }

    @Benchmark
    public Solution cold() {
        int turn = next();
        double[][][] h = vectors[turn];
        return auto.solve(
                h == null ? cells[turn] : cells[turn].withChannel(Receiver.MMSE.of(h[0], h[1])),
                SolverOptions.DEFAULTS,
                unhurried());
    }
}
