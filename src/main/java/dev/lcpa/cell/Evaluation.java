package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.ArrayList;
import java.util.List;

/** What given powers achieve in a cell, interference included. Every figure that an answer reports comes from here. */
public final class Evaluation {

    /** A count that rounding left this close below a whole number is that number. */
    private static final double WHOLE = 1 + 1e-9;

    private final Cell cell;
    private final double[] powersWatts;
    private final double[] sinr;
    private final double[] rates;
    private final double[] taskSamples;
    private final double worstLogError;

    private Evaluation(Cell cell, double[] powersWatts) {
        this.cell = cell;
        this.powersWatts = powersWatts;
        sinr = sinrAt(cell, powersWatts);
        rates = new double[sinr.length];
        for (int user = 0; user < rates.length; user++) {
            rates[user] = Kernels.log1p(sinr[user]);
        }
        taskSamples = new double[cell.taskCount()];
        double worst = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < taskSamples.length; m++) {
            double nats = 0;
            for (int user : cell.members(m)) {
                nats += usedRate(user);
            }
            Task task = cell.tasks().get(m);
            taskSamples[m] = task.historicalSamples() + cell.taskSamplesPerNat(m) * nats;
            worst = Math.max(worst, task.logWeightedError(taskSamples[m]));
        }
        worstLogError = worst;
    }

    /** Scores any powers, whether or not they keep the constraints; see {@link #breaches}. */
    public static Evaluation of(Cell cell, double[] powersWatts) {
        Require.that(powersWatts.length == cell.userCount(), "there must be one power for each user");
        for (double power : powersWatts) {
            Require.nonNegative("a power", power);
        }
        return new Evaluation(cell, powersWatts.clone());
    }

    private static double[] sinrAt(Cell cell, double[] powersWatts) {
        Channel channel = cell.channel();
        int[] sending = new int[powersWatts.length];
        int count = 0;
        for (int user = 0; user < powersWatts.length; user++) {
            if (powersWatts[user] > 0) {
                sending[count++] = user;
            }
        }
        channel.prepare(sending, count, () -> false);
        double[] sinr = new double[powersWatts.length];
        for (int i = 0; i < count; i++) {
            int user = sending[i];
            double interference =
                    channel.hasInterference() ? Kernels.dot(channel.heardBy(user, 1), powersWatts, sinr.length) : 0;
            sinr[user] =
                    channel.directGain(user) * powersWatts[user] / (cell.link().noisePowerWatts() + interference);
        }
        return sinr;
    }

    /** A user stops sending once it has reached its {@code maxSamples}. */
    private double usedRate(int user) {
        return rates[user] == 0 ? 0 : Math.min(rates[user], cell.maxRate(user));
    }

    public Cell cell() {
        return cell;
    }

    public double[] powersWatts() {
        return powersWatts.clone();
    }

    public double powerWatts(int user) {
        return powersWatts[user];
    }

    public double totalPowerWatts() {
        return Kernels.sum(powersWatts);
    }

    public double sinr(int user) {
        return sinr[user];
    }

    /** ln(1 + SINR), whether or not the user needs all of it. */
    public double rate(int user) {
        return rates[user];
    }

    /** The raw rate, before the link's efficiency. */
    public double rateBitsPerSecond(int user) {
        return cell.link().bandwidthHz() * rates[user] / Math.log(2);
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

    public double error(int task) {
        return cell.tasks().get(task).curve().error(taskSamples[task]);
    }

    public double weightedError(int task) {
        return Math.min(1, Math.exp(cell.tasks().get(task).logWeightedError(taskSamples[task])));
    }

    /** The largest weighted error, capped at 1. */
    public double worstError() {
        return Math.min(1, Math.exp(worstLogError));
    }

    /** The log of the largest weighted error before the cap, which ranks allocations even where errors exceed 1. */
    public double worstLogError() {
        return worstLogError;
    }

    /** One warning for each constraint that the powers break: the budget, a cap or a sample bound. */
    public List<Warning> breaches() {
        return Breaches.of(this);
    }

    /** The {@link #breaches}, and a warning for each curve that is used where it exceeds 1. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(breaches());
        for (int m = 0; m < taskSamples.length; m++) {
            Task task = cell.tasks().get(m);
            if (Math.max(task.logWeightedError(taskSamples[m]), task.curve().logError(taskSamples[m])) > 0) {
                warnings.add(new Warning(
                        "curve-above-one",
                        "The curve of task '%s' gives an error above 1 at %s samples, so 1 is reported. It needs more history, time or power."
                                .formatted(task.id(), Figures.brief(taskSamples[m]))));
            }
        }
        return warnings;
    }
}
