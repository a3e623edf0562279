package dev.lcpa.controller.loop;

import static java.util.Objects.requireNonNullElseGet;

import dev.lcpa.controller.output.UploadState;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.station.SliceId;
import dev.lcpa.quota.Period;
import dev.lcpa.wire.task.PeriodFields;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The upload: its air time, its tasks and periods, and when it ends. It says when a new plan is due. */
final class Upload {

    /** A time that is left of less than this part of a period is rounding. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Periods periods = new Periods();
    private Settings settings;
    private List<TaskProgress> tasks;
    private UploadState state = UploadState.UPLOADING;

    /** Null if it lasts until the targets are met. */
    private @Nullable Double durationSeconds;

    /** In whole nanoseconds, so that the reports add up to the duration exactly. */
    private long elapsedNanos;

    /** Who counted for each task and whether it was held, at the last review. */
    private List<Map.Entry<CountedBy, Boolean>> standings = List.of();

    private boolean isPlanDue = true;
    private boolean isTimeInDoubt;

    Upload(Settings settings) {
        this.settings = settings;
        tasks = settings.tasks().stream().map(task -> new TaskProgress(task, 0)).toList();
        durationSeconds = settings.link().durationSeconds();
    }

    Upload(SavedState saved) {
        settings = saved.settings();
        state = saved.state();
        durationSeconds = saved.durationSeconds();
        elapsedNanos = Math.round(1e9 * saved.elapsedSeconds());
        tasks = IntStream.range(0, saved.tasks().size())
                .mapToObj(m -> new TaskProgress(
                        saved.settings().tasks().get(m), saved.tasks().get(m), saved.elapsedSeconds()))
                .toList();
        saved.periods().forEach(period -> periods.add(period.toPeriod()));
    }

    SavedState saved(List<SliceId> claimed) {
        return new SavedState(
                SavedState.VERSION,
                settings,
                state,
                now(),
                durationSeconds,
                tasks.stream().map(TaskProgress::saved).toList(),
                periods.closed().stream().map(PeriodFields::of).toList(),
                claimed);
    }

    /** A task keeps its count and its curve by its id. The periods are kept while they still fit the tasks and the band. */
    void adopt(Settings fresh) {
        Settings old = settings;
        Map<String, TaskProgress> byId = tasks.stream().collect(Collectors.toMap(TaskProgress::id, task -> task));
        settings = fresh;
        tasks = fresh.tasks().stream()
                .map(task -> requireNonNullElseGet(byId.get(task.id()), () -> new TaskProgress(task, now())))
                .toList();
        IntStream.range(0, tasks.size())
                .forEach(m -> tasks.get(m).adopt(fresh.tasks().get(m), now()));
        if (!layoutOf(old).equals(layoutOf(fresh))) {
            periods.forget();
        }
        if (!Objects.equals(old.link().durationSeconds(), fresh.link().durationSeconds())
                || (durationSeconds == null && !fresh.hasTargets())) {
            durationSeconds = fresh.link().durationSeconds();
        }
        if (tasks.stream().noneMatch(task -> byId.containsKey(task.id()))) {
            start(fresh.link().durationSeconds());
        }
        periods.open(now(), tasks);
        isPlanDue = true;
    }

    private static List<?> layoutOf(Settings settings) {
        return List.of(
                settings.planner().uplink().resourceBlocks(),
                settings.tasks().stream()
                        .map(task -> List.of(task.id(), task.sliceName()))
                        .toList());
    }

    /** The next upload, with the counts, curves and periods so far. */
    void start(@Nullable Double seconds) {
        durationSeconds = seconds;
        elapsedNanos = 0;
        state = UploadState.UPLOADING;
        tasks.forEach(TaskProgress::restart);
        periods.open(0, tasks);
        isPlanDue = true;
    }

    /**
     * Counts a report of so many seconds, in which these quotas were in force. Samples count after the end too.
     *
     * @param inForce for each slice in order
     */
    void record(Devices devices, double seconds, int[] inForce) {
        periods.under(inForce, now(), tasks);
        elapsedNanos += isUploading() ? Math.round(1e9 * seconds) : 0;
        tasks.forEach(task -> task.record(devices, seconds, now(), seconds));
        closeAPeriod(seconds);
        isPlanDue |= hasEstimates();
    }

    /** While the first report's length is unproven, it does not end the upload. */
    void doubtTheTime(boolean doubts) {
        isTimeInDoubt = doubts;
    }

    /** The first report was counted for so many seconds too long, and nothing that was learnt from it holds. */
    void takeBack(Devices first, double seconds) {
        elapsedNanos = Math.max(0, elapsedNanos - Math.round(1e9 * seconds));
        tasks.forEach(task -> task.record(first, -seconds, now(), seconds));
        periods.open(now(), tasks);
    }

    /** With no station, plans follow the clock alone. */
    void count(TaskProgress task, double samples, double unreportedSeconds) {
        task.count(samples, now() + (isUploading() ? unreportedSeconds : 0));
        if (settings.gnb() != null) {
            closeAPeriod(0);
        }
    }

    private void closeAPeriod(double reportSeconds) {
        if (isUploading() && !hasEstimates()) {
            isPlanDue |= periods.closeIfComplete(now(), Math.max(reportSeconds, Double.MIN_NORMAL), tasks);
        } else {
            periods.open(now(), tasks);
        }
    }

    /** While some task's samples cannot be seen, no period can be measured. */
    boolean hasEstimates() {
        return tasks.stream().anyMatch(task -> task.countedBy() == CountedBy.ESTIMATE);
    }

    /** After any change: judges the targets and the end. Only {@code done} is final, since new counts and curves may revive the rest. */
    void review() {
        double allowed = durationSeconds == null ? settings.giveUpSeconds() - now() : Double.POSITIVE_INFINITY;
        tasks.forEach(task -> task.judge(now(), allowed, settings.reportPeriodSeconds()));
        UploadState before = state;
        if (state != UploadState.DONE) {
            boolean hasTime = secondsLeft().orElse(0) > 0 || isTimeInDoubt;
            state = durationSeconds == null ? stateByTargets() : hasTime ? UploadState.UPLOADING : UploadState.DONE;
        }
        List<Map.Entry<CountedBy, Boolean>> now = tasks.stream()
                .map(task -> Map.entry(task.countedBy(), task.isHeld()))
                .toList();
        isPlanDue |= state != before || !now.equals(standings);
        standings = now;
    }

    private UploadState stateByTargets() {
        List<TaskProgress> unmet =
                tasks.stream().filter(TaskProgress::missesItsTarget).toList();
        List<TaskProgress> waiting =
                unmet.stream().filter(task -> !task.isGivenUp()).toList();
        if (unmet.isEmpty()) {
            return UploadState.DONE;
        }
        if (waiting.isEmpty() || now() >= settings.giveUpSeconds()) {
            return UploadState.OUT_OF_REACH;
        }
        boolean hasBegun = tasks.stream().anyMatch(task -> task.tally().roseAt().isPresent());
        return hasBegun
                        && waiting.stream()
                                .allMatch(task -> now() - task.tally().roseAt().orElse(0) >= settings.stallSeconds())
                ? UploadState.STALLED
                : UploadState.UPLOADING;
    }

    /** Whether a plan is due, which it then no longer is. With a station, the upload starts with its first report. */
    boolean takePlanIfDue() {
        boolean due = isPlanDue
                && isUploading()
                && secondsLeft().orElse(1) > 0
                && (elapsedNanos > 0 || settings.gnb() == null);
        isPlanDue &= !due;
        return due;
    }

    void askForAPlan() {
        isPlanDue = true;
    }

    Settings settings() {
        return settings;
    }

    List<TaskProgress> tasks() {
        return tasks;
    }

    List<Period> periods() {
        return periods.closed();
    }

    UploadState state() {
        return state;
    }

    boolean isUploading() {
        return state == UploadState.UPLOADING;
    }

    double now() {
        return elapsedNanos / 1e9;
    }

    /** Empty if it lasts until the targets are met. */
    OptionalDouble secondsLeft() {
        if (durationSeconds == null) {
            return OptionalDouble.empty();
        }
        double left = durationSeconds - now();
        return OptionalDouble.of(
                left < NEGLIGIBLE * Math.min(durationSeconds, settings.reportPeriodSeconds()) ? 0 : left);
    }
}
