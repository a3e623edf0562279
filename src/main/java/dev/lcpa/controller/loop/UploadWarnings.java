package dev.lcpa.controller.loop;

import dev.lcpa.controller.output.UploadState;
import dev.lcpa.controller.output.Warnings;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The warnings that follow from where the upload and its tasks stand. */
final class UploadWarnings {

    private UploadWarnings() {}

    static void review(Upload upload, Warnings warnings) {
        Function<Predicate<TaskProgress>, List<String>> those = test ->
                upload.tasks().stream().filter(test).map(TaskProgress::id).toList();
        warnings.about(
                those.apply(task -> upload.isUploading() && !task.meetsItsTarget() && hasASilentTrainer(task, upload)),
                "trainer-silent",
                "no count has come for a long time for %s. A task that the station does not count for gets an equal share until its trainer sends one.");
        warnings.about(
                those.apply(task -> task.countedBy() == CountedBy.ESTIMATE),
                "samples-unseen",
                "the RNTIs of %s are gone while unknown ones send, so its samples are not counted. The quotas keep to what was learnt until its rntis are mended, or a trainer sends a count.");
        warnings.about(
                those.apply(task -> task.seemsOutOfReach()
                        || (upload.state() == UploadState.OUT_OF_REACH && task.missesItsTarget())),
                "target-out-of-reach",
                "the target of %s is below its curve's floor, or needs more time than giveUpSeconds. The other tasks come first. Raise the target.");
        warnings.about(
                those.apply(task -> upload.state() == UploadState.STALLED && task.missesItsTarget()),
                "stalled",
                "no samples have arrived for %s in stallSeconds, so the upload has stopped. It goes on when some do.");
    }

    private static boolean hasASilentTrainer(TaskProgress task, Upload upload) {
        return task.countedBy() == CountedBy.NOBODY
                || (task.tally().hasHeardATrainer()
                        && task.tally()
                                .isTrainerSilent(upload.now(), upload.settings().reportPeriodSeconds()));
    }
}
