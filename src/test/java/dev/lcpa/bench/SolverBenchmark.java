package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.Solvers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each named solver across sizes. A run is {@code solver/family-users}, with a family from {@link Families}. */
public class SolverBenchmark extends SeededCells {

    @Param({
        "global/paper-4",
        "global/crowded-6",
        "mm/paper-4",
        "mm/paper-20",
        "mm/paper-100",
        "analytical/single-2",
        "analytical/single-100",
        "mirror-prox/paper-4",
        "mirror-prox/paper-100",
        "mirror-prox/direct-10000",
        "mirror-prox/spread-10000",
        "sum-rate/paper-4",
        "sum-rate/paper-100",
        "max-min-fair/paper-4",
        "max-min-fair/paper-100",
        "water-filling/paper-100",
        "water-filling/direct-10000",
        "equal/paper-100",
        "equal/direct-10000"
    })
    public String run;

    private Solver solver;
    private SolverOptions options;

    @Setup
    public void prepare() {
        String[] parts = run.split("/");
        solver = Solvers.named(parts[0]);
        options = parts[0].equals("mirror-prox") ? SolverOptions.DEFAULTS.withTolerance(1e-3) : SolverOptions.DEFAULTS;
        draw(parts[1]);
    }

    @Benchmark
    public Solution solve() {
        Cell cell = cells[next()];
        return solver.solve(cell, options, unhurried());
    }
}
