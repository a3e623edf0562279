package dev.lcpa.ops;

import static java.util.Objects.requireNonNull;

import dev.lcpa.ops.OverloadedException.Shortage;
import dev.lcpa.quota.QuotaPlan;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.registry.Solvers;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Counts what calls bring about: solves, schedules, quotas, fits and refusals. */
@Component
public class CallMetrics {

    private static final String SOLVES = "lcpa.solve.";
    private static final String SCHEDULES = "lcpa.schedule.";
    private static final String QUOTAS = "lcpa.quota.";
    private static final List<String> METERS_OF_CALLS =
            List.of(SOLVES, SCHEDULES, QUOTAS, "lcpa.refusals", "http.server.requests");

    private final MeterRegistry registry;
    private final Map<String, SolveMeters> solvers = new ConcurrentHashMap<>();

    CallMetrics(MeterRegistry registry) {
        this.registry = registry;
        registerZeros();
    }

    public void solved(Allocation allocation) {
        metersOf(SOLVES, allocation.solver()).record(allocation);
    }

    public void scheduled(Schedule schedule) {
        metersOf(SCHEDULES, schedule.summary().solver()).record(schedule.summary());
        answered(requireNonNull(schedule.frame().sharing())).increment();
    }

    /** Quotas that were learnt from periods. */
    public void planned(long micros, QuotaPlan plan) {
        SolveMeters meters = metersOf(QUOTAS, Scheduler.AUTO.id());
        meters.time(Status.CONVERGED, micros);
        plan.forecast().ifPresent(end -> meters.worstError.record(end.worstError()));
    }

    /** Quotas that are a first guess. */
    public void guessed(long micros, int users) {
        SolveMeters meters = metersOf(QUOTAS, Scheduler.AUTO.id());
        meters.time(Status.CONVERGED, micros);
        meters.users.record(users);
    }

    private Counter answered(Sharing sharing) {
        return Counter.builder(SCHEDULES + "answers")
                .description("Schedules answered")
                .tag("sharing", sharing.name().toLowerCase(Locale.ROOT))
                .register(registry);
    }

    /** The model is one of the service's own names. */
    public void fitted(String model) {
        Counter.builder("lcpa.fits")
                .description("Fits answered")
                .tag("model", model)
                .register(registry)
                .increment();
    }

    /** The cause is the code of a problem type. */
    public void refused(int status, String cause) {
        refusals(status, cause).increment();
    }

    /** Forgets all allocation calls so far, as if the service had just started. */
    public void reset() {
        for (Meter meter : registry.getMeters()) {
            if (METERS_OF_CALLS.stream().anyMatch(meter.getId().getName()::startsWith)) {
                registry.remove(meter);
            }
        }
        solvers.clear();
        registerZeros();
    }

    /** Prometheus sees a series rise only if it saw it before, and the first call should not pay for its meters. */
    private void registerZeros() {
        metersOf(SOLVES, Solvers.DEFAULT);
        metersOf(SCHEDULES, Scheduler.AUTO.id());
        metersOf(QUOTAS, Scheduler.AUTO.id());
        Arrays.stream(Sharing.values()).forEach(this::answered);
        refusals(HttpStatus.INTERNAL_SERVER_ERROR.value(), "internal-error");
        for (Shortage shortage : Shortage.values()) {
            refusals(HttpStatus.SERVICE_UNAVAILABLE.value(), shortage.code());
        }
    }

    private SolveMeters metersOf(String prefix, String solver) {
        return solvers.computeIfAbsent(prefix + solver, key -> new SolveMeters(registry, prefix, solver));
    }

    private Counter refusals(int status, String cause) {
        return Counter.builder("lcpa.refusals")
                .description("Requests and batch items answered with a problem")
                .tags("status", Integer.toString(status), "cause", cause)
                .register(registry);
    }
}
