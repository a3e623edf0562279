package dev.lcpa.solver;

import java.time.Duration;
import java.util.function.LongSupplier;

/** The moment at which work must end. One deadline can span several solves. */
public final class Deadline {

    public static final Duration DEFAULT_LIMIT = Duration.ofSeconds(2);

    private final LongSupplier nanoClock;
    private final long endNanos;

    private Deadline(LongSupplier nanoClock, long endNanos) {
        this.nanoClock = nanoClock;
        this.endNanos = endNanos;
    }

    public static Deadline after(Duration limit) {
        return after(limit, System::nanoTime);
    }

    /** With a clock of the caller's own, so that a limit can be tested without waiting. */
    public static Deadline after(Duration limit, LongSupplier nanoClock) {
        return new Deadline(nanoClock, nanoClock.getAsLong() + limit.toNanos());
    }

    public boolean expired() {
        return nanoClock.getAsLong() - endNanos >= 0;
    }

    /** The time left; zero once expired. */
    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, endNanos - nanoClock.getAsLong()));
    }

    /** An earlier deadline that leaves {@code 1 − fraction} of the remaining time for later work. */
    public Deadline portion(double fraction) {
        return after(Duration.ofNanos((long) (fraction * remaining().toNanos())), nanoClock);
    }

    /** Gives the microseconds since this call, by this deadline's clock and rounded up. */
    public LongSupplier stopwatchMicros() {
        long start = nanoClock.getAsLong();
        return () -> (nanoClock.getAsLong() - start + 999) / 1000;
    }
}
