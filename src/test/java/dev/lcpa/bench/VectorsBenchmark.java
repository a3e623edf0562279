package dev.lcpa.bench;

import dev.lcpa.cell.Channel;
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

/** {@code auto} on the paper's cell given as antenna vectors, as many antennas as users, Gram matrix included. */
public class VectorsBenchmark extends SeededCells {

    private final Solver auto = new AutoSolver();
    private final double[][][][] vectors = new double[DRAWS][][][];

    @Param({"100", "1024"})
    public int users;

    @Setup
    public void prepare() {
        Arrays.setAll(vectors, seed -> TestCells.rayleighVectors(new Random(seed), users, users, -100, -100));
        Arrays.fill(cells, TestCells.paper(Channel.ofDirectGains(new double[users]), 5));
    }

    @Benchmark
    public Solution maximalRatio() {
        double[][][] h = vectors[next()];
        return solve(Channel.maximalRatio(h[0], h[1]));
    }

    @Benchmark
    public Solution zeroForcing() {
        double[][][] h = vectors[next()];
        return solve(Receiver.ZERO_FORCING.of(h[0], h[1]));
    }

    private Solution solve(Channel channel) {
        return auto.solve(cells[0].withChannel(channel), SolverOptions.DEFAULTS, unhurried());
    }
}
