package dev.lcpa.controller.internal.loop;

import dev.lcpa.controller.internal.Log;
import dev.lcpa.controller.internal.station.SliceId;
import java.util.HashMap;
import java.util.Map;

/** Tells from the reports when a quota has no effect. A station may confirm one for a slice that it does not have. */
final class QuotaEffect {
    /** Widths are estimates, and a slice's blocks are whole, so a small shortfall says nothing. */
    private static final double LEAST_PART = 0.85;

    private static final double ROUNDING_PERCENT = 3;
    private static final int REPORTS_IN_A_ROW = 3;

    private final Log log;
    private Map<SliceId, Integer> lastQuotas = Map.of();
    private Map<SliceId, Integer> shortReports = Map.of();

    QuotaEffect(Log log) {
        this.log = log;
    }

    /** Takes the shares of the slices that have data. Returns how many have been short of their quota for long. */
    int watch(Map<SliceId, Double> shares, Minimums minimums) {
        Map<SliceId, Integer> quotas = new HashMap<>();
        Map<SliceId, Integer> counts = new HashMap<>();
        shares.forEach((slice, share) -> {
            quotas.put(slice, minimums.inForce(slice));
            // The first report after a command is partly from before it.
            int quota = Math.min(minimums.inForce(slice), lastQuotas.getOrDefault(slice, 0));
            if (100 * share < LEAST_PART * quota - ROUNDING_PERCENT) {
                int count = Math.min(REPORTS_IN_A_ROW, shortReports.getOrDefault(slice, 0)) + 1;
                counts.put(slice, count);
                if (count == REPORTS_IN_A_ROW) {
                    log.warn(
                            "the quota of slice %s has no effect: it is %d%%, and the slice's devices get %d%% of the blocks. Check that the station has this slice, and that these devices are in it."
                                    .formatted(slice.name(), quota, Math.round(100 * share)));
                }
            }
        });
        lastQuotas = quotas;
        shortReports = counts;
        return (int) counts.values().stream()
                .filter(count -> count >= REPORTS_IN_A_ROW)
                .count();
    }
}
