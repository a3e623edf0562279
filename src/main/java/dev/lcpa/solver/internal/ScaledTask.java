package dev.lcpa.solver.internal;

import dev.lcpa.cell.Task;

/**
 * A task as a function of its users' summed rate in nats. A level is the log of a weighted error; it falls, and is
 * convex, in the nats. So the nats needed fall, and are convex, in the level.
 */
public final class ScaledTask {

    private final Task task;
    private final int[] members;
    private final double samplesPerNat;
    private final double historyNats;
    private final double logScale;
    private final double floor;
    private final double inverseExponent;

    ScaledTask(Task task, int[] members, double samplesPerNat) {
        this.task = task;
        this.members = members;
        this.samplesPerNat = samplesPerNat;
        historyNats = task.historicalSamples() / samplesPerNat;
        logScale = Math.log(task.safetyFactor()) + Math.log(task.curve().a());
        floor = task.safetyFactor() * task.curve().c();
        inverseExponent = 1 / task.curve().b();
    }

    /** The users, ascending. Do not change the array. */
    public int[] members() {
        return members;
    }

    /** Whether more samples lower the error. The methods that take a level are only for tasks where they do. */
    public boolean improves() {
        return task.curve().improves();
    }

    public double level(double nats) {
        return task.logWeightedError(task.historicalSamples() + samplesPerNat * nats);
    }

    /** The level that unlimited samples approach; negative infinity for a curve with no floor. */
    public double floorLevel() {
        return Math.log(floor);
    }

    /** The history, as the nats that would have delivered it. */
    public double historyNats() {
        return historyNats;
    }

    /** Negative where history alone does better than the level, infinite at or below the floor. */
    public double natsNeeded(double level) {
        double tailShare = tailShare(level);
        if (tailShare <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double logTail = floor == 0 ? level : level + Math.log(tailShare);
        return Math.exp((logScale - logTail) * inverseExponent) / samplesPerNat - historyNats;
    }

    /** −d(nats)/d(level), at a level and the nats that it needs. */
    public double natsPerLevel(double level, double nats) {
        return (nats + historyNats) * inverseExponent / tailShare(level);
    }

    /** The second derivative of the nats needed, over {@link #natsPerLevel}. */
    public double bend(double level) {
        return (inverseExponent + 1) / tailShare(level) - 1;
    }

    /** The share of the error at this level that is above the floor. */
    private double tailShare(double level) {
        return floor == 0 ? 1 : 1 - floor * Math.exp(-level);
    }
}
