package dev.lcpa.quota;

import dev.lcpa.cell.Task;
import dev.lcpa.cell.TaskResults;
import java.util.List;

/** What the tasks end with if these quotas stay. */
record Forecast(List<Task> tasks, double[] samples, double[] shares) implements TaskResults {

    @Override
    public double taskSamples(int task) {
        return samples[task];
    }

    @Override
    public long wholeSamples(int task) {
        return (long) samples[task];
    }

    @Override
    public double resourceShare(int task) {
        return shares[task];
    }
}
