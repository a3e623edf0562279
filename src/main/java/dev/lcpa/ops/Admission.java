package dev.lcpa.ops;

import dev.lcpa.solver.Deadline;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The gate that all of a call's computing passes through, once. */
@Component
public class Admission implements MeterBinder {

    private final Map<Lane, Permits> lanes = new EnumMap<>(Lane.class);

    private final Limits limits;

    Admission(AdmissionSettings settings, Limits limits) {
        this.limits = limits;
        for (Lane lane : Lane.values()) {
            lanes.put(lane, settings.permitsOf(lane));
        }
    }

    /**
     * Runs the work on the calling thread once its lane has a free permit. The deadline counts from now, so waiting uses
     * it up. It also ends when the caller hangs up.
     *
     * @param timeLimitMs null for the default
     * @throws OverloadedException if the lane's queue is full, or the time runs out in it
     */
    public <T> T run(Lane lane, @Nullable Double timeLimitMs, Function<Deadline, T> work) {
        Deadline deadline = HangUp.ending(Deadline.after(limits.timeLimit(timeLimitMs)));
        Permits permits = permitsOf(lane);
        permits.take(deadline);
        try {
            return work.apply(deadline);
        } finally {
            permits.release();
        }
    }

    Permits permitsOf(Lane lane) {
        return Objects.requireNonNull(lanes.get(lane));
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        lanes.forEach((lane, permits) -> {
            String name = lane.name().toLowerCase(Locale.ROOT);
            Gauge.builder("lcpa.queue.depth", permits, Permits::waiting)
                    .description("Calls waiting to compute")
                    .tag("lane", name)
                    .register(registry);
            Gauge.builder("lcpa.slots.busy", permits, Permits::busy)
                    .description("Calls that are computing")
                    .tag("lane", name)
                    .register(registry);
            Gauge.builder("lcpa.slots.limit", permits, Permits::count)
                    .description("Calls that may compute at once")
                    .tag("lane", name)
                    .register(registry);
        });
    }
}
