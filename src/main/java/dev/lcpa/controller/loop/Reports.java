package dev.lcpa.controller.loop;

import dev.lcpa.controller.output.Outputs;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.station.Station;
import org.jspecify.annotations.Nullable;

/** Takes the reports of our cell into the upload, each for the air time that it stands for. */
final class Reports {

    private final SharedUpload shared;
    private final Outputs outputs;
    private final ReportClock clock;
    private @Nullable Integer firstPci;
    private boolean isFirst = true;

    /** The first report, until the second shows whether the stated period is true. */
    private @Nullable Devices unproven;

    Reports(SharedUpload shared, Outputs outputs) {
        this.shared = shared;
        this.outputs = outputs;
        clock = new ReportClock(outputs.warnings());
    }

    /** Returns whether it was of our cell. */
    boolean record(Station.Report report, int[] inForce, Settings settings) {
        if (!isOfOurCell(report.pci(), settings.pci())) {
            return false;
        }
        Devices devices = Devices.of(report, settings);
        double seconds = clock.secondsOf(report.timestampSeconds(), settings.reportPeriodSeconds());
        Devices first = unproven;
        unproven = isFirst && report.timestampSeconds() != null ? devices : null;
        isFirst = false;
        shared.change(upload -> {
            if (first != null && seconds < settings.reportPeriodSeconds()) {
                upload.takeBack(first, settings.reportPeriodSeconds() - seconds);
            }
            upload.record(devices, seconds, inForce);
            upload.doubtTheTime(unproven != null);
        });
        devices.warn(outputs.warnings());
        outputs.metrics().unplaced.set(devices.unplaced().size());
        outputs.metrics().reports.inc();
        return true;
    }

    /** With no {@code pci} in the settings, it follows the first cell that reports. */
    private boolean isOfOurCell(@Nullable Integer pci, @Nullable Integer chosen) {
        firstPci = firstPci == null ? pci : firstPci;
        boolean ours = pci == null || pci.equals(chosen == null ? firstPci : chosen);
        if (!ours) {
            outputs.warnings()
                    .raise(
                            "other-cells",
                            "only the reports of the cell with PCI %s count, since %s. The station has other cells too, and each command reaches them all."
                                    .formatted(
                                            chosen == null ? firstPci : chosen,
                                            chosen == null
                                                    ? "pci is not set and it was the first to report"
                                                    : "pci says so"));
        }
        return ours;
    }
}
