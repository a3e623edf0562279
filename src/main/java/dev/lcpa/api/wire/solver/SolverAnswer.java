package dev.lcpa.api.wire.solver;

import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Solution;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "SolverReport", description = "What ran, and for how long.")
public record SolverAnswer(
        @Schema(description = "The solver's name.") String name,

        @Schema(description = "The method that it chose for this cell.")
        String method,

        @Schema(description = "The iterations that it ran.") int iterations,

        @Schema(description = "All work from the validated request to the final powers, in µs.")
        long solveMicros,

        @Schema(description = "On request: the worst error at each iteration, as the method sees it.") @Nullable
        List<Double> trace) {

    public static SolverAnswer of(Allocation allocation) {
        Solution solution = allocation.solution();
        return new SolverAnswer(
                allocation.solver(),
                solution.method(),
                solution.iterations(),
                allocation.solveMicros(),
                solution.trace().isEmpty() ? null : solution.trace());
    }
}
