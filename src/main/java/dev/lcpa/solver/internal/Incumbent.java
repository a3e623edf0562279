package dev.lcpa.solver.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The best feasible shares of one solve so far. Every method that minimises the error reports to one, so that a solve
 * which a limit ends is no worse than any earlier iteration, than its start, or than equal power.
 */
public final class Incumbent {

    /** A smaller gain would not pay for losing the way in which a method served the other tasks. */
    private static final double LEAST_GAIN = 2e-6;

    /** Up to so many users, working out everybody's gains takes next to no time, even after the deadline. */
    private static final int MOST_USERS_SCORED_LATE = 128;

    private final ScaledCell cell;
    private final FeasibleSet feasible;
    private final Progress progress;
    private double[] shares;
    private double logError = Double.POSITIVE_INFINITY;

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
        return logError;
    }

    /** Keeps these feasible shares, which nobody changes later, if they are better. */
    public void offer(double[] candidate, double itsLogError) {
        if (itsLogError < logError) {
            shares = candidate;
            logError = itsLogError;
        }
    }

    public void offer(double[] candidate) {
        offer(candidate, cell.logError(candidate));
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
        if (warmStart != null) {
            offerNear(warmStart);
        }
        offerNear(BudgetSearch.even(cell.cap(), user -> 1).finish());
        double reached = cell.logError(found.shares());
        return logError < reached - LEAST_GAIN
                ? new BoundedShares(found.method(), shares, logError, found.bound())
                : new BoundedShares(found.method(), found.shares(), reached, found.bound());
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
