package dev.lcpa.bench;

import dev.lcpa.cell.Channel;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * {@code auto} on {@code nr-macro}, with and without an estimate error. A run is {@code receiver/rates/users/antennas},
 * then the snapshots if there are several. The vectors' inner products are part of the time.
 */
public class EstimateBenchmark extends SeededCells {

    private final Solver auto = new AutoSolver();
    private final List<List<Scenario.Vectors>> vectors = new ArrayList<>();
    private Receiver receiver;

    @Param({
        "MMSE/table/12/8",
        "MMSE/table/12/8/32",
        "MMSE/table/100/64",
        "MMSE/shannon/24/16",
        "MRC/table/12/16",
        "MRC/shannon/100/64",
        "ZERO_FORCING/table/6/8",
        "ZERO_FORCING/table/48/64",
        "ZERO_FORCING/shannon/48/64"
    })
    public String run;

    @Param({"-Infinity", "-15"})
    public double errorDb;

    @Setup
    public void prepare() {
        String[] parts = run.split("/");
        receiver = Receiver.valueOf(parts[0]);
        Scenario macro = Preset.find("nr-macro").orElseThrow().scenario();
        Scenario scenario = macro.withLink(
                        parts[1].equals("table") ? macro.link() : macro.link().withRateModel(RateModel.SHANNON))
                .withUserCount(Integer.parseInt(parts[2]))
                .withAntennas(Integer.parseInt(parts[3]))
                .withSnapshots(parts.length > 4 ? Integer.parseInt(parts[4]) : 1);
        for (int seed = 0; seed < DRAWS; seed++) {
            cells[seed] = scenario.draw(seed, 0);
            vectors.add(scenario.drawVectors(seed, 0));
        }
    }

    @Benchmark
    public Solution cold() {
        int turn = next();
        Channel channel = Channel.ofSnapshots(
                vectors.get(turn).stream().map(h -> receiver.of(h.re(), h.im())).toList());
        return auto.solve(
                cells[turn].withChannel(channel.withEstimateErrorDb(errorDb)), SolverOptions.DEFAULTS, unhurried());
    }
}
