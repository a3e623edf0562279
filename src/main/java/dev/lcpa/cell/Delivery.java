package dev.lcpa.cell;

import java.util.stream.IntStream;

/** The third step of scoring: from each user's mean rate, in nats, to samples and errors. */
public final class Delivery {

    /** A count that rounding left this close below a whole number is that number. */
    private static final double WHOLE = 1 + 1e-9;

    private final Cell cell;
    private final double[] rates;
    private final double[] taskSamples;

    private Delivery(Cell cell, double[] rates) {
        this.cell = cell;
        this.rates = rates;
        taskSamples = new double[cell.taskCount()];
        for (int task = 0; task < taskSamples.length; task++) {
            double nats = 0;
            for (int user : cell.members(task)) {
                nats += usedRate(user);
            }
            taskSamples[task] = samplesAt(cell, task, nats);
        }
    }

    /** Takes one rate for each user. The cell's channel plays no part. */
    public static Delivery of(Cell cell, double[] rates) {
        Require.oneForEachUser(cell, rates, "rate");
        return new Delivery(cell, rates.clone());
    }

    /** A task's {@link Task#logRatio} when its users' rates sum to these nats. */
    public static double logErrorAt(Cell cell, int task, double nats) {
        return cell.tasks().get(task).logRatio(samplesAt(cell, task, nats));
    }

    private static double samplesAt(Cell cell, int task, double nats) {
        return cell.tasks().get(task).historicalSamples() + cell.taskSamplesPerNat(task) * nats;
    }

    /** A user stops sending once it has reached its {@code maxSamples}. */
    private double usedRate(int user) {
        return rates[user] == 0 ? 0 : Math.min(rates[user], cell.maxRate(user));
    }

    /** Whether or not the user needs all of it. */
    public double rate(int user) {
        return rates[user];
    }

    public double userSamples(int user) {
        return cell.userSamplesPerNat(user) * usedRate(user);
    }

    /** History and new samples together, real-valued. */
    public double taskSamples(int task) {
        return taskSamples[task];
    }

    /** The paper's equation 3: each user sends whole samples, and the efficiency applies to their sum. */
    public long wholeSamples(int task) {
        double efficiency = cell.link().efficiency();
        double sentPerNat = cell.taskSamplesPerNat(task) / efficiency;
        double sent = 0;
        for (int user : cell.members(task)) {
            sent += floor(sentPerNat * usedRate(user));
        }
        return (long) floor(efficiency * sent + cell.tasks().get(task).historicalSamples());
    }

    private static double floor(double count) {
        return Math.min(Math.floor(count * WHOLE), Math.ceil(count));
    }

    /** See {@link Task#logRatio}. */
    public double logError(int task) {
        return cell.tasks().get(task).logRatio(taskSamples[task]);
    }

    /** Among the tasks that have targets, if any have. */
    public double worstLogError() {
        boolean hasTargets = cell.hasTargets();
        return IntStream.range(0, taskSamples.length)
                .filter(task -> cell.tasks().get(task).hasTarget() == hasTargets)
                .mapToDouble(this::logError)
                .max()
                .orElseThrow();
    }
}
