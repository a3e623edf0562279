package dev.lcpa.controller.loop;

import dev.lcpa.controller.output.UploadState;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.settings.SettingsRules;
import dev.lcpa.controller.settings.TaskSettings;
import dev.lcpa.controller.station.SliceId;
import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.CurveFields;
import dev.lcpa.wire.task.PeriodFields;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state file.
 *
 * @param settings those that were in force. A start under others goes on as if the file had just been changed.
 * @param durationSeconds null if the upload lasts until the targets are met
 * @param tasks in the order of those settings
 * @param claimed the slices that may hold a minimum of ours
 */
record SavedState(
        @NotNull @Min(1) @Max(VERSION) Integer version,
        @NotNull @Valid Settings settings,
        @NotNull UploadState state,

        @NotNull @PositiveOrZero @Max(2 * Settings.LONGEST_SECONDS)
        Double elapsedSeconds,

        @Positive @Nullable Double durationSeconds,
        @NotNull List<@Valid SavedTask> tasks,
        @NotNull List<PeriodFields> periods,
        @NotNull List<@Valid SliceId> claimed) {

    static final int VERSION = 1;

    record SavedTask(
            @NotNull @PositiveOrZero Double samples,
            @NotNull @PositiveOrZero Double estimatedSamples,
            @Valid @Nullable CurveFields curve) {}

    void check(Violations violations) {
        if (violations.isEmpty()) {
            new SettingsRules(null).check(settings, violations);
            ArrayChecks.length(tasks.size(), settings.tasks().size(), "one for each task", "/tasks", violations);
        }
        if (!violations.isEmpty()) {
            return;
        }
        for (int m = 0; m < tasks.size(); m++) {
            CurveFields curve = tasks.get(m).curve();
            if (curve != null) {
                curve.checkForm(
                        "/tasks/" + m + "/curve",
                        settings.tasks().get(m).common().toMetric(),
                        TaskSettings.CURVES,
                        violations);
            }
        }
        int slices = settings.sliceNames().size();
        for (int turn = 0; turn < periods.size(); turn++) {
            periods.get(turn).check(slices, tasks.size(), "/periods/" + turn, violations);
        }
    }
}
