package dev.lcpa.controller;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Names;
import dev.lcpa.controller.loop.SharedUpload;
import dev.lcpa.controller.output.UploadStatus;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.settings.TaskSettings;
import dev.lcpa.controller.station.Station;
import dev.lcpa.wire.Records;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.CommonTaskFields;
import dev.lcpa.wire.task.CurveFields;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two calls that change the upload. Each answers with the status. */
final class TrainerCalls {

    private static final int MOST_POINTS = 10_000;

    record Count(
            @NotNull @PositiveOrZero @Max(CommonTaskFields.MOST)
            Double samples,

            @Valid @Nullable CurveFields curve) {}

    record NextUpload(
            @Positive @Max(Settings.LONGEST_SECONDS) @Nullable
            Double durationSeconds) {}

    private final SharedUpload upload;
    private final Station station;

    TrainerCalls(SharedUpload upload, Station station) {
        this.upload = upload;
        this.station = station;
    }

    Reply count(String id, byte[] body) {
        Optional<Metric> metric = upload.metricOf(id);
        if (metric.isEmpty()) {
            List<String> ids = upload.status().tasks().stream()
                    .map(UploadStatus.TaskStatus::id)
                    .toList();
            return Reply.problem(
                    404,
                    "not-found",
                    "No task has the id %s. The tasks are %s.".formatted(Violations.quote(id), Names.firstFew(ids)));
        }
        Count count =
                Records.readJson(Count.class, body, (sent, violations) -> check(sent.curve, metric.get(), violations));
        upload.count(id, metric.get(), count.samples, count.curve, station);
        return Reply.json(upload.status());
    }

    private static void check(@Nullable CurveFields curve, Metric metric, Violations violations) {
        if (curve != null && curve.points() != null && curve.points().size() > MOST_POINTS) {
            violations.add(
                    "/curve/points", "must have at most " + MOST_POINTS + " entries; send the mean at each size");
        } else if (curve != null) {
            curve.checkForm("/curve", metric, TaskSettings.CURVES, violations);
        }
    }

    Reply startNext(byte[] body) {
        upload.startNext(Records.readJson(NextUpload.class, body, (sent, violations) -> {}).durationSeconds);
        station.wake();
        return Reply.json(upload.status());
    }
}
