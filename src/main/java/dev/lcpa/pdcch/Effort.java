package dev.lcpa.pdcch;

import java.util.function.BooleanSupplier;

/** Counts a search's work, in rates worked out. A fixed allowance keeps answers repeatable; the clock can cut in. */
final class Effort {

    private static final long WORK_BETWEEN_CLOCK_READS = 4096;

    private final BooleanSupplier clock;
    private long spent;
    private long allowed;
    private long nextClockRead;
    private boolean interrupted;

    Effort(BooleanSupplier outOfTime) {
        clock = outOfTime;
    }

    /** Replaces what is left of the allowance. */
    void allow(long work) {
        allowed = spent + work;
    }

    void spend(int work) {
        spent += work;
    }

    boolean exhausted() {
        return outOfTime() || spent >= allowed;
    }

    boolean outOfTime() {
        if (!interrupted && spent >= nextClockRead) {
            nextClockRead = spent + WORK_BETWEEN_CLOCK_READS;
            interrupted = clock.getAsBoolean();
        }
        return interrupted;
    }

    /** Whether the clock, and not the allowance, ended the work. */
    boolean interrupted() {
        return interrupted;
    }
}
