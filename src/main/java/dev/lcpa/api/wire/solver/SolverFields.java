package dev.lcpa.api.wire.solver;

import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.Solvers;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import org.jspecify.annotations.Nullable;

@Schema(name = "SolverSettings", description = "Which solver runs, and its limits.")
public record SolverFields(
        @Schema(
                description =
                        "A name from GET /api/v1/solvers; for a schedule, auto, round-robin or proportional-fair. Default auto.")
        @Nullable
        String name,

        @Schema(description = "The time for the whole request, waiting included, in ms. Default 2,000; at most 60,000.")
        @Positive
        @Nullable
        Double timeLimitMs,

        @Schema(
                description =
                        "The relative accuracy of the worst error at which to stop. Each solver has its own default.")
        @Positive
        @DecimalMax(value = "1", inclusive = false)
        @Nullable
        Double tolerance,

        @Schema(description = "The most iterations to run.") @Positive @Nullable
        Integer maxIterations,

        @Schema(description = "A warm start, one power for each user, in W. It need not be feasible.")
        @Limited(Limit.USERS)
        double @Nullable [] initialPowersWatts,

        @Schema(description = "Whether to return the worst error at each iteration. Default false.") @Nullable
        Boolean trace) {

    public static final SolverFields DEFAULTS = new SolverFields(null, null, null, null, null, null);

    public Solver toSolver() {
        return Solvers.named(name == null ? Solvers.DEFAULT : name);
    }

    public SolverOptions toOptions() {
        SolverOptions options = SolverOptions.DEFAULTS;
        if (tolerance != null) {
            options = options.withTolerance(tolerance);
        }
        if (maxIterations != null) {
            options = options.withMaxIterations(maxIterations);
        }
        if (initialPowersWatts != null) {
            options = options.withInitialPowersWatts(initialPowersWatts);
        }
        return Boolean.TRUE.equals(trace) ? options.withTrace() : options;
    }
}
