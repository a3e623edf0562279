package dev.lcpa.ops;

import dev.lcpa.solver.Deadline;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** The gate that all of a call's computing passes through, once. */
@Component
public class Admission implements MeterBinder {

    private final Map<Lane, Slots> lanes = new EnumMap<>(Lane.class);

    Admission(AdmissionSettings settings) {
        for (Lane lane : Lane.values()) {
            lanes.put(lane, settings.slotsOf(lane));
        }
    }

    /**
     * Runs the work on the calling thread once its lane has a free slot. The deadline counts from now, so waiting uses
     * it up. It also ends when the caller hangs up.
     *
     * @throws OverloadedException if the lane's queue is full, or the time runs out in it
     */
    public <T> T run(Lane lane, Duration timeLimit, Function<Deadline, T> work) {
        Deadline deadline = HangUp.ending(Deadline.after(timeLimit));
        Slots slots = slotsOf(lane);
        slots.take(deadline);
        try {
            return work.apply(deadline);
        } finally {
            slots.release();
        }
    }

    Slots slotsOf(Lane lane) {
        return Objects.requireNonNull(lanes.get(lane));
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        lanes.forEach((lane, slots) -> {
            String name = lane.name().toLowerCase(Locale.ROOT);
            Gauge.builder("lcpa.queue.depth", slots, Slots::waiting)
                    .description("Calls waiting for a slot")
                    .tag("lane", name)
                    .register(registry);
            Gauge.builder("lcpa.slots.busy", slots, Slots::busy)
                    .description("Slots that are computing")
                    .tag("lane", name)
                    .register(registry);
            Gauge.builder("lcpa.slots.limit", slots, Slots::count)
                    .description("Slots in all")
                    .tag("lane", name)
                    .register(registry);
        });
    }
}
