package dev.lcpa.controller.output;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The answer to {@code GET /status}, which docs/controller.md describes. The line and the metrics show the same. */
public record UploadStatus(
        UploadState state,
        double elapsedSeconds,
        @Nullable Double timeLeftSeconds,
        @Nullable Double secondsToTargets,
        List<TaskStatus> tasks,
        List<Warning> warnings) {

    /** The errors are weighted ones, and absent until there is a curve. */
    public record TaskStatus(
            String id,
            double samples,
            int quotaPercent,
            Metric metric,
            @Nullable Double error,
            @Nullable Double measuredError,
            @Nullable Double targetError,
            @Nullable Boolean targetMet,
            double predictedSamples,
            @Nullable Double predictedError) {}

    public UploadStatus withWarnings(List<Warning> now) {
        return new UploadStatus(state, elapsedSeconds, timeLeftSeconds, secondsToTargets, tasks, now);
    }

    public String asLine() {
        StringJoiner line = new StringJoiner(" | ");
        line.add(
                timeLeftSeconds == null
                        ? format("%.2f s gone", elapsedSeconds)
                        : format("%.2f s left", timeLeftSeconds));
        for (TaskStatus task : tasks) {
            String error = task.predictedError == null ? "no curve" : format("error %.4g", task.predictedError);
            line.add(task.id + ": " + format("%.0f samples, ", task.samples) + error + ", quota " + task.quotaPercent
                    + "%");
        }
        return line.toString();
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
