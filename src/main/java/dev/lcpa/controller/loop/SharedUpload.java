package dev.lcpa.controller.loop;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Metric;
import dev.lcpa.controller.loop.QuotaSource.Answer;
import dev.lcpa.controller.loop.QuotaSource.Question;
import dev.lcpa.controller.output.Log;
import dev.lcpa.controller.output.Outputs;
import dev.lcpa.controller.output.UploadStatus;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.station.SliceId;
import dev.lcpa.controller.station.Station;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.task.CurveFields;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The upload, as the loop and the trainers share it. Each change holds the lock briefly, and ends in a review, a new status
 * and, before a trainer gets its answer, a saved state. Reading the status takes no lock.
 */
public final class SharedUpload {

    private final Upload upload;
    private final Steering steering = new Steering();
    private final @Nullable StateFile file;
    private final Outputs outputs;
    private List<SliceId> claimed;
    private boolean isUnsaved = true;
    private volatile UploadStatus status;

    /** Goes on from the file's state, if it has any. A dry run has no file. */
    public SharedUpload(Settings settings, @Nullable StateFile file, Outputs outputs)
            throws StateFile.BadStateException {
        this.file = file;
        this.outputs = outputs;
        Optional<SavedState> saved = file == null ? Optional.empty() : file.read(settings, outputs.log());
        upload = saved.map(Upload::new).orElseGet(() -> new Upload(settings));
        claimed = saved.map(SavedState::claimed).orElse(List.of());
        upload.adopt(settings);
        if (saved.isPresent() && !upload.isUploading() && settings.port() == null) {
            // With no port, a start is the only way to ask for the next upload.
            upload.start(settings.link().durationSeconds());
        }
        saved.ifPresent(state -> outputs.log()
                .say("the saved state is taken up, " + Figures.brief(upload.now()) + " s into the upload"));
        status = steering.statusOf(upload);
        changed();
        save();
    }

    public UploadStatus status() {
        return status.withWarnings(outputs.warnings().all());
    }

    public synchronized History history() {
        return History.of(upload);
    }

    /** Empty if no task has this id. */
    public synchronized Optional<Metric> metricOf(String id) {
        return taskOf(id).map(TaskProgress::metric);
    }

    private Optional<TaskProgress> taskOf(String id) {
        return upload.tasks().stream().filter(task -> task.id().equals(id)).findFirst();
    }

    /** A trainer's count, and its curve if it sends one, which must suit this metric. The fit is made outside the lock. */
    public void count(String id, Metric metric, double samples, @Nullable CurveFields fields, Station station) {
        KnownCurve curve = KnownCurve.of(fields, metric);
        synchronized (this) {
            taskOf(id).ifPresent(task -> {
                upload.count(task, samples, station.unreportedSeconds());
                if (fields != null && task.metric() == metric) {
                    task.setCurve(curve);
                }
            });
            changed();
            save();
        }
        station.wake();
    }

    /** With no duration it lasts until the targets are met, and throws {@link InvalidRequestException} if there are none. */
    public synchronized void startNext(@Nullable Double durationSeconds) {
        if (durationSeconds == null && !upload.settings().hasTargets()) {
            throw new InvalidRequestException("/durationSeconds", "is required, since the tasks have no targetError");
        }
        upload.start(durationSeconds);
        steering.release();
        changed();
        save();
    }

    /** For the loop. The change is saved by the next {@link #save}. */
    synchronized void change(Consumer<Upload> change) {
        change.accept(upload);
        changed();
    }

    synchronized void adopt(Settings settings) {
        steering.keepWithin(settings);
        change(own -> own.adopt(settings));
    }

    synchronized Optional<Question> questionIfDue() {
        return upload.takePlanIfDue() ? Optional.of(steering.questionOf(upload)) : Optional.empty();
    }

    synchronized void take(Question question, Answer answer) {
        steering.take(question, answer, upload);
        status = steering.statusOf(upload);
    }

    /** Gives up the quotas until the next plan. */
    synchronized void release() {
        steering.release();
        status = steering.statusOf(upload);
    }

    synchronized List<SliceId> claimed() {
        return claimed;
    }

    /** It is saved at once, so that no minimum can be set that a later start would not know of. */
    synchronized void claim(List<SliceId> slices) {
        claimed = slices;
        isUnsaved = true;
        save();
    }

    private void changed() {
        upload.review();
        if (upload.state() != status.state()) {
            outputs.log().say("the state is now " + upload.state().id());
        }
        if (!upload.isUploading()) {
            steering.release();
            outputs.warnings().clear(Planning.IDLE);
        }
        UploadWarnings.review(upload, outputs.warnings());
        status = steering.statusOf(upload);
        isUnsaved = true;
    }

    /** A failure does not stop the loop, and is tried again after the next change. */
    synchronized void save() {
        if (file == null || !isUnsaved) {
            return;
        }
        isUnsaved = false;
        try {
            file.write(upload.saved(claimed));
            outputs.warnings().clear("state-not-saved");
        } catch (IOException failure) {
            outputs.warnings()
                    .raise(
                            "state-not-saved",
                            "the state cannot be saved, so a restart would go back to an older one: "
                                    + Log.causeOf(failure) + ".");
        }
    }
}
