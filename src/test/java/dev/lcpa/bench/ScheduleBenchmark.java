package dev.lcpa.bench;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrTable;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.solver.SolverOptions;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A run is {@code layers/link/family-users}, where the link is {@code shannon} or {@code table}. */
public class ScheduleBenchmark extends SeededCells {
    private Frame frame;

    @Param({
        "1/shannon/paper-100",
        "1/table/paper-100",
        "1/table/stocked-1000",
        "1/table/stocked-10000",
        "1/table/stocked-100000",
        "2/table/urban-40",
        "2/table/stocked-40",
        "2/shannon/urban-40",
        "2/table/urban-512",
        "4/table/stocked-24",
        "8/table/paper-100",
        "8/table/urban-100",
        "8/shannon/paper-100"
    })
    public String run;

    @Setup
    public void prepare() {
        String[] parts = run.split("/");
        frame = Frame.ofLayers(Integer.parseInt(parts[0]));
        draw(parts[2]);
        if (parts[1].equals("table")) {
            McsTable table = McsTable.exact(NrTable.QAM256, McsTable.DEFAULT_GAP_DB);
            Arrays.setAll(cells, i -> cells[i].withLink(cells[i].link().withRateModel(table)));
        }
    }

    @Benchmark
    public Schedule auto() {
        return Scheduler.AUTO.schedule(cells[next()], frame, SolverOptions.DEFAULTS, unhurried());
    }
}
