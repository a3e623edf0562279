package dev.lcpa.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** The moment at which work must end. One deadline can span several solves. */
public final class Deadline {

    public static final Duration DEFAULT_LIMIT = Duration.ofSeconds(2);

    private final LongSupplier nanoClock;
    private final long endNanos;

    private final BooleanSupplier cancelled;

    private Deadline(LongSupplier nanoClock, long endNanos, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.nanoClock = nanoClock;
        this.endNanos = endNanos;
    }

    public static Deadline after(Duration limit) {
        return after(limit, System::nanoTime);
    }

    /** With a clock of the caller's own, so that a limit can be tested without waiting. */
    public static Deadline after(Duration limit, LongSupplier nanoClock) {
        return new Deadline(nanoClock, nanoClock.getAsLong() + limit.toNanos(), () -> false);
    }

    /** A deadline that also expires once the test holds, as when its caller has left. The test must stay true. */
    public Deadline orWhen(BooleanSupplier cancel) {
        return new Deadline(nanoClock, endNanos, () -> cancelled.getAsBoolean() || cancel.getAsBoolean());
    }

    /** Whether it was ended by {@link #orWhen}, so that nobody wants the result. */
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** This deadline, or an earlier one that is this far from now. */
    public Deadline within(Duration limit) {
        long now = nanoClock.getAsLong();
        return new Deadline(nanoClock, now + Math.min(limit.toNanos(), endNanos - now), cancelled);
    }

    public boolean expired() {
        return nanoClock.getAsLong() - endNanos >= 0 || isCancelled();
    }

    /** Whether it expired at least this long ago. */
    public boolean isOverdueBy(Duration delay) {
        return nanoClock.getAsLong() - endNanos >= delay.toNanos();
    }

    /** The time left; zero once expired. */
    public Duration remaining() {
        return isCancelled() ? Duration.ZERO : Duration.ofNanos(Math.max(0, endNanos - nanoClock.getAsLong()));
    }

    /** An earlier deadline that leaves {@code 1 − fraction} of the remaining time for later work. */
    public Deadline portion(double fraction) {
        long nanos = (long) (fraction * remaining().toNanos());
        return new Deadline(nanoClock, nanoClock.getAsLong() + nanos, cancelled);
    }

    /** Gives the microseconds since this call, by this deadline's clock and rounded up. */
    public LongSupplier stopwatchMicros() {
        long start = nanoClock.getAsLong();
        return () -> (nanoClock.getAsLong() - start + 999) / 1000;
    }
}
