package dev.lcpa.solver.search;

import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The best shares of one solve so far, on the true rates: by the floors first, then the worst task, then the next worst.
 * Every method that minimises the error reports to one, so that a solve which a limit ends is no worse than any earlier
 * iteration, than its start, or than equal power.
 */
public final class Incumbent {

    /** A smaller gain would not pay for losing the way in which a method served the other tasks. */
    public static final double LEAST_GAIN = 2e-6;

    /** Log errors that differ by less are equal. */
    private static final double TIE = 1e-12;

    /** Up to so many users, working out everybody's gains takes next to no time, even after the deadline. */
    public static final int MOST_USERS_SCORED_LATE = 128;

    private final ScaledCell cell;
    private final FeasibleSet feasible;
    private final Progress progress;
    private double[] shares;

    /** Empty until something is offered. */
    private double[] rates = {};

    /** @throws dev.lcpa.cell.NoAnswerException if no shares are feasible, or none is known by the deadline */
    public Incumbent(ScaledCell cell, Progress progress) {
        this.cell = cell;
        this.progress = progress;
        feasible = new FeasibleSet(cell, progress.deadline());
        shares = feasible.leastShares();
    }

    public ScaledCell cell() {
        return cell;
    }

    public FeasibleSet feasible() {
        return feasible;
    }

    public Progress progress() {
        return progress;
    }

    public double[] shares() {
        return shares;
    }

    /** Infinite until something is offered. */
    public double logError() {
        return rates.length == 0 ? Double.POSITIVE_INFINITY : cell.logErrorAtRates(rates);
    }

    public boolean meetsFloors() {
        return feasible.shortfall(rates.length == 0 ? cell.rates(shares) : rates) == 0;
    }

    /** Keeps these feasible shares, which nobody changes later, if they are better. */
    public void offer(double[] candidate) {
        offer(candidate, cell.rates(candidate), this::logErrors, TIE);
    }

    /** The same, for a method that knows their rates, and that ranks the tasks by log errors of its own. */
    public void offer(double[] candidate, double[] itsRates, UnaryOperator<double[]> logErrors, double leastGain) {
        if (beats(itsRates, logErrors, leastGain)) {
            shares = candidate;
            rates = itsRates;
        }
    }

    public boolean isBeatenBy(double[] candidate) {
        return beats(cell.rates(candidate), this::logErrors, LEAST_GAIN / 2);
    }

    private boolean beats(double[] others, UnaryOperator<double[]> logErrors, double leastGain) {
        if (rates.length == 0) {
            return true;
        }
        int byFloors = Double.compare(feasible.shortfall(others), feasible.shortfall(rates));
        return byFloors == 0
                ? Leximin.isBetter(logErrors.apply(others), logErrors.apply(rates), leastGain)
                : byFloors < 0;
    }

    private double[] logErrors(double[] atRates) {
        return cell.logErrors(cell.tasks(), atRates);
    }

    /** Counts one iteration, after its shares were offered. */
    public void completed() {
        progress.completed(this::shares);
    }

    /** Counts one iteration of a method that does not score its shares, and scores them if the caller could tell. */
    public void completed(Supplier<double[]> candidate) {
        if (progress.isWatched()) {
            offer(candidate.get().clone());
        }
        completed();
    }

    /** What the method found; or if a limit ended it, the best of all that is known. */
    public BoundedShares conclude(BoundedShares found, double @Nullable [] warmStart) {
        if (!progress.stopped()) {
            return found;
        }
        BoundedShares known = result(found.method(), found.bound(), warmStart);
        double reached = cell.logError(found.shares());
        return known.logError() < reached - LEAST_GAIN
                ? known
                : new BoundedShares(found.method(), found.shares(), reached, found.bound());
    }

    /** The best shares, with the method that found them and its bound. */
    public BoundedShares result(String method, double bound, double @Nullable [] warmStart) {
        if (progress.stopped()) {
            if (warmStart != null) {
                offerNear(warmStart);
            }
            offerNear(BudgetSearch.even(cell.cap(), user -> 1).finish());
        }
        return new BoundedShares(method, shares, logError(), bound);
    }

    private void offerNear(double[] wanted) {
        if (cell.prepare(
                wanted,
                () -> wanted.length > MOST_USERS_SCORED_LATE
                        && progress.deadline().expired())) {
            offer(feasible.repair(wanted));
        }
    }
}
