package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Coverage;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.PairGains;
import dev.lcpa.cell.Pattern;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Task;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.SolverOptions;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A cell in the units that solvers work in: powers are shares of the budget, and gains are scaled so that the noise
 * is 1. Raw watts would wreck every tolerance. It belongs to one solve, and callers must not change its arrays.
 */
public final class ScaledCell {

    /** The least shares for some steps may pass a limit by rounding. A table forgives what cutting them back costs. */
    public static final double LARGEST_LOAD = 1 + 1e-11;

    private static final double[] UNKNOWN = {};

    private final Cell cell;
    private final Channel channel;
    private final double scale;

    /** What every SINR is divided by; see {@link #smoothed}. */
    private final double gap;

    private final double[] gain;
    private final double[] cap;
    private final double[] minRate;
    private final double[] maxRate;
    private final ScaledTask[] tasks;
    private final double[][] heard;
    private final double[][] caused;
    private Pattern.@Nullable Scorer scorer;

    public ScaledCell(Cell cell) {
        this(
                cell,
                cell.channel(),
                1,
                new double[cell.userCount()],
                new double[cell.userCount()],
                new double[cell.userCount()],
                tasksOf(cell));
        for (int user = 0; user < cap.length; user++) {
            minRate[user] = cell.minRate(user);
            maxRate[user] = cell.maxRate(user);
            boolean covered = gain[user] >= Coverage.LEAST_SNR || (gain[user] > 0 && minRate[user] > 0);
            if (covered && maxRate[user] > 0 && cell.servesATask(user)) {
                cap[user] = mostWatts(user) / link().totalPowerWatts();
            }
        }
        channel.requireInRange(cap, 1 / scale);
    }

    private ScaledCell(
            Cell cell,
            Channel channel,
            double gap,
            double[] cap,
            double[] minRate,
            double[] maxRate,
            ScaledTask[] tasks) {
        this.cell = cell;
        this.channel = channel;
        this.gap = gap;
        this.cap = cap;
        this.minRate = minRate;
        this.maxRate = maxRate;
        this.tasks = tasks;
        scale = cell.link().totalPowerWatts() / cell.link().noisePowerWatts();
        gain = new double[cap.length];
        for (int user = 0; user < gain.length; user++) {
            gain[user] = scale / gap * channel.directGain(user);
        }
        heard = new double[channel.hasInterference() ? gain.length : 0][];
        caused = new double[heard.length][];
        Arrays.fill(heard, UNKNOWN);
        Arrays.fill(caused, UNKNOWN);
    }

    private static ScaledTask[] tasksOf(Cell cell) {
        ScaledTask[] tasks = new ScaledTask[cell.taskCount()];
        Arrays.setAll(tasks, m -> new ScaledTask(cell, m));
        return tasks;
    }

    /** Whether the gains depend on the shares. If so, those here are a user's alone, and {@link #at} gives the others. */
    public boolean adapts() {
        return channel.adapts();
    }

    /** The link's table, where one step fixes a user's SINR. Under fading it does not. */
    public @Nullable McsTable steps() {
        return cell.link().rateModel() instanceof McsTable table && !channel.fades() ? table : null;
    }

    /** The least SINR for a rate. Under fading no SINR is sure to give a mean rate, so that is {@code otherwise}. */
    public double sinrFor(double rate, double otherwise) {
        return channel.fades() ? otherwise : cell.link().rateModel().leastSinr(rate);
    }

    /** This cell with the receiver's filters fixed for these shares: exact there, and pessimistic elsewhere. */
    public ScaledCell at(double[] shares) {
        return adapts()
                ? new ScaledCell(cell, channel.withFiltersFor(shares, 1 / scale), gap, cap, minRate, maxRate, tasks)
                : this;
    }

    /** This cell with the rate slope·ln(1 + SINR / gap). The limits are given for that logarithm alone. */
    public ScaledCell smoothed(double slope, double newGap, double[] caps, double[] minLogs, double[] maxLogs) {
        Link link = cell.link();
        Cell smooth = cell.withLink(
                link.withRateModel(RateModel.SHANNON).withDurationSeconds(slope * link.durationSeconds()));
        return new ScaledCell(smooth, channel, newGap, caps, minLogs, maxLogs, tasksOf(smooth));
    }

    /** Works out the gains of the first {@code count} of these users; false if stopped. */
    public boolean prepare(int[] users, int count, BooleanSupplier stop) {
        return channel.prepare(users, count, stop);
    }

    public Cell cell() {
        return cell;
    }

    public Link link() {
        return cell.link();
    }

    public int userCount() {
        return gain.length;
    }

    public ScaledTask[] tasks() {
        return tasks;
    }

    /** The lower of the user's cap and the budget. */
    public double mostWatts(int user) {
        return Math.min(link().totalPowerWatts(), cell.users().get(user).maxPowerWatts());
    }

    /** Each user's SNR with the whole budget. */
    public double[] gain() {
        return gain;
    }

    public double gap() {
        return gap;
    }

    /** What the user's whole budget adds to the noise, through the estimate error. */
    public double leak(int user) {
        return scale * channel.leak(user);
    }

    public PairGains gainsBeside(int user, int other) {
        return channel.gainsBeside(user, other, scale);
    }

    /** The user's SINR at its cap, with nobody else sending. */
    public double highestSinr(int user) {
        return gain[user] * cap[user] / (1 + leak(user) * cap[user]);
    }

    /** As {@link #gain}, whatever the filters and the gap. */
    public double snrAlone(int user) {
        return scale * cell.channel().directGain(user);
    }

    /** Each user's largest share: at most 1, and 0 for one that serves no task, has no coverage or may send nothing. */
    public double[] cap() {
        return cap;
    }

    public double[] minRate() {
        return minRate;
    }

    public double[] maxRate() {
        return maxRate;
    }

    public boolean hasInterference() {
        return heard.length > 0;
    }

    /**
     * Whether users hear each other, and do not only add to a noise that all share, as after zero-forcing. If not, smooth
     * rates have one optimum: in the shares divided by that noise, the problem is convex (Charnes and Cooper, 1962).
     */
    public boolean hasCrossGains() {
        return cell.channel().withoutEstimateError().hasInterference();
    }

    /** The scaled gain of every user while this one is decoded, its own {@link #leak} included. Only for a cell with interference. */
    public double[] heardBy(int user) {
        if (heard[user].length == 0) {
            heard[user] = channel.heardBy(user, scale);
        }
        return heard[user];
    }

    /** The scaled gain of this user while each one is decoded. Only for a cell with interference. */
    public double[] causedBy(int user) {
        if (caused[user].length == 0) {
            caused[user] = channel.causedBy(user, scale);
        }
        return caused[user];
    }

    /** Works out the gains of the users that have a share, which is slow for large antenna arrays; false if stopped. */
    public boolean prepare(double[] shares, BooleanSupplier stop) {
        int[] sending = Kernels.positivePlaces(shares);
        return prepare(sending, sending.length, stop);
    }

    /** Noise plus interference for one user. */
    public double noise(int user, double[] shares) {
        return hasInterference() ? 1 + Kernels.dot(heardBy(user), shares, shares.length) : 1;
    }

    public double[] sinrs(double[] shares) {
        double[] sinrs = channel.sinrs(shares, 1 / scale);
        Kernels.scale(1 / gap, sinrs, sinrs);
        return sinrs;
    }

    /** Each user's rate, not yet cut off at its {@code maxSamples}. */
    public double[] rates(double[] shares) {
        if (channel.fades()) {
            return meanRates(shares);
        }
        double[] rates = sinrs(shares);
        Arrays.setAll(rates, user -> cell.link().rateModel().rate(rates[user]));
        return rates;
    }

    private double[] meanRates(double[] shares) {
        scorer = scorer == null ? new Pattern.Scorer(cell) : scorer;
        int[] senders = Kernels.positivePlaces(shares);
        Pattern pattern = scorer.score(senders, Kernels.gather(powersWatts(shares), senders));
        double[] rates = new double[shares.length];
        for (int member = 0; member < senders.length; member++) {
            rates[senders[member]] = pattern.rate(member);
        }
        return rates;
    }

    /** The summed rate of a task's users, each cut off at its {@code maxSamples}. */
    public double nats(ScaledTask task, double[] rates) {
        double nats = 0;
        for (int user : task.members()) {
            nats += rates[user] < maxRate[user] ? rates[user] : maxRate[user];
        }
        return nats;
    }

    /** The objective: the log of the worst weighted error at these shares. */
    public double logError(double[] shares) {
        return logErrorAtRates(rates(shares));
    }

    public double logErrorAtRates(double[] rates) {
        return Arrays.stream(logErrors(tasks, rates)).max().orElseThrow();
    }

    /** The least ratio at which a task's error is reported lower than its curve gives. No bound above it holds. */
    public double leastCap() {
        return cell.tasks().stream()
                .filter(task -> task.logRatio(task.historicalSamples()) > Math.log(capOf(task)))
                .mapToDouble(ScaledCell::capOf)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** No higher ratio is ever reported. */
    double highestCap() {
        return cell.tasks().stream().mapToDouble(ScaledCell::capOf).max().orElseThrow();
    }

    private static double capOf(Task task) {
        return task.ratioOf(task.highestWeightedError());
    }

    public double[] logErrors(ScaledTask[] some, double[] rates) {
        return Kernels.tabulate(some.length, task -> some[task].logError(nats(some[task], rates)));
    }

    /** The options' warm start as shares, which may break any constraint. */
    public double @Nullable [] initialShares(SolverOptions options) {
        double[] watts = options.initialPowersWatts();
        if (watts != null && watts.length != userCount()) {
            throw new IllegalArgumentException("there must be one initial power for each user");
        }
        return watts == null ? null : sharesOf(watts);
    }

    public double[] sharesOf(double[] powersWatts) {
        return Kernels.scaled(1 / cell.link().totalPowerWatts(), powersWatts);
    }

    /** The largest part of the budget, or of a cap, that the shares take. They fit if it is at most 1. */
    public double load(double[] shares) {
        double load = Kernels.sum(shares);
        for (int user = 0; user < shares.length; user++) {
            load = shares[user] > load * cap[user] ? shares[user] / cap[user] : load;
        }
        return load;
    }

    /** The shares cut off at the caps, then scaled down if they exceed the budget. */
    public double[] withinBudget(double[] shares) {
        double[] kept = new double[shares.length];
        double total = 0;
        for (int user = 0; user < kept.length; user++) {
            if (shares[user] > 0) {
                kept[user] = Math.min(shares[user], cap[user]);
                total += kept[user];
            }
        }
        if (total > 1) {
            Kernels.scale(1 / total, kept, kept);
        }
        return kept;
    }

    /** The shares as watts that rounding cannot take past the budget or a cap. */
    public double[] powersWatts(double[] shares) {
        double budget = cell.link().totalPowerWatts();
        double[] powers = withinBudget(shares);
        double total = 0;
        for (int user = 0; user < powers.length; user++) {
            if (powers[user] > 0) {
                powers[user] = Math.min(powers[user] * budget, mostWatts(user));
                total += powers[user];
            }
        }
        if (total > budget) {
            Kernels.scale(budget / total * (1 - Math.ulp(1.0) * powers.length), powers, powers);
        }
        return powers;
    }
}
