package dev.lcpa.ops;

import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Status;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** One solver's or scheduler's meters, looked up once. */
final class SolveMeters {

    private static final Duration[] TIME_BUCKETS = LongStream.of(
                    25,
                    50,
                    100,
                    250,
                    500,
                    1_000,
                    2_500,
                    5_000,
                    10_000,
                    25_000,
                    50_000,
                    100_000,
                    250_000,
                    500_000,
                    1_000_000,
                    2_500_000,
                    10_000_000,
                    60_000_000)
            .mapToObj(micros -> Duration.ofNanos(1000 * micros))
            .toArray(Duration[]::new);

    private final Map<Status, Timer> timeByStatus = new EnumMap<>(Status.class);
    private final DistributionSummary iterations;
    final DistributionSummary users;
    final DistributionSummary worstError;
    private final DistributionSummary gap;
    private final Counter droppedBounds;
    private final String prefix;

    /** Every meter's name starts with the prefix. */
    SolveMeters(MeterRegistry registry, String prefix, String solver) {
        this.prefix = prefix;
        for (Status status : Status.values()) {
            timeByStatus.put(
                    status,
                    Timer.builder(prefix + "duration")
                            .description("Time from the validated request to the final powers")
                            .tags("solver", solver, "status", status.name().toLowerCase(Locale.ROOT))
                            .serviceLevelObjectives(TIME_BUCKETS)
                            .register(registry));
        }
        droppedBounds = Counter.builder(prefix + "dropped.bounds")
                .description("Lower bounds left out because the answer disproved them")
                .tag("solver", solver)
                .register(registry);
        iterations = histogram("iterations", "Iterations of a solve", solver)
                .serviceLevelObjectives(1, 3, 10, 30, 100, 300, 1e3, 1e4, 1e5)
                .register(registry);
        users = histogram("users", "Users in a solved cell", solver)
                .serviceLevelObjectives(4, 16, 64, 128, 256, 1024, 1e4, 1e5)
                .register(registry);
        worstError = histogram("worst.error", "The worst weighted error of an answer", solver)
                .serviceLevelObjectives(0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 0.99)
                .register(registry);
        gap = histogram("gap", "One minus the lower bound over the worst error", solver)
                .serviceLevelObjectives(1e-6, 1e-3, 0.01, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1)
                .register(registry);
    }

    private DistributionSummary.Builder histogram(String name, String description, String solver) {
        return DistributionSummary.builder(prefix + name)
                .description(description)
                .tag("solver", solver);
    }

    void time(Status status, long micros) {
        Objects.requireNonNull(timeByStatus.get(status)).record(micros, TimeUnit.MICROSECONDS);
    }

    void record(Allocation allocation) {
        double ratio = allocation.evaluation().worstRatio();
        time(allocation.solution().status(), allocation.solveMicros());
        iterations.record(allocation.solution().iterations());
        users.record(allocation.evaluation().cell().userCount());
        worstError.record(allocation.worstError());
        droppedBounds.increment(allocation.boundDropped() ? 1 : 0);
        allocation.worstRatioBound().ifPresent(bound -> gap.record(ratio > 0 ? 1 - bound / ratio : 0));
    }
}
