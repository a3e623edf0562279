package dev.lcpa.controller.station;

import dev.lcpa.cell.Report;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Stands in where there is no base station. It reports no devices, once in each period of the real time. */
public final class OwnClock implements Station {

    private final DoubleSupplier periodSeconds;
    private final LongSupplier nanoClock;
    private volatile long reportedNanos;

    public OwnClock(DoubleSupplier periodSeconds, LongSupplier nanoClock) {
        this.periodSeconds = periodSeconds;
        this.nanoClock = nanoClock;
        reportedNanos = nanoClock.getAsLong();
    }

    @Override
    public @Nullable Event next(Duration patience) throws InterruptedException {
        long due = reportedNanos + Math.round(1e9 * periodSeconds.getAsDouble());
        TimeUnit.NANOSECONDS.sleep(Math.min(patience.toNanos(), due - nanoClock.getAsLong()));
        if (nanoClock.getAsLong() - due < 0) {
            return null;
        }
        reportedNanos = due;
        return new Report(null, null, Map.of());
    }

    @Override
    public boolean hasReportWaiting() {
        return unreportedSeconds() >= periodSeconds.getAsDouble();
    }

    /** The senders read their quotas themselves, so nothing waits to be sent. */
    @Override
    public void wake() {}

    @Override
    public double unreportedSeconds() {
        return (nanoClock.getAsLong() - reportedNanos) / 1e9;
    }

    @Override
    public boolean isConnected() {
        return false;
    }

    @Override
    public void setMinimum(SliceId slice, int percent) {
        throw new IllegalStateException("A station that is not connected gets no commands");
    }

    @Override
    public void close() {}
}
