package dev.lcpa.bench;

import dev.lcpa.quota.Loop;
import dev.lcpa.quota.Period;
import dev.lcpa.quota.QuotaPlan;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.Uplink;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One plan from 600 periods. Their quotas are drawn at random, so no two are alike. */
public class QuotaBenchmark extends SeededCells {

    private final Loop[] loops = new Loop[DRAWS];

    @Param({"3 on 51", "20 on 273"})
    public String slicesOnBlocks;

    @Setup
    public void prepare() {
        int slices = Integer.parseInt(slicesOnBlocks.split(" ")[0]);
        Uplink uplink = Uplink.ofBlocks(Integer.parseInt(slicesOnBlocks.split(" ")[2]));
        Random random = new Random(1);
        for (int draw = 0; draw < DRAWS; draw++) {
            loops[draw] = new Loop(new QuotaPlanner(uplink), Loop.alike(slices));
            double[] full = random.doubles(slices, 500, 5000).toArray();
            for (int turn = 0; turn < QuotaPlanner.REMEMBERED_PERIODS; turn++) {
                int[] percents = new int[slices];
                random.ints(random.nextInt(91), 0, slices).forEach(slice -> percents[slice]++);
                double[] samples = IntStream.range(0, slices)
                        .mapToDouble(m -> full[m]
                                * Math.pow(Loop.withLending(m, percents), 0.7)
                                * Math.exp(0.1 * random.nextGaussian()))
                        .toArray();
                loops[draw].periods.add(new Period(1, percents, samples));
            }
        }
    }

    @Benchmark
    public QuotaPlan plan() {
        return loops[next()].plan(600);
    }
}
