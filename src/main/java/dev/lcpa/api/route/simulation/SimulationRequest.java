package dev.lcpa.api.route.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.route.schedule.FrameFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.simulation.Contender;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.simulation.Sweep;
import dev.lcpa.solver.registry.Solvers;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A Monte-Carlo sweep. Every solver and every value sees the same draws of the scenario's seed.")
record SimulationRequest(
        @Valid @Nullable ScenarioFields scenario,
        @NotNull @Valid SweepFields sweep,

        @Schema(
                description =
                        "Names from GET /api/v1/solvers, each once. Default auto, sum-rate and max-min-fair. For schedules: auto, round-robin and proportional-fair, which are also the default.")
        @Nullable
        List<String> solvers,

        @Schema(description = "Compares schedules with at most this many users at once, in place of allocations.")
        @Min(1)
        @Nullable
        Integer maxLayers,

        @Schema(description = "Compares schedules, by default of one layer. " + FrameFields.SHARING) @Nullable
        Sharing sharing,

        @Schema(description = "Compares schedules with at most this many users in a pattern.") @Min(1) @Nullable
        Integer maxUsersPerSlot,

        @Schema(description = "The channels drawn for each value. Default 100.")
        @Min(value = 2, message = "must be at least 2; an interval needs that many")
        @Nullable
        Integer draws,

        @Schema(
                description =
                        "Also scores every answer on this many other fades of its cell, and reports deliveredWorstError.")
        @Min(1)
        @Nullable
        Integer freshSnapshots,

        @Schema(description = "The relative accuracy at which each solve stops. Each solver has its own default.")
        @Positive
        @DecimalMax(value = "1", inclusive = false)
        @Nullable
        Double tolerance,

        @Schema(description = "The most iterations in each solve.") @Positive @Nullable
        Integer maxIterations,

        @Schema(
                description =
                        "The time for the whole sweep, in ms. One that needs longer is refused, not cut short. Default 30,000; at most 60,000.")
        @Positive
        @Nullable
        Double timeLimitMs) {

    static final double DEFAULT_TIME_LIMIT_MS = 30_000;

    private static final List<String> DEFAULT_SOLVERS = List.of(Solvers.DEFAULT, "sum-rate", "max-min-fair");
    private static final int DEFAULT_DRAWS = 100;

    ScenarioFields scenarioOrDefaults() {
        return requireNonNullElse(scenario, ScenarioFields.DEFAULTS);
    }

    boolean schedules() {
        return maxLayers != null
                || sharing != null
                || maxUsersPerSlot != null
                || (sweep != null
                        && sweep.parameter() != null
                        && sweep.parameter().isOfTheFrame());
    }

    /** Where it compares schedules: their frame at one value of the sweep. */
    Frame frameAt(double value) {
        return new Frame(
                sweep.parameter() == SweptParameter.MAX_LAYERS ? (int) value : requireNonNullElse(maxLayers, 1),
                0,
                sharing,
                sweep.parameter() == SweptParameter.MAX_USERS_PER_SLOT
                        ? (int) value
                        : requireNonNullElse(maxUsersPerSlot, Frame.ANY_NUMBER));
    }

    Sweep toSweep(Scenario base) {
        return new Sweep(
                Arrays.stream(sweep.values())
                        .mapToObj(value -> new Sweep.Point(sweep.parameter().set(base, value), contendersAt(value)))
                        .toList(),
                new SolverFields(null, null, tolerance, maxIterations, null, null).toOptions(),
                scenarioOrDefaults().seedOrDefault(),
                requireNonNullElse(draws, DEFAULT_DRAWS),
                requireNonNullElse(freshSnapshots, 0));
    }

    private List<Contender> contendersAt(double value) {
        return requireNonNullElse(solvers, schedules() ? Scheduler.ids() : DEFAULT_SOLVERS).stream()
                .map(name -> schedules()
                        ? Contender.of(Scheduler.find(name).orElseThrow(), frameAt(value))
                        : Contender.of(Solvers.named(name)))
                .toList();
    }
}
