package dev.lcpa.numeric;

import java.util.function.BooleanSupplier;

/** Bounds a search by counted work and not by time, so that the same cell always gets the same powers. */
public final class WorkBudget {

    private final BooleanSupplier clock;
    private final long workBetweenClockReads;
    private long spent;
    private long allowed;
    private long nextClockRead;
    private boolean interrupted;

    /** The clock can still cut in. It is read after so much work, in the caller's own unit. */
    public WorkBudget(BooleanSupplier outOfTime, long workBetweenClockReads) {
        clock = outOfTime;
        this.workBetweenClockReads = workBetweenClockReads;
    }

    /** Replaces what is left of the allowance. */
    public void allow(long work) {
        allowed = spent + work;
    }

    public void spend(long work) {
        spent += work;
    }

    public long spent() {
        return spent;
    }

    public boolean exhausted() {
        return spent >= allowed || outOfTime();
    }

    public boolean outOfTime() {
        if (!interrupted && spent >= nextClockRead) {
            nextClockRead = spent + workBetweenClockReads;
            interrupted = clock.getAsBoolean();
        }
        return interrupted;
    }

    /** Whether the clock, and not the allowance, ended the work. */
    public boolean interrupted() {
        return interrupted;
    }
}
