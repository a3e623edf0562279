package dev.lcpa.api.route.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.route.scenario.ScenarioFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.simulation.MonteCarlo;
import dev.lcpa.solver.registry.Solvers;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A Monte-Carlo sweep. Every solver and every value sees the same draws of the scenario's seed.")
record SimulationRequest(
        @Valid @Nullable ScenarioFields scenario,
        @NotNull @Valid SweepFields sweep,

        @Schema(description = "Names from GET /api/v1/solvers, each once. Default auto, sum-rate and max-min-fair.")
        @Nullable
        List<String> solvers,

        @Schema(description = "The channels drawn for each value. Default 100.")
        @Min(value = 2, message = "must be at least 2; an interval needs that many")
        @Nullable
        Integer draws,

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

    MonteCarlo toMonteCarlo() {
        return new MonteCarlo(
                requireNonNullElse(solvers, DEFAULT_SOLVERS).stream()
                        .map(Solvers::named)
                        .toList(),
                new SolverFields(null, null, tolerance, maxIterations, null, null).toOptions(),
                scenarioOrDefaults().seedOrDefault(),
                requireNonNullElse(draws, DEFAULT_DRAWS));
    }
}
