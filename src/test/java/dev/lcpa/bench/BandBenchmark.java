package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.ReportedCells;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.solver.SolverOptions;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A run is {@code users/blocks/variant}, on the devices and tasks of the preset {@code nr-edge}, or on {@link ReportedCells}. */
public class BandBenchmark extends SeededCells {
    private Frame frame = Frame.ofLayers(1).withSharing(Sharing.BAND);

    @Param({
        "12/51/plain",
        "100/273/plain",
        "1000/273/plain",
        "100/273/shannon",
        "1000/273/shannon",
        "100/273/stocked",
        "1000/273/stocked",
        "100/273/8-grants",
        "100/273/40-slots",
        "100/273/budget",
        "12/51/2-layers",
        "20/273/least",
        "200/273/least",
        "2000/273/least",
        "20/273/most",
        "200/273/most",
        "2000/273/most",
        "20/273/most-8-grants",
        "200/273/most-8-grants",
        "2000/273/most-8-grants",
        "20/273/least-8-grants",
        "200/273/least-8-grants",
        "2000/273/least-8-grants"
    })
    public String run;

    /** On more blocks of the same size. */
    static Cell edge(int users, int blocks, int draw) {
        Scenario edge = Preset.find("nr-edge").orElseThrow().scenario().withUserCount(users);
        double wider = blocks / 51.0;
        Link link = edge.link();
        return edge.withLink(new Link(
                        wider * link.bandwidthHz(),
                        link.durationSeconds(),
                        link.efficiency(),
                        wider * link.noisePowerWatts(),
                        Link.NO_BUDGET,
                        link.rateModel(),
                        blocks))
                .draw(1, draw);
    }

    @Setup
    public void prepare() {
        String[] parts = run.split("/");
        Arrays.setAll(cells, draw -> cell(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), parts[2], draw));
        frame = switch (parts[2]) {
            case "8-grants", "least-8-grants", "most-8-grants" -> frame.withMaxUsersPerSlot(8);
            case "40-slots" -> frame.withSlots(40);
            case "2-layers" -> Frame.ofLayers(2).withSharing(Sharing.BAND);
            default -> frame;
        };
    }

    private static Cell cell(int users, int blocks, String variant, int draw) {
        Cell cell = edge(users, blocks, draw);
        return switch (variant) {
            case "least", "least-8-grants" -> ReportedCells.bounded(draw, users, blocks, ReportedCells.Bounds.LEAST);
            case "most", "most-8-grants" -> ReportedCells.bounded(draw, users, blocks, ReportedCells.Bounds.MOST);
            case "shannon" -> cell.withLink(cell.link().withRateModel(RateModel.SHANNON));
            case "stocked" -> Families.stocked(cell, new Random(1));
            case "budget" -> cell.withLink(cell.link().withTotalPowerWatts(1));
            default -> cell;
        };
    }

    @Benchmark
    public Schedule auto() {
        return Scheduler.AUTO.schedule(cells[next()], frame, SolverOptions.DEFAULTS, unhurried());
    }
}
