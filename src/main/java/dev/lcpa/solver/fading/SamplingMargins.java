package dev.lcpa.solver.fading;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Snapshots are a sample, so each task's error under the next fades is uncertain, and the worst error is that of the
 * unluckiest. Its expected value is least when each task's chance of being the worst equals its weight in the cost. So a
 * task that is cheap to improve gets a margin, of s·ln(largest weight / its weight) for noise of Gumbel scale s.
 */
final class SamplingMargins {
    private static final double GUMBEL_SCALE_PER_DEVIATION = Math.sqrt(6) / Math.PI;
    private static final double LARGEST_WEIGHT_RATIO = 30;

    /** Only the cliff with which a slack holds a task scatters more, and that is a limit and no forecast. */
    private static final double LARGEST_DEVIATION = 0.7;

    private SamplingMargins() {}

    static void set(FadingObjective objective, Trial trial) {
        double[] deviations = standardErrors(objective, trial);
        double largest = Arrays.stream(trial.taskWeights()).max().orElse(0);
        for (int task = 0; task < deviations.length && largest > 0; task++) {
            double ratio = Math.min(LARGEST_WEIGHT_RATIO, largest / trial.taskWeights()[task]);
            objective.margins[task] =
                    GUMBEL_SCALE_PER_DEVIATION * Math.min(deviations[task], LARGEST_DEVIATION) * Math.log(ratio);
        }
    }

    /** Of each task's log error. A user that runs out of samples adds nothing to it. */
    private static double[] standardErrors(FadingObjective objective, Trial trial) {
        Cell cell = objective.cell.cell();
        List<Channel> snapshots = cell.channel().snapshots();
        double[] watts = objective.cell.powersWatts(trial.shares());
        double[][] nats = new double[objective.tasks.length][snapshots.size()];
        for (int s = 0; s < snapshots.size(); s++) {
            double[] sinrs = snapshots.get(s).sinrs(watts, cell.link().noisePowerWatts());
            for (int user : objective.users) {
                double maxRate = objective.cell.maxRate()[user];
                double rate =
                        trial.rates()[user] < maxRate ? cell.link().rateModel().rate(sinrs[user]) : maxRate;
                for (int task : objective.tasksOf[user]) {
                    nats[task][s] += rate;
                }
            }
        }
        double[] errors = new double[nats.length];
        for (int task = 0; task < errors.length; task++) {
            double mean = StatUtils.mean(nats[task]);
            double spread = Math.sqrt(StatUtils.variance(nats[task]) / snapshots.size());
            errors[task] =
                    mean > 0 ? objective.tasks[task].logError(mean) - objective.tasks[task].logError(mean + spread) : 0;
        }
        return errors;
    }
}
