package dev.lcpa.bench;

import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.AutoSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** How {@code auto} grows with users and tasks, search and bound included. */
public class AutoBenchmark extends SeededCells {

    private final Solver auto = new AutoSolver();

    @Param({
        "paper-4",
        "paper-100",
        "paper-400",
        "paper-1024",
        "urban-100",
        "urban-400",
        "urban-1024",
        "urban-400-16",
        "urban-400-64",
        "crowded-16",
        "crowded-40",
        "bounded-100",
        "single-8",
        "direct-10000",
        "direct-100000",
        "spread-10000",
        "spread-100000",
        "shared-10000",
        "shared-10000-64"
    })
    public String family;

    @Setup
    public void prepare() {
        draw(family);
    }

    @Benchmark
    public Solution cold() {
        return auto.solve(cells[next()], SolverOptions.DEFAULTS, unhurried());
    }
}
