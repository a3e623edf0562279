package dev.lcpa.controller.loop;

import dev.lcpa.controller.loop.QuotaSource.Answer;
import dev.lcpa.controller.loop.QuotaSource.Question;
import dev.lcpa.controller.output.UploadState;
import dev.lcpa.controller.output.UploadStatus;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.quota.Uplink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The quotas that the slices are to have now, and the time to the targets, as the last plan gave them. */
final class Steering {

    /** With no duration and no rates yet, it plans for so many periods. */
    private static final int FIRST_HORIZON = 100;

    private Map<String, Integer> percents = Map.of();

    /** The upload's time at which the targets are met; NaN if that is not known. */
    private double targetsAt = Double.NaN;

    /** Whether the next plan is taken however little it differs. */
    private boolean takesAnyChange = true;

    /** With no duration, it is about the time that the targets still need. */
    Question questionOf(Upload upload) {
        Settings settings = upload.settings();
        double period = settings.reportPeriodSeconds();
        double horizon = Double.isNaN(targetsAt) ? FIRST_HORIZON * period : targetsAt - upload.now();
        return new Question(
                settings.planner().exploring(!upload.hasEstimates()),
                upload.tasks().stream().map(TaskProgress::forPlanning).toList(),
                upload.periods(),
                upload.secondsLeft().orElse(horizonOf(horizon, settings)));
    }

    static double horizonOf(double secondsToTargets, Settings settings) {
        return Math.max(settings.reportPeriodSeconds(), Math.min(settings.giveUpSeconds(), secondsToTargets));
    }

    /** Takes the quotas if one differs by the least change, or a slice starts or stops having any. */
    void take(Question question, Answer answer, Upload upload) {
        for (int task = 0; task < upload.tasks().size(); task++) {
            double held = question.tasks().get(task).task().historicalSamples();
            upload.tasks()
                    .get(task)
                    .expect(
                            answer.samples().isEmpty()
                                    ? 0
                                    : (answer.samples().get(task) - held) / question.secondsLeft());
        }
        targetsAt = upload.now() + answer.secondsToTargets().orElse(Double.NaN);
        int leastChange = upload.settings().minChangePercent();
        if (takesAnyChange
                || answer.percents().entrySet().stream().anyMatch(slice -> {
                    int before = percents.getOrDefault(slice.getKey(), 0);
                    return Math.abs(slice.getValue() - before) >= leastChange
                            || (slice.getValue() == 0) != (before == 0);
                })) {
            percents = answer.percents();
        }
        takesAnyChange = false;
    }

    /** New settings hold at once, even while there is no plan to be had. */
    void keepWithin(Settings settings) {
        Uplink uplink = settings.planner().uplink();
        int sum = percents.values().stream().mapToInt(Integer::intValue).sum();
        Map<String, Integer> kept = new HashMap<>(percents);
        kept.keySet().retainAll(settings.sliceNames());
        kept.replaceAll((slice, percent) ->
                sum <= uplink.bandPercent() ? percent : uplink.inWholeBlocks(percent * uplink.bandPercent() / sum));
        percents = kept;
        takesAnyChange = true;
    }

    void release() {
        percents = Map.of();
        targetsAt = Double.NaN;
        takesAnyChange = true;
    }

    /** With no station, a sender that is told 0 stops. So while there is no plan and no end, all get equal shares. */
    int percentOf(String slice, Upload upload) {
        Settings settings = upload.settings();
        boolean awaitsAPlan = upload.state() == UploadState.STALLED || (upload.isUploading() && percents.isEmpty());
        if (settings.gnb() == null && awaitsAPlan) {
            return settings.planner()
                    .uplink()
                    .equalPercent(settings.sliceNames().size());
        }
        return upload.isUploading() ? percents.getOrDefault(slice, 0) : 0;
    }

    UploadStatus statusOf(Upload upload) {
        double toTargets =
                upload.settings().hasTargets() && upload.tasks().stream().noneMatch(TaskProgress::missesItsTarget)
                        ? 0
                        : upload.isUploading() ? Math.max(0, targetsAt - upload.now()) : Double.NaN;
        double ahead = upload.isUploading() ? upload.secondsLeft().orElse(Double.isNaN(toTargets) ? 0 : toTargets) : 0;
        return new UploadStatus(
                upload.state(),
                upload.now(),
                upload.secondsLeft().isPresent() ? upload.secondsLeft().getAsDouble() : null,
                Double.isFinite(toTargets) && upload.tasks().stream().allMatch(TaskProgress::isOnCourse)
                        ? toTargets
                        : null,
                upload.tasks().stream()
                        .map(task -> task.status(percentOf(task.settings().sliceName(), upload), ahead))
                        .toList(),
                List.of());
    }
}
