package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.Task;

/**
 * A task as a function of its users' summed rate in nats. Its log error, which is {@link Task#logRatio}, falls, and is
 * convex, in the nats. So the nats needed fall, and are convex, in the log error.
 */
public final class ScaledTask {

    private final Cell cell;
    private final int index;
    private final Task task;
    private final int[] members;
    private final double samplesPerNat;
    private final double historyNats;
    private final double logScale;
    private final double floor;
    private final double inverseExponent;

    ScaledTask(Cell cell, int index) {
        this.cell = cell;
        this.index = index;
        task = cell.tasks().get(index);
        members = cell.members(index);
        samplesPerNat = cell.taskSamplesPerNat(index);
        historyNats = task.historicalSamples() / samplesPerNat;
        logScale = Math.log(task.ratioOf(task.safetyFactor()))
                + Math.log(task.curve().a());
        floor = task.ratioOf(task.safetyFactor()) * task.curve().c();
        inverseExponent = 1 / task.curve().b();
    }

    /** The users, ascending. Do not change the array. */
    public int[] members() {
        return members;
    }

    /** Whether more samples lower the error. The methods that take a log error are only for tasks where they do. */
    public boolean improves() {
        return task.curve().improves();
    }

    public double logError(double nats) {
        return Delivery.logErrorAt(cell, index, nats);
    }

    /** The log error that unlimited samples approach; negative infinity for a curve with no floor. */
    public double floorLogError() {
        return Math.log(floor);
    }

    /** The history, as the nats that would have delivered it. */
    public double historyNats() {
        return historyNats;
    }

    /** Negative where history alone does better than the log error, infinite at or below the floor. */
    public double natsNeeded(double logError) {
        double tailShare = tailShare(logError);
        if (tailShare <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double logTail = floor == 0 ? logError : logError + Math.log(tailShare);
        return Math.exp((logScale - logTail) * inverseExponent) / samplesPerNat - historyNats;
    }

    /** −d(nats)/d(log error), at a log error and the nats that it needs. */
    public double natsPerLogError(double logError, double nats) {
        return (nats + historyNats) * inverseExponent / tailShare(logError);
    }

    /** The second derivative of the nats needed, over {@link #natsPerLogError}. */
    public double bend(double logError) {
        return (inverseExponent + 1) / tailShare(logError) - 1;
    }

    /** The share of the error at this log error that is above the floor. */
    private double tailShare(double logError) {
        return floor == 0 ? 1 : 1 - floor * Math.exp(-logError);
    }
}
