package dev.lcpa.schedule;

import dev.lcpa.schedule.pattern.Patterns;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The schedules of round-robin and proportional fairness, for a search that must not end above either. */
final class Baselines {

    private static final double SHARE_OF_TIME = 0.5;
    /** Proportional fairness takes as long as a search. It is tried if round-robin comes this near in log error. */
    private static final double NEAR = 0.1;
    /** Among so few users it is always tried, where slots or a limit have kept the search from its best. */
    private static final int FEW_USERS = 32;

    private interface Baseline {
        Scheduled solve(ScaledCell cell, Patterns patterns, int layers, int slots, Progress progress);
    }

    private final Demands demands;
    private final Patterns patterns;
    private final int maxLayers;
    private final int slots;
    private final Progress progress;
    private final Map<Integer, Scheduled> roundRobinByLayers = new HashMap<>();

    /** Round-robin with several layers needs time, so it is worked out at once. */
    Baselines(Demands demands, Patterns patterns, int maxLayers, int slots, Progress progress) {
        this.demands = demands;
        this.patterns = patterns;
        this.maxLayers = maxLayers;
        this.slots = slots;
        this.progress = progress;
        if (maxLayers > 1) {
            roundRobin(maxLayers);
        }
    }

    /** Those of up to so many layers that meet the floors. */
    List<Scheduled> thatCouldBeat(double logError, int mostLayers) {
        int layers = Math.min(mostLayers, maxLayers);
        List<Scheduled> found = new ArrayList<>(List.of(roundRobin(layers)));
        if (progress.stopped()) {
            found.add(roundRobin(1));
        }
        boolean fairnessCouldWin = demands.worstLogError(found.get(0).ideal()) < logError + NEAR
                || (demands.userCount() <= FEW_USERS && (slots > 0 || progress.stopped()));
        if (fairnessCouldWin && !progress.deadline().expired()) {
            found.add(run(ProportionalFair::solve, layers));
        }
        return found.stream()
                .filter(baseline -> demands.floorsAreMetBy(baseline.shares()))
                .map(baseline ->
                        new Scheduled(baseline.method(), baseline.shares(), baseline.shares(), baseline.logBound()))
                .toList();
    }

    private Scheduled roundRobin(int layers) {
        return roundRobinByLayers.computeIfAbsent(layers, count -> run(RoundRobin::solve, count));
    }

    private Scheduled run(Baseline baseline, int layers) {
        Progress inner = progress.inner(SHARE_OF_TIME);
        return baseline.solve(demands.cell, patterns.afresh(inner.work()), layers, slots, inner);
    }
}
