package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Report;
import dev.lcpa.schedule.Quotas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Quotas for devices that each report 16 SNRs, on 273 blocks. It includes turning the reports into a cell. */
public class QuotaBenchmark extends SeededCells {
    private final List<List<Report>> reports = new ArrayList<>();

    @Param({"100", "1000"})
    public int users;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        Arrays.setAll(cells, draw -> BandBenchmark.edge(users, 273, draw));
        for (int draw = 0; draw < DRAWS; draw++) {
            reports.add(random.doubles(users, 2, 18)
                    .mapToObj(meanDb -> Report.of(
                            random.nextInt(1, 30),
                            random.doubles(16, meanDb - 4, meanDb + 4).toArray()))
                    .toList());
        }
    }

    @Benchmark
    public Quotas auto() {
        int draw = next();
        Cell cell = cells[draw];
        return Quotas.of(cell.withChannel(Channel.ofReports(reports.get(draw), cell.link(), cell.users())));
    }
}
