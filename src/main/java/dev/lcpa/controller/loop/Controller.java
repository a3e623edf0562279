package dev.lcpa.controller.loop;

import static java.util.Objects.requireNonNull;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Names;
import dev.lcpa.controller.output.Outputs;
import dev.lcpa.controller.output.UploadState;
import dev.lcpa.controller.output.UploadStatus;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.settings.SettingsFile;
import dev.lcpa.controller.settings.TaskSettings;
import dev.lcpa.controller.station.SliceId;
import dev.lcpa.controller.station.Station;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The loop. For each report it counts what arrived, plans the rest of the upload if that is due, and sets the minimums. */
public final class Controller {

    /** How soon it sees a changed file, or a request to stop. */
    private static final Duration TICK = Duration.ofMillis(100);

    /** How long it tries to give the blocks back. Kubernetes waits 30 s after its SIGTERM. */
    private static final Duration RELEASE_PATIENCE = Duration.ofSeconds(15);

    /** With no report for this long, or for three periods if that is longer, the quotas are stale. */
    private static final double SILENCE_SECONDS = 60;

    /** No step of a healthy loop takes this long, since each of its waits has a limit. */
    private static final Duration LONGEST_STEP = Duration.ofSeconds(60);

    /** While reports are waiting, it plans and saves only for one in so many, to catch up. */
    private static final int MOST_UNPLANNED = 1024;

    private final SettingsFile file;
    private final SharedUpload shared;
    private final Station station;
    private final LongSupplier nanoClock;
    private final Outputs outputs;
    private final Reports reports;
    private final Minimums minimums;
    private final Planning planning;
    private volatile boolean stopping;
    private volatile long lastStepNanos;
    private long lastReportNanos;
    private int unplanned;

    public Controller(
            SettingsFile file,
            SharedUpload shared,
            Station station,
            QuotaSource source,
            LongSupplier nanoClock,
            Outputs outputs) {
        this.file = file;
        this.shared = shared;
        this.station = station;
        this.nanoClock = nanoClock;
        this.outputs = outputs;
        reports = new Reports(shared, outputs);
        minimums = new Minimums(station, shared.claimed(), shared::claim);
        planning = new Planning(shared, source, nanoClock, outputs);
        lastReportNanos = nanoClock.getAsLong();
        lastStepNanos = lastReportNanos;
    }

    /** From any thread. */
    public void stop() {
        stopping = true;
    }

    /** From any thread. */
    public boolean isAlive() {
        return nanoClock.getAsLong() - lastStepNanos < LONGEST_STEP.toNanos();
    }

    /**
     * Runs until it is stopped, or with no port until the upload ends. Returns whether the station confirmed that the
     * blocks are back.
     */
    public boolean run() throws InterruptedException {
        try {
            minimums.want(wantedMinimums());
            while (!stopping
                    && (file.settings().port() != null || shared.status().state() == UploadState.UPLOADING)) {
                step(station.next(TICK));
            }
        } finally {
            giveBack();
        }
        return minimums.areReleased();
    }

    private void step(Station.@Nullable Event event) throws InterruptedException {
        lastStepNanos = nanoClock.getAsLong();
        minimums.on(event);
        boolean isBehind = station.hasReportWaiting() && ++unplanned < MOST_UNPLANNED;
        if (!isBehind) {
            unplanned = 0;
            reload();
        }
        Settings settings = file.settings();
        boolean wasUploading = shared.status().state() == UploadState.UPLOADING;
        boolean isReport =
                event instanceof Station.Report report && reports.record(report, inForce(settings), settings);
        if (isReport) {
            lastReportNanos = lastStepNanos;
            if (outputs.warnings().clear("station-silent") || planning.isFailing()) {
                shared.change(Upload::askForAPlan);
            }
        }
        if (!isBehind) {
            planning.planIfDue(settings);
        }
        if (planning.hasHeldTooLong(settings) || isStationSilent(settings)) {
            shared.release();
        }
        minimums.want(wantedMinimums());
        if (!isBehind) {
            shared.save();
        }
        if (isReport) {
            minimums.apply();
            if (wasUploading) {
                outputs.log().say(shared.status().asLine());
            }
        }
    }

    private void reload() {
        try {
            if (file.reload()) {
                shared.adopt(file.settings());
                outputs.metrics().reloads.labelValues("taken").inc();
                outputs.warnings().clear("settings-refused");
                outputs.log().say("the settings were read again");
            }
        } catch (SettingsFile.BadSettingsException bad) {
            outputs.metrics().reloads.labelValues("refused").inc();
            outputs.warnings().raise("settings-refused", bad.getMessage() + " The last good settings stay in force.");
        }
    }

    /** For each slice in order. With no station, the senders keep to what is published. */
    private int[] inForce(Settings settings) {
        Map<String, Integer> percents = new LinkedHashMap<>();
        List<UploadStatus.TaskStatus> published = shared.status().tasks();
        for (int m = 0; m < published.size(); m++) {
            TaskSettings task = settings.tasks().get(m);
            percents.put(
                    task.sliceName(),
                    settings.gnb() == null
                            ? published.get(m).quotaPercent()
                            : station.isDry() ? 0 : minimums.inForce(requireNonNull(task.slice())));
        }
        return percents.values().stream().mapToInt(Integer::intValue).toArray();
    }

    private Map<SliceId, Integer> wantedMinimums() {
        Settings settings = file.settings();
        Map<SliceId, Integer> percents = new LinkedHashMap<>();
        List<UploadStatus.TaskStatus> published = shared.status().tasks();
        for (int m = 0; settings.gnb() != null && m < published.size(); m++) {
            percents.put(
                    requireNonNull(settings.tasks().get(m).slice()),
                    published.get(m).quotaPercent());
        }
        return percents;
    }

    private boolean isStationSilent(Settings settings) {
        double patience = Math.max(SILENCE_SECONDS, 3 * settings.reportPeriodSeconds());
        boolean isSilent = (nanoClock.getAsLong() - lastReportNanos) / 1e9 >= patience && settings.gnb() != null;
        if (isSilent) {
            outputs.warnings()
                    .raise(
                            "station-silent",
                            "the station has sent no report for %s s, so any blocks are given back until it does."
                                    .formatted(Figures.brief(patience)));
        }
        return isSilent;
    }

    private void giveBack() throws InterruptedException {
        shared.release();
        shared.save();
        long start = nanoClock.getAsLong();
        minimums.want(wantedMinimums());
        minimums.apply();
        while (!minimums.areReleased() && nanoClock.getAsLong() - start < RELEASE_PATIENCE.toNanos()) {
            Station.Event event = station.next(TICK);
            minimums.on(event);
            if (!(event instanceof Station.Reply)) {
                minimums.apply();
            }
        }
        if (minimums.areReleased()) {
            outputs.log()
                    .say((shared.status().state() == UploadState.UPLOADING ? "stopped" : "the upload has ended")
                            + ", and no minimum is left");
        } else {
            outputs.log()
                    .fail(
                            "the station did not confirm that the blocks of %s were given back. Start the controller again, or set those minimums to 0 yourself."
                                    .formatted(Names.firstFew(shared.claimed().stream()
                                            .map(SliceId::name)
                                            .toList())));
        }
    }
}
