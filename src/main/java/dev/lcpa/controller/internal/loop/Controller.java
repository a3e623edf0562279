package dev.lcpa.controller.internal.loop;

import dev.lcpa.cell.Task;
import dev.lcpa.controller.internal.Log;
import dev.lcpa.controller.internal.Metrics;
import dev.lcpa.controller.internal.quota.QuotaSource;
import dev.lcpa.controller.internal.settings.SettingsFile;
import dev.lcpa.controller.internal.station.Station;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The loop. For each report it counts what arrived, plans the rest of the upload, and sets the slices' minimums. */
public final class Controller {
    /** How soon it sees a changed file, or a request to stop. */
    private static final Duration TICK = Duration.ofMillis(100);

    /** How long it tries to give the blocks back. Kubernetes waits 30 s after its SIGTERM. */
    private static final Duration RELEASE_PATIENCE = Duration.ofSeconds(15);

    /** With no report for this long, or for three periods if that is longer, the quotas are stale. */
    private static final double SILENCE_SECONDS = 60;

    /** While reports are waiting, it plans only for one in so many, to catch up. */
    private static final int MOST_UNPLANNED = 64;

    private final SettingsFile file;
    private final Station station;
    private final boolean dryRun;
    private final LongSupplier nanoClock;
    private final Log log;
    private final Metrics metrics;
    private final Upload upload;
    private final Minimums minimums;
    private final Planning planning;
    private final QuotaEffect effect;
    private volatile boolean stopping;
    private @Nullable Integer firstPci;
    private boolean warnedOfCells;
    private long lastReportNanos;
    private int unplanned;

    /** In a dry run no quota can have an effect, so it does not look for one. */
    public Controller(
            SettingsFile file,
            Station station,
            QuotaSource source,
            boolean dryRun,
            LongSupplier nanoClock,
            Log log,
            Metrics metrics) {
        this.file = file;
        this.station = station;
        this.dryRun = dryRun;
        this.nanoClock = nanoClock;
        this.log = log;
        this.metrics = metrics;
        upload = new Upload(file.settings(), log);
        minimums = new Minimums(station);
        planning = new Planning(source, minimums, nanoClock, log, metrics);
        effect = new QuotaEffect(log);
        lastReportNanos = nanoClock.getAsLong();
    }

    /** From any thread. */
    public void stop() {
        stopping = true;
    }

    /** Runs until the upload ends or it is stopped. Returns whether the station confirmed that the blocks are back. */
    public boolean run() throws InterruptedException {
        try {
            while (!stopping && upload.secondsLeft() > 0) {
                Station.Event event = station.next(TICK);
                reload();
                if (event instanceof Station.Period period && isOfOurCell(period)) {
                    onReport(period);
                }
                minimums.on(event);
                if (planning.endHoldIfDue(upload, file.settings()) || endSilence()) {
                    minimums.apply();
                }
            }
        } finally {
            giveBack();
        }
        return minimums.areReleased();
    }

    private void reload() {
        try {
            if (file.reload()) {
                upload.adopt(file.settings());
                minimums.keepOnly(file.settings().slicesByRnti().values());
                metrics.reloads.labelValues("taken").inc();
                List.of(metrics.samples, metrics.predictedError, metrics.quota).forEach(gauge -> gauge.clear());
                log.say("the settings were read again");
            }
        } catch (SettingsFile.BadSettingsException bad) {
            metrics.reloads.labelValues("refused").inc();
            log.warn(bad.getMessage() + " The last good settings stay in force.");
        }
    }

    /** With no {@code pci} in the settings, it follows the first cell that reports. */
    private boolean isOfOurCell(Station.Period period) {
        Integer chosen = file.settings().pci();
        firstPci = firstPci == null ? period.pci() : firstPci;
        boolean ours = period.pci() == null || period.pci().equals(chosen == null ? firstPci : chosen);
        if (!ours && !warnedOfCells) {
            log.warn("the reports of the cell with PCI %s are left out, since pci is %s."
                    .formatted(
                            period.pci(),
                            chosen == null ? "not set, and the first to report was " + firstPci : chosen));
            warnedOfCells = true;
        }
        return ours;
    }

    private void onReport(Station.Period period) throws InterruptedException {
        lastReportNanos = nanoClock.getAsLong();
        upload.record(period.devices());
        metrics.idleQuotas.set(dryRun ? 0 : effect.watch(upload.sharesOfBusySlices(), minimums));
        if (upload.secondsLeft() == 0) {
            planning.release();
        } else if (!station.hasPeriodWaiting() || ++unplanned > MOST_UNPLANNED) {
            unplanned = 0;
            planning.plan(upload, file.settings());
            minimums.apply();
        }
        publish();
    }

    /** Returns whether it has just given the blocks back. */
    private boolean endSilence() {
        double seconds = (nanoClock.getAsLong() - lastReportNanos) / 1e9;
        if (seconds < Math.max(SILENCE_SECONDS, 3 * file.settings().reportPeriodSeconds())) {
            return false;
        }
        log.warn("the station has sent no report for %d s, so any blocks are given back until it does."
                .formatted(Math.round(seconds)));
        lastReportNanos = nanoClock.getAsLong();
        planning.release();
        return true;
    }

    private void publish() {
        StringJoiner line = new StringJoiner(" | ");
        line.add(String.format(Locale.ROOT, "%.2f s left", upload.secondsLeft()));
        List<Task> tasks = upload.tasks();
        for (int m = 0; m < tasks.size(); m++) {
            Task task = tasks.get(m);
            double error = planning.predictedError(task);
            int percent = minimums.wanted(file.settings().tasks().get(m).slice());
            line.add(String.format(
                    Locale.ROOT,
                    "%s: %.0f samples, error %.4g, quota %d%%",
                    task.id(),
                    task.historicalSamples(),
                    error,
                    percent));
            metrics.samples.labelValues(task.id()).set(task.historicalSamples());
            metrics.predictedError.labelValues(task.id()).set(error);
            metrics.quota.labelValues(task.id()).set(percent);
        }
        metrics.secondsLeft.set(upload.secondsLeft());
        metrics.unplaced.set(upload.unplacedCount());
        metrics.reports.inc();
        log.say(line.toString());
    }

    private void giveBack() throws InterruptedException {
        minimums.release();
        long start = nanoClock.getAsLong();
        minimums.apply();
        while (!minimums.areReleased() && nanoClock.getAsLong() - start < RELEASE_PATIENCE.toNanos()) {
            Station.Event event = station.next(TICK);
            minimums.on(event);
            if (!(event instanceof Station.Reply)) {
                minimums.apply();
            }
        }
        if (minimums.areReleased()) {
            log.say((upload.secondsLeft() > 0 ? "stopped" : "the upload has ended") + ", and no minimum is left");
        } else {
            log.fail(
                    "the station did not confirm that the blocks were given back. Set these slices' minimums to 0 yourself, or restart it.");
        }
    }
}
