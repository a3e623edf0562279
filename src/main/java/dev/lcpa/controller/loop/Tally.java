package dev.lcpa.controller.loop;

import dev.lcpa.wire.task.CommonTaskFields;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One task's samples, as the station's bits and its trainer's counts give them. Times are the upload's air time. */
final class Tally {

    /** A trainer is silent after so many periods with no count, or so many of its own longest waits if that is more. */
    private static final int SILENT_PERIODS = 10;

    private static final int SILENT_WAITS = 3;

    /** What is kept of the longest wait at each count, so that one outage is forgotten. */
    private static final double FORGETTING = 0.8;

    private record Count(double samples, double seconds) {}

    private double samples;
    private double roseAt = Double.NaN;

    /** The trainer's first count in the open period, and its last of all. */
    private @Nullable Count first;

    private @Nullable Count last;
    private double listeningSince;
    private double longestWait;

    /** By the station's bits, in the open period. */
    private double arrived;

    private double arrivalSeconds;

    /** With the time from which a trainer is expected. */
    Tally(double samples, double now) {
        this.samples = samples;
        listeningSince = now;
    }

    double samples() {
        return samples;
    }

    /** When samples last arrived; empty if none have. */
    OptionalDouble roseAt() {
        return Double.isNaN(roseAt) ? OptionalDouble.empty() : OptionalDouble.of(roseAt);
    }

    /** From a report. A negative time takes back what was counted too long. */
    void arrive(double samplesPerSecond, double seconds, double now) {
        set(samples + samplesPerSecond * seconds, now);
        arrived += samplesPerSecond * seconds;
        arrivalSeconds += seconds;
    }

    /** From the trainer: all that the task holds. */
    void count(double total, double now) {
        Count before = last;
        set(total, now);
        last = new Count(total, now);
        if (before != null && now > before.seconds) {
            longestWait = Math.max(now - before.seconds, FORGETTING * longestWait);
        }
        // A count that falls, as when a trainer drops duplicates, says nothing of the rate.
        if (first == null || now <= first.seconds || (before != null && total < before.samples)) {
            first = last;
        }
    }

    private void set(double total, double now) {
        roseAt = total > samples ? now : roseAt;
        samples = Math.max(0, Math.min(CommonTaskFields.MOST, total));
    }

    boolean hasHeardATrainer() {
        return last != null;
    }

    boolean isTrainerSilent(double now, double periodSeconds) {
        double heardAt = last == null ? listeningSince : last.seconds;
        return now - heardAt > Math.max(SILENT_PERIODS * periodSeconds, SILENT_WAITS * longestWait);
    }

    /** Only what arrives from this time on is in the open period. */
    void openPeriod(double start) {
        arrived = 0;
        arrivalSeconds = 0;
        if (first != null && first.seconds < start) {
            first = last != null && last.seconds >= start ? last : null;
        }
    }

    /** In the open period; empty until it has a report. */
    OptionalDouble rateByStation() {
        return arrivalSeconds > 0 ? OptionalDouble.of(arrived / arrivalSeconds) : OptionalDouble.empty();
    }

    /** In the open period; empty until it has two counts that are so far apart. */
    OptionalDouble rateByTrainer(double leastSeconds) {
        return first != null && last != null && last.seconds - first.seconds >= leastSeconds
                ? OptionalDouble.of((last.samples - first.samples) / (last.seconds - first.seconds))
                : OptionalDouble.empty();
    }
}
