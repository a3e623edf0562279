package dev.lcpa.controller.station;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A base station that reports its devices and takes slice quotas. To support another stack, implement this. */
public interface Station extends AutoCloseable {
    sealed interface Event {}

    /** A connection was made. The station may have restarted, so its minimums are unknown. */
    record Connected() implements Event {}

    /**
     * One cell's uplink over one period.
     *
     * @param pci the cell's physical id, if the station gives it
     * @param timestampSeconds by the station's clock, from any origin, if it gives that
     * @param bitsPerSecond those that were decoded, for each RNTI
     */
    record Report(@Nullable Integer pci, @Nullable Double timestampSeconds, Map<Integer, Double> bitsPerSecond)
            implements Event {}

    /** {@link #wake} was called. */
    record Woken() implements Event {}

    /** To the last command. */
    record Reply(boolean confirms) implements Event {}

    /** Waits about this long for the next event, and connects again when that is due. Null if there was none. */
    @Nullable
    Event next(Duration patience) throws InterruptedException;

    /** Whether {@link #next} has a later report at hand. */
    boolean hasReportWaiting();

    /** Ends the wait of {@link #next}, from any thread. */
    void wake();

    /** The air time since the last report that a trainer's count also stands for. Any thread may ask. */
    default double unreportedSeconds() {
        return 0;
    }

    boolean isConnected();

    /** Whether commands are only printed, so that no quota is ever in force. */
    default boolean isDry() {
        return false;
    }

    /**
     * Gives a slice the first claim to this share of the blocks. A {@link Reply} or a new connection follows, and only
     * then may the next command be sent.
     */
    void setMinimum(SliceId slice, int percent) throws InterruptedException;

    @Override
    void close();
}
