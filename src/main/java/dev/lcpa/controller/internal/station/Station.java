package dev.lcpa.controller.internal.station;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A base station that reports its devices and takes slice quotas. To support another stack, implement this. */
public interface Station extends AutoCloseable {
    sealed interface Event {}

    /** A connection was made. The station may have restarted, so its minimums are unknown. */
    record Connected() implements Event {}

    /** One cell's devices over one period. The cell is named by its physical id, if the station gives that. */
    record Period(@Nullable Integer pci, List<DeviceReport> devices) implements Event {}

    /** To the last command. */
    record Reply(boolean confirms) implements Event {}

    /** Waits about this long for the next event, and connects again when that is due. Null if there was none. */
    @Nullable
    Event next(Duration patience) throws InterruptedException;

    /** Whether {@link #next} has a later period at hand. */
    boolean hasPeriodWaiting();

    boolean isConnected();

    /**
     * Gives a slice the first claim to this share of the blocks. A {@link Reply} or a new connection follows, and only
     * then may the next command be sent.
     */
    void setMinimum(SliceId slice, int percent) throws InterruptedException;

    @Override
    void close();
}
