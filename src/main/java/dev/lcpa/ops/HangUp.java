package dev.lcpa.ops;

import dev.lcpa.solver.Deadline;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the caller that a thread serves has closed its connection. Any thread may ask, and as often as it
 * likes.
 */
public final class HangUp implements AutoCloseable {
    /** Most calls end before the first look, and so never pay for one. */
    static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

    private static final ThreadLocal<@Nullable HangUp> CURRENT = new ThreadLocal<>();

    private final BooleanSupplier connectionClosed;
    private volatile long nextLookNanos = System.nanoTime() + BETWEEN_LOOKS.toNanos();
    private volatile boolean happened;

    private HangUp(BooleanSupplier connectionClosed) {
        this.connectionClosed = connectionClosed;
    }

    /** Starts to watch for this thread, until it is closed. */
    public static HangUp watch(BooleanSupplier connectionClosed) {
        HangUp hangUp = new HangUp(connectionClosed);
        CURRENT.set(hangUp);
        return hangUp;
    }

    /** The deadline, ended early if this thread's caller leaves. */
    static Deadline ending(Deadline deadline) {
        HangUp hangUp = CURRENT.get();
        return hangUp == null ? deadline : deadline.orWhen(hangUp::happened);
    }

    private boolean happened() {
        if (!happened && System.nanoTime() - nextLookNanos >= 0) {
            look();
        }
        return happened;
    }

    private synchronized void look() {
        nextLookNanos = System.nanoTime() + BETWEEN_LOOKS.toNanos();
        happened = happened || connectionClosed.getAsBoolean();
    }

    @Override
    public void close() {
        CURRENT.remove();
    }
}
