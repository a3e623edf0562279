package dev.lcpa.controller.loop;

import dev.lcpa.cell.Figures;
import dev.lcpa.controller.output.Warnings;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Says how much air time a report stands for: the stated period, unless the timestamps come much faster than that. */
final class ReportClock {

    /** The median of so many gaps counts, so that one late report and the quick one after it change nothing. */
    private static final int GAPS = 5;

    private final Warnings warnings;
    private final Deque<Double> gaps = new ArrayDeque<>();
    private @Nullable Double lastTimestamp;

    ReportClock(Warnings warnings) {
        this.warnings = warnings;
    }

    double secondsOf(@Nullable Double timestamp, double statedSeconds) {
        if (timestamp != null && lastTimestamp != null && timestamp > lastTimestamp) {
            gaps.addLast(Math.round(1e3 * (timestamp - lastTimestamp)) / 1e3);
        }
        if (gaps.size() > GAPS) {
            gaps.removeFirst();
        }
        lastTimestamp = timestamp;
        double gap = gaps.stream().sorted().skip(gaps.size() / 2).findFirst().orElse(statedSeconds);
        if (2 * gap > statedSeconds) {
            warnings.clear("reports-too-fast");
            return statedSeconds;
        }
        warnings.raise(
                "reports-too-fast",
                "the reports' timestamps come much faster than the reportPeriodSeconds of %s, so they are counted by their timestamps. Set it to the station's du_report_period, in seconds."
                        .formatted(Figures.brief(statedSeconds)));
        return gap;
    }
}
