package dev.lcpa.numeric;

import java.util.Arrays;

/** The tasks' nats and log errors while a search changes the rates. A change that is taken back leaves no trace. */
public final class TaskErrors {

    @FunctionalInterface
    public interface Curves {
        double logError(int task, double nats);
    }

    private final Curves curves;

    /** Rates count in multiples of this, so that their sums are exact. */
    private final double quantum;

    private final double[] nats;

    /** Each task's last two nats and their log errors, the later first. Most changes are taken back at once. */
    private final double[][] known;

    /** It starts with no rates. No task's nats will pass the most. */
    public TaskErrors(int tasks, Curves curves, double mostNats) {
        this.curves = curves;
        quantum = 4 * Math.ulp(Math.max(Double.MIN_NORMAL, mostNats));
        nats = new double[tasks];
        known = new double[tasks][];
        Arrays.setAll(known, task -> Kernels.filled(4, Double.NaN));
    }

    /** One of the rates that feed the task changes. */
    public void change(int task, double from, double to) {
        nats[task] += exact(to) - exact(from);
    }

    public void change(int[] tasks, double from, double to) {
        for (int task : tasks) {
            change(task, from, to);
        }
    }

    /** The rate, rounded up so that sums of such rates are exact. */
    public double exact(double rate) {
        return Math.ceil(rate / quantum) * quantum;
    }

    public double nats(int task) {
        return nats[task];
    }

    public double logError(int task) {
        double[] pairs = known[task];
        if (pairs[0] != nats[task]) {
            double logError = pairs[2] == nats[task] ? pairs[3] : curves.logError(task, nats[task]);
            System.arraycopy(pairs, 0, pairs, 2, 2);
            pairs[0] = nats[task];
            pairs[1] = logError;
        }
        return pairs[1];
    }

    public double[] logErrors() {
        double[] logErrors = new double[nats.length];
        for (int task = 0; task < nats.length; task++) {
            logErrors[task] = logError(task);
        }
        return logErrors;
    }
}
