package dev.lcpa.controller.internal.loop;

import dev.lcpa.cell.Report;
import dev.lcpa.cell.Units;
import dev.lcpa.controller.internal.settings.Settings;
import dev.lcpa.controller.internal.station.DeviceReport;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What the last few reports say of one device. A period with no grant leaves it as it was. */
final class Device {
    /** A device that is never decoded still counts for a little, so that its task is not given up. */
    private static final double MOST_FAILURES = 0.9;

    /** The most that a request takes. */
    private static final double LARGEST_SNR_DB = 150;

    /** The SNR is scaled to one block at the device's cap, so that grants of any width compare. */
    private record Measurement(double snrDb, long decoded, long failed) {}

    private final Deque<Measurement> window = new ArrayDeque<>();
    private boolean hasData;

    /** Of its last grants that were decoded; 0 if none has been. */
    private double width;

    /** The blocks of all its grants in the last period. */
    private double blocks;

    /** Its MCS carries so many bits in a resource element, which is null if the table lacks that index. */
    void record(DeviceReport report, @Nullable Double bitsPerSymbol, Settings settings) {
        hasData = report.hasData();
        if (report.decoded() > 0 && bitsPerSymbol != null) {
            // The station reports no width, but the bits of a transmission give it away.
            double bits = report.bitsPerSecond() * settings.reportPeriodSeconds() / (double) report.decoded();
            double bitsPerBlock = settings.resourceElementsPerBlock() * bitsPerSymbol * report.layers();
            width = Math.max(1, Math.min(settings.resourceBlocks(), bits / bitsPerBlock));
        }
        long grants = report.decoded() + report.failed();
        blocks = width * (double) grants;
        if (report.snrDb() != null && grants > 0 && bitsPerSymbol != null) {
            double snrDb = report.snrDb() + Math.max(0, report.headroomDb()) + Units.ratioToDb(Math.max(1, width));
            window.addLast(new Measurement(
                    Math.max(-LARGEST_SNR_DB, Math.min(LARGEST_SNR_DB, snrDb)), report.decoded(), report.failed()));
        }
        while (window.size() > settings.windowReports()) {
            window.removeFirst();
        }
    }

    boolean hasData() {
        return hasData;
    }

    boolean isMeasured() {
        return !window.isEmpty();
    }

    double blocks() {
        return blocks;
    }

    /** Once it is measured. */
    Report toReport() {
        double failed = window.stream().mapToDouble(Measurement::failed).sum();
        double decoded = window.stream().mapToDouble(Measurement::decoded).sum();
        return new Report(
                window.stream().map(Measurement::snrDb).toList(),
                1,
                0,
                Math.min(MOST_FAILURES, failed / (failed + decoded)));
    }
}
