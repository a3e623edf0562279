package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What given powers achieve in a cell. Every figure that an answer reports comes from here, in three steps: the
 * {@link Channel} gives SINRs, the link's {@link RateModel} gives rates, and {@link Delivery} gives samples and errors.
 */
public final class Evaluation implements TaskResults {

    /** Rounding can cost a task with this ratio its target. */
    private static final double JUST_MET = 0.8;

    /** Such a task misses its target only to spare another one a loss by this factor of e. */
    private static final double CLIFF_LOG_RATIO = 0.7;

    private final Cell cell;
    private final double[] powersWatts;
    private final double[] sinr;
    private final Delivery delivery;
    private final double worstLogError;

    /** Null where each user keeps one power throughout. */
    private final @Nullable Extremes extremes;

    private final boolean sharesTheBand;

    /** Scores the same powers or patterns in another cell. */
    private final Function<Cell, Evaluation> scoring;

    private Evaluation(
            Cell cell,
            double[] powersWatts,
            double[] sinr,
            double[] rates,
            @Nullable Extremes extremes,
            boolean sharesTheBand,
            Function<Cell, Evaluation> scoring) {
        this.scoring = scoring;
        this.sharesTheBand = sharesTheBand;
        this.extremes = extremes;
        this.cell = cell;
        this.powersWatts = powersWatts;
        this.sinr = sinr;
        delivery = Delivery.of(cell, rates);
        worstLogError = delivery.worstLogError();
    }

    /** Scores any powers, whether or not they keep the constraints; see {@link #breaches}. */
    public static Evaluation of(Cell cell, double[] powersWatts) {
        Require.oneForEachUser(cell, powersWatts, "power");
        cell.channel().requireInRange(powersWatts, cell.link().noisePowerWatts());
        Reception reception =
                Reception.of(cell.channel(), powersWatts, cell.link().noisePowerWatts());
        double[] kept = powersWatts.clone();
        return new Evaluation(
                cell,
                kept,
                reception.medianSinrs(),
                reception.meanRates(cell.link().rateModel()),
                null,
                false,
                other -> of(other, kept));
    }

    /**
     * Scores patterns that each run for a share of the duration. A user's power and rate are its means over the whole
     * duration, and its SINR is its highest.
     */
    public static Evaluation of(Cell cell, List<Pattern> patterns, double[] shares) {
        return of(cell, patterns, shares, false);
    }

    /** The same, for patterns that were free to give narrow grants. More users are then in coverage. */
    public static Evaluation onSharedBand(Cell cell, List<Pattern> patterns, double[] shares) {
        return of(cell, patterns, shares, true);
    }

    private static Evaluation of(Cell cell, List<Pattern> patterns, double[] shares, boolean sharesTheBand) {
        Require.that(patterns.size() == shares.length, "there must be one share for each pattern");
        double[] watts = new double[cell.userCount()];
        double[] rates = new double[watts.length];
        for (int p = 0; p < shares.length; p++) {
            Pattern pattern = patterns.get(p);
            for (int member = 0; member < pattern.size(); member++) {
                watts[pattern.user(member)] += shares[p] * pattern.powerWatts(member);
                rates[pattern.user(member)] += shares[p] * pattern.rate(member);
            }
        }
        Extremes extremes = Extremes.of(watts.length, patterns, shares);
        List<Pattern> kept = List.copyOf(patterns);
        double[] keptShares = shares.clone();
        return new Evaluation(cell, watts, extremes.highestSinr(), rates, extremes, sharesTheBand, other -> {
            Cell scheduled = other.withFiltersPerPattern();
            Pattern.Scorer scorer = new Pattern.Scorer(scheduled);
            return of(
                    scheduled,
                    kept.stream().map(pattern -> pattern.scoredBy(scorer)).toList(),
                    keptShares,
                    sharesTheBand);
        });
    }

    /** What the same powers, or the same patterns, achieve in another cell with the same users. */
    public Evaluation scoredIn(Cell other) {
        return scoring.apply(other);
    }

    /** Whether several users ever send on the same blocks. */
    public boolean hasLayers() {
        return extremes == null ? Kernels.positivePlaces(powersWatts).length > 1 : extremes.hasLayers();
    }

    boolean sharesTheBand() {
        return sharesTheBand;
    }

    Extremes extremes() {
        return extremes == null ? new Extremes(powersWatts, sinr, sinr, new double[0], hasLayers()) : extremes;
    }

    /** Whether each user keeps one power and one rate for the whole duration. */
    boolean isSteady() {
        return extremes == null;
    }

    /** These powers and SINRs as the last of several, with the samples and errors of the mean rates over all. */
    public Evaluation withMeanRates(double[] rates) {
        return new Evaluation(cell, powersWatts, sinr, rates, extremes, sharesTheBand, scoring);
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

    /** With snapshots, the median over them. */
    public double sinr(int user) {
        return sinr[user];
    }

    /** The index of the MCS at which the user sends; empty if it meets no threshold, or the link has no table. */
    public OptionalInt mcs(int user) {
        return cell.link().rateModel().indexAt(sinr[user]);
    }

    /** In nats, whether or not the user needs all of it. */
    public double rate(int user) {
        return delivery.rate(user);
    }

    /** The raw rate, before the link's efficiency. */
    public double rateBitsPerSecond(int user) {
        return cell.link().bandwidthHz() * rate(user) / Math.log(2);
    }

    public double userSamples(int user) {
        return delivery.userSamples(user);
    }

    @Override
    public List<Task> tasks() {
        return cell.tasks();
    }

    @Override
    public double taskSamples(int task) {
        return delivery.taskSamples(task);
    }

    @Override
    public long wholeSamples(int task) {
        return delivery.wholeSamples(task);
    }

    /** The log of the worst ratio before any cap, which ranks allocations even where error rates exceed 1. */
    public double worstLogError() {
        return worstLogError;
    }

    /** The part that the task's users have in all the blocks that a schedule gives out, or else in all the power. */
    @Override
    public double resourceShare(int task) {
        double[] used = extremes == null ? powersWatts : extremes.blockShares();
        double total = Kernels.sum(used);
        return total > 0 ? Kernels.sum(Kernels.gather(used, cell.members(task))) / total : 0;
    }

    /**
     * The same, in a cell whose targets are the errors reached here. A search that starts from it, such as that of a
     * feedback plan, then keeps the balance between the tasks, and does not take back what a slack has spent.
     */
    public Evaluation withErrorsAsTargets() {
        return scoredIn(cell.withTasks(IntStream.range(0, cell.taskCount())
                .mapToObj(task -> cell.tasks().get(task).withTargetError(weightedError(task)))
                .toList()));
    }

    /**
     * The same, in the cell in which to round these powers. Where more than the least worst error has shaped them, that
     * cell keeps their balance, and a target that is only just met lies behind a cliff.
     */
    public Evaluation forRounding(boolean spentASlack) {
        boolean isPlain = !hasTargets() || IntStream.range(0, cell.taskCount()).allMatch(this::meetsItsTarget);
        if (isPlain && !spentASlack && IntStream.range(0, cell.taskCount()).noneMatch(this::isAtItsFloor)) {
            return this;
        }
        List<Task> balanced = withErrorsAsTargets().tasks();
        return scoredIn(cell.withTasks(IntStream.range(0, cell.taskCount())
                .mapToObj(m -> {
                    Task own = cell.tasks().get(m);
                    boolean isJustMet = meetsItsTarget(m) && !own.meetsItsTarget() && ratio(m) > JUST_MET;
                    return isJustMet
                            ? own.asCliff(own.samplesForTarget(), CLIFF_LOG_RATIO)
                            : own.isUndecided() ? balanced.get(m).asCliff(taskSamples(m), 0) : balanced.get(m);
                })
                .toList()));
    }

    /** One warning for each constraint that the powers break: the budget, a cap or a sample bound. */
    public List<Warning> breaches() {
        return Breaches.of(this);
    }

    /** The {@link #breaches}, what a real link would not deliver, and where a task's curve or target misleads. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(breaches());
        warnings.addAll(RadioWarnings.of(this));
        warnings.addAll(taskWarnings(isSteady() ? "power" : "blocks"));
        return warnings;
    }
}
