package dev.lcpa.bench;

import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.simulation.PathLoss;
import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.simulation.Workload;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@code auto} on snapshots of 12 users and 8 antennas, with MMSE and a table. The Gram matrices are part of the time. */
public class FadingBenchmark extends SeededCells {
    private final Solver auto = new AutoSolver();
    private final List<List<Scenario.Vectors>> vectors = new ArrayList<>();

    @Param({"8", "32", "320"})
    public int snapshots;

    @Setup
    public void prepare() {
        Link link = Preset.find("nr-macro").orElseThrow().scenario().link();
        List<Workload> tasks = List.of(
                Workload.of("a", 4, TestCells.CNN, 627_600, 300, 1),
                Workload.of("b", 4, TestCells.SVM, 300_000, 100, 1.2),
                Workload.of("c", 4, Curve.of(6, 0.6), 102_400, 0, 1.1));
        Scenario scenario = new Scenario(
                link,
                8,
                new PathLoss(100, 132),
                tasks,
                Receiver.MMSE,
                Units.dbmToWatts(23),
                snapshots,
                Channel.EXACT_DB);
        for (int seed = 0; seed < DRAWS; seed++) {
            cells[seed] = scenario.draw(seed, 0);
            vectors.add(scenario.drawVectors(seed, 0));
        }
    }

    @Benchmark
    public Solution cold() {
        int turn = next();
        Channel channel = Channel.ofSnapshots(vectors.get(turn).stream()
                .map(h -> Receiver.MMSE.of(h.re(), h.im()))
                .toList());
        return auto.solve(cells[turn].withChannel(channel), SolverOptions.DEFAULTS, unhurried());
    }
}
